// Makes what a card holds look faint, while it is shown. Clicks go through it.
#pragma once

#include "ui/theme/appearance.h"

#include <QWidget>

namespace huffviz {

/// QGraphicsOpacityEffect would not do: it leaves opaque children as they are.
class Veil : public QWidget {
    Q_OBJECT

public:
    /// It begins hidden. `strength` is how much of `covered` shows through, from 0 to 1.
    Veil(QWidget* covered, const Appearance& appearance, qreal strength);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    qreal m_strength;
};

} // namespace huffviz
