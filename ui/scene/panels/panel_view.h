// Shows any panel of a scene, and lets the user scroll it, point at its symbols and flip its bits.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/scene/panels/panel_painter.h"
#include "ui/scene/tween.h"

#include <QAbstractScrollArea>

namespace huffviz {

class PanelView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// QFrame has a style of this name.
    using Panel = huffviz::Panel;

    PanelView(LiveScene& live, const Appearance& appearance, bool isOnSlide = false);

    void showPanel(const Panel& panel, Motion motion);
    const Panel& panel() const { return m_painter->panel(); }
    /// All the text on it, in the order in which it is drawn.
    QString transcript();
    /// In pixels, as last drawn.
    const std::vector<Target>& targets() const { return m_targets; }

    QSize minimumSizeHint() const override { return {0, 0}; }

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void layOut(const Panel& panel, qreal progress);
    void paint(const ThemedPainter& painter);
    void showRow(int row);
    qsizetype flippableBits() const;
    Target targetAt(QPointF pixel) const;

    LiveScene& m_live;
    const Appearance& m_appearance;
    bool m_isOnSlide;
    bool m_isDrawnAtRest = false;
    std::unique_ptr<PanelPainter> m_painter;
    Tween<Places> m_places;
    std::vector<Target> m_targets;
    qsizetype m_hoveredBit = -1;
    qsizetype m_cursorBit = 0;
    /// Once a key has been pressed.
    bool m_showsCursor = false;
};

} // namespace huffviz
