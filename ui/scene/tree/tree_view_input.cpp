// What the mouse and the keys do on the stage.
#include "ui/scene/tree/node_actions.h"
#include "ui/scene/tree/tree_scene.h"
#include "ui/scene/tree/tree_view.h"

#include <QAccessible>
#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal zoomStep = 1.3;

} // namespace

/// The middle may be empty, so the node of the step is kept in view, or else the nearest one.
void TreeView::zoom(qreal steps)
{
    const QPointF middle = viewport()->rect().center();
    const NodeLook* step = restingFrame().find(nodeOfStep());
    const NodeId kept = step != nullptr ? step->id : nearestOf(shownNodes(), middle);
    // Opening a wedge could fold a leaf away that the user is looking at.
    const bool isOnLeaf = step != nullptr && m_tree && m_tree->forest()[kept].isLeaf();
    zoomAt(std::pow(zoomStep, steps), middle, steps < 0 || !isOnLeaf);
    if (m_camera.now().zoom > 1) {
        bringIntoView(kept);
    }
}

NodeId TreeView::nearestOf(const std::vector<NodeId>& nodes, QPointF pixel) const
{
    const auto distance = [&](NodeId node) {
        return QLineF(placeOf(node).center(), pixel).length();
    };
    return nodes.empty() ? noNode : std::ranges::min(nodes, {}, distance);
}

void TreeView::bringIntoView(NodeId node)
{
    if (const NodeLook* look = restingFrame().find(node)) {
        setCamera(m_camera.now().showing(restingFrame().rectOf(*look).adjusted(-20, -20, 20, 40),
                                         stageSize()));
    }
}

void TreeView::zoomAt(qreal factor, QPointF pixel, bool mayFold)
{
    constexpr qreal largestNodeScale = 2.5;
    if (!m_tree || (mayFold && zoomByFolding(factor, pixel))) {
        return;
    }
    const Camera& camera = m_camera.now();
    const qreal zoom =
        std::clamp(camera.zoom * factor, 1.0, largestNodeScale / restingFrame().scale);
    setCamera(camera.zoomedTo(zoom, pixel / m_appearance.theme().scale));
}

/// In a folded tree, zooming opens and closes wedges. Returns whether it did.
bool TreeView::zoomByFolding(qreal factor, QPointF pixel)
{
    const Frame& resting = restingFrame();
    const bool isWhole = m_tree && m_tree->arrangement == Tree::Arrangement::Whole;
    const NodeLook* pointed = resting.find(m_scene->nodeAt(mapToScene(pixel.toPoint())));
    const bool isOnWedge = pointed != nullptr && pointed->fold > 0 && factor > 1;
    if (!m_tree || !(isLedFromRoot() || (isWhole ? resting.hasWedges() : isOnWedge)) ||
        m_camera.now().zoom != 1) {
        return false;
    }
    if (m_live.progress() < 1) {
        return true; // A touchpad sends dozens of small turns.
    }
    if (factor > 1 && resting.hasWedges()) {
        std::vector<NodeId> wedges = shownNodes();
        std::erase_if(wedges, [&](NodeId node) { return resting.find(node)->fold == 0; });
        m_live.activity().unfold(nearestOf(wedges, pixel));
    } else if (factor < 1 && isLedFromRoot()) {
        m_live.activity().unfold(
            isWhole && resting.top != noNode ? m_tree->forest()[resting.top].parent : noNode);
    }
    return true;
}

void TreeView::activate(NodeId node)
{
    const NodeLook* look = restingFrame().find(node);
    if (!m_tree || look == nullptr) {
        return;
    }
    if (choiceOver(*m_tree, node) != noNode) {
        m_live.pointAt(noSymbol); // Its ring would hide that of the pick.
    }
    // Copies, because the action brings a new scene.
    actOn(m_live.activity(), Tree(*m_tree), NodeLook(*look));
}

std::vector<NodeId> TreeView::walkedNodes() const
{
    if (m_tree && !m_tree->choices.empty() && m_tree->arrangement == Tree::Arrangement::Row) {
        return m_tree->choices; // They may stand on several lines.
    }
    std::vector<NodeId> nodes = shownNodes();
    if (m_tree && !m_tree->choices.empty()) {
        std::erase_if(nodes, [this](NodeId node) { return choiceOver(*m_tree, node) != node; });
    }
    return nodes;
}

void TreeView::moveCursor(int by)
{
    const std::vector<NodeId> nodes = walkedNodes();
    if (nodes.empty()) {
        return;
    }
    const auto at = std::ranges::find(nodes, cursorNode());
    const NodeId node =
        at == nodes.end()
            ? nodes.front()
            : nodes[(at - nodes.begin() + by + std::ssize(nodes)) % std::ssize(nodes)];
    setFocus(); // The key may come from a button or the finder, and the cursor goes with the focus.
    m_frame.jump(Frame(restingFrame()));
    const NodeLook look = *frame().find(node);
    bringIntoView(node);
    m_scene->setFocusNode(node);
    const bool pointsAtIt = m_tree && m_tree->choices.empty() && !look.label.tiles.empty();
    m_live.pointAt(pointsAtIt ? look.label.tiles.front().symbol : noSymbol);

    const std::vector<NodeId> shown = shownNodes();
    QAccessibleEvent focus(this, QAccessible::Focus);
    focus.setChild(static_cast<int>(std::ranges::find(shown, node) - shown.begin()));
    QAccessible::updateAccessibility(&focus);
}

/// After a change the cursor stays on its node, or where that has gone, at its place in the row.
/// With a place of -1 it goes.
void TreeView::keepCursor(qsizetype place)
{
    const std::vector<NodeId> nodes = walkedNodes();
    if (place < 0 || nodes.empty()) {
        m_scene->setFocusNode(noNode);
        m_live.pointAt(noSymbol);
    } else if (std::ranges::count(nodes, cursorNode()) == 0) {
        const NodeId over = m_tree ? choiceOver(*m_tree, cursorNode()) : noNode;
        m_scene->setFocusNode(
            over != noNode ? over : nodes[std::min<qsizetype>(place, std::ssize(nodes) - 1)]);
    }
}

void TreeView::focusInEvent(QFocusEvent* event)
{
    // QGraphicsView would pass Tab on to the scene, which keeps it among its items.
    QFocusEvent plain(QEvent::FocusIn, Qt::OtherFocusReason);
    QGraphicsView::focusInEvent(&plain);
    if (event->reason() == Qt::TabFocusReason && m_tree && !m_tree->choices.empty()) {
        moveCursor(0);
    }
}

void TreeView::focusOutEvent(QFocusEvent* event)
{
    if (cursorNode() != noNode) {
        keepCursor(-1);
    }
    QGraphicsView::focusOutEvent(event);
}

void TreeView::keyPressEvent(QKeyEvent* event)
{
    constexpr qreal panStep = 80;
    const int key = m_tree ? event->key() : 0;
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
    const bool hasChoices = m_tree && !m_tree->choices.empty();
    // In the hall, some clickers send Up and Down.
    const bool walks = m_use == Use::AtDesk || (m_tree && m_tree->isQuestion);
    const Camera& camera = m_camera.now();
    if (event->modifiers().testFlag(Qt::ShiftModifier) && down + right != 0) {
        setCamera({camera.zoom, camera.corner + QPointF(right, down) * panStep / camera.zoom});
    } else if (isEnter && cursorNode() != noNode) {
        const QScopedValueRollback isActing(m_isActingOnCursor, true);
        activate(cursorNode());
    } else if (walks && (down != 0 || (hasChoices && (isEnter || right != 0)))) {
        moveCursor(down + right);
    } else {
        event->ignore();
    }
}

bool TreeView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    return QGraphicsView::viewportEvent(event);
}

void TreeView::wheelEvent(QWheelEvent* event)
{
    zoomAt(std::pow(zoomStep, event->angleDelta().y() / qreal{QWheelEvent::DefaultDeltasPerStep}),
           event->position());
}

void TreeView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !m_tree) {
        return;
    }
    m_scene->setFocusNode(noNode);
    const NodeId node = m_scene->nodeAt(mapToScene(event->pos()));
    m_drag = {event->position(), m_tree->canPair ? choiceOver(*m_tree, node) : noNode};
}

void TreeView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag || !m_tree) {
        QGraphicsView::mouseMoveEvent(event);
        return;
    }
    Drag& drag = *m_drag;
    const QPointF moved = event->position() - drag.from;
    drag.hasMoved = drag.hasMoved || moved.manhattanLength() >= QApplication::startDragDistance();
    if (!drag.hasMoved) {
        return;
    }
    const Camera& camera = m_camera.now();
    drag.by = moved / (m_appearance.theme().scale * camera.zoom);
    viewport()->setCursor(Qt::ClosedHandCursor);
    if (drag.tree == noNode) {
        drag.from = event->position();
        setCamera({camera.zoom, camera.corner - drag.by});
    } else {
        drag.target = choiceOver(*m_tree, m_scene->nodeAt(mapToScene(event->pos()), drag.tree));
        redraw();
    }
}

void TreeView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_drag) {
        return;
    }
    const Drag drag = *m_drag;
    if (drag.target != noNode) {
        m_frame.jump(frameInHand()); // From where it is dropped, it glides to its new place.
    }
    m_drag.reset();
    viewport()->unsetCursor();
    if (!drag.hasMoved) {
        activate(m_scene->nodeAt(mapToScene(event->pos())));
    } else if (drag.target != noNode) {
        m_live.activity().pair(drag.tree, drag.target);
    } else {
        redraw();
    }
}

void TreeView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_scene->nodeAt(mapToScene(event->pos())) == noNode) {
        fit();
    } else {
        mousePressEvent(event);
    }
}

} // namespace huffviz
