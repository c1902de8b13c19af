// A one-line text field in the theme.
#pragma once

#include "ui/theme/appearance.h"

#include <QLineEdit>

namespace huffviz {

class LineField : public QLineEdit {
    Q_OBJECT

public:
    /// `height` is in points. With 0, the owner sizes the field.
    explicit LineField(const Appearance& appearance, qreal height = 0,
                       TextStyle style = type::code);

    /// Shown while the field is empty, and read by screen readers.
    void setName(const QString& name);

    /// From its start. The same text leaves the cursor where it is.
    void showText(const QString& text);
    void setFaulty(bool isFaulty);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    bool m_isFaulty = false;
};

} // namespace huffviz
