// A one-line text field in the theme.
#pragma once

#include "ui/theme/appearance.h"

#include <QLineEdit>

namespace huffviz {

class LineField : public QLineEdit {
    Q_OBJECT

public:
    explicit LineField(const Appearance& appearance);

    void setFaulty(bool isFaulty);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    bool m_isFaulty = false;
};

} // namespace huffviz
