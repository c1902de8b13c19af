// The stage: a scene that shows the current frame, and lets the user zoom, pan, point and click.
#pragma once

#include "ui/scene/tree/camera.h"
#include "ui/scene/tween.h"
#include "ui/stage/node_actions.h"
#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QGraphicsView>

namespace huffviz {

class StageButtons;
class StageItem;

class StageView : public QGraphicsView {
    Q_OBJECT

public:
    /// In a hall, the arrow keys are the clicker's.
    enum class Use { AtDesk, InHall };

    StageView(AppState& state, const Appearance& appearance, Use use = Use::AtDesk);

    /// What is on the stage at this moment, which may be between two steps.
    const Frame& frame() const { return m_frame.now(); }
    /// What will be on it when everything has come to rest.
    const Frame& restingFrame() const { return m_frame.target(); }
    const Camera& camera() const { return m_camera.now(); }
    /// In the viewport's pixels.
    QRectF placeOf(NodeId node) const;

    QAction* takeOtherAction() const;
    QAction* findAction() const;

    /// In, out and fit.
    const QList<QAction*>& zoomActions() const { return m_zoomActions; }

    /// Those on the stage, from left to right.
    std::vector<NodeId> shownNodes() const;
    /// The node that the keyboard is on, if any.
    NodeId cursorNode() const { return m_cursor; }
    const NodeActions& nodes() const { return m_nodes; }

protected:
    bool viewportEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    bool isLedFromRoot() const;
    void fit();
    void makeZoomActions();
    void moveCursor(int by);
    void narrate();
    QSizeF stageSize() const;
    Frame currentFrame() const;
    void refit();
    void showRun();
    void showStep();
    void redraw();
    void zoomBy(qreal factor, QPointF pixel);
    void setCamera(const Camera& camera);
    NodeId nodeAt(QPointF pixel) const;
    /// In a folded tree, zooming opens and closes wedges. Returns whether it did.
    bool zoomByFolding(qreal factor, QPointF pixel);

    AppState& m_state;
    const Appearance& m_appearance;
    Use m_use;
    QList<QAction*> m_zoomActions;
    NodeId m_cursor = noNode;
    /// The cursor goes when the step does.
    int m_step = 0;
    Tween<Frame> m_frame;
    Tween<Camera> m_camera;
    NodeActions m_nodes;
    StageItem* m_item;
    StageButtons* m_buttons;
    /// The run that the frame is of.
    std::shared_ptr<const Run> m_run;
    std::optional<QPointF> m_dragFrom;
    bool m_isDragging = false;
};

} // namespace huffviz
