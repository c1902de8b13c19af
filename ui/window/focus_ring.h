// Rings the panel that Tab has reached. Buttons and fields show their focus themselves.
#pragma once

#include "ui/theme/appearance.h"

#include <QPointer>
#include <QWidget>

namespace huffviz {

class FocusRing : public QWidget {
    Q_OBJECT

public:
    FocusRing(const Appearance& appearance, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();

    const Appearance& m_appearance;
    QPointer<QWidget> m_ringed;
};

} // namespace huffviz
