#include "ui/stage/stage_view.h"

#include "ui/stage/layout.h"
#include "ui/stage/morph.h"
#include "ui/stage/stage_buttons.h"
#include "ui/stage/stage_item.h"

#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal zoomStep = 1.3;
/// The scale of nodes at the closest zoom.
constexpr qreal closestScale = 2.5;

} // namespace

StageView::StageView(AppState& state, const Appearance& appearance, Use use)
    : m_state(state), m_appearance(appearance), m_use(use), m_nodes(state, m_frame),
      m_item(new StageItem(state, appearance, m_frame)),
      m_buttons(new StageButtons(state, appearance, this)), m_run(state.sharedRun())
{
    setAccessibleName(tr("Stage"));
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(m_item);
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false);
    setContextMenuPolicy(Qt::NoContextMenu);
    viewport()->setContextMenuPolicy(Qt::NoContextMenu);
    setAttribute(Qt::WA_InputMethodEnabled, false);
    viewport()->setMouseTracking(true);

    makeZoomActions();
    narrate();
    connect(&state, &AppState::remarked, this, &StageView::narrate);
    connect(m_buttons, &StageButtons::fitWanted, this, &StageView::fit);
    connect(&state, &AppState::inputChanged, this, &StageView::redraw);
    connect(&state, &AppState::runChanged, this, &StageView::showRun);
    connect(&state, &AppState::stepChanged, this, &StageView::showStep);
    connect(&state, &AppState::pointedChanged, this, &StageView::redraw);
    connect(&state.player(), &Player::ticked, this, [this] {
        m_frame.tick(m_state.player().progress());
        m_camera.tick(m_state.player().progress());
        redraw();
    });
    appearance.follow(this, [this](const Theme&) { refit(); });
}

QRectF StageView::placeOf(NodeId node) const
{
    return m_item->mapRectToScene(frame().rectOf(node));
}

QAction* StageView::takeOtherAction() const
{
    return m_buttons->takeOther();
}

QAction* StageView::findAction() const
{
    return m_buttons->find();
}

void StageView::makeZoomActions()
{
    const auto add = [this](const QString& text, const QList<QKeySequence>& keys, qreal factor) {
        m_zoomActions << new QAction(text, this);
        m_zoomActions.back()->setShortcuts(keys);
        connect(m_zoomActions.back(), &QAction::triggered, this, [this, factor] {
            factor == 1 ? fit() : zoomBy(factor, viewport()->rect().center());
        });
    };
    add(tr("Zoom &in"),
        {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, zoomStep);
    add(tr("Zoom &out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus}, 1 / zoomStep);
    add(tr("&Fit the tree"), {Qt::Key_F, Qt::CTRL | Qt::Key_0}, 1);
}

std::vector<NodeId> StageView::shownNodes() const
{
    const std::vector<NodeLook>& looks = restingFrame().nodes;
    std::vector<NodeId> nodes;
    for (NodeId node = 0; node < std::ssize(looks); ++node) {
        if (looks[node].presence > 0) {
            nodes.push_back(node);
        }
    }
    std::ranges::stable_sort(nodes, {}, [&](NodeId node) { return looks[node].centre.x(); });
    return nodes;
}

/// A screen reader speaks a change in the description of what has the focus.
void StageView::narrate()
{
    const Narration narration = m_state.narration();
    setAccessibleDescription(narration.headline + u' ' + narration.detail);
}

void StageView::moveCursor(int by)
{
    const std::vector<NodeId> nodes = shownNodes();
    if (nodes.empty()) {
        return;
    }
    setFocus(); // The key may come from a button or the finder, and the cursor goes with the focus.
    const auto at = std::ranges::find(nodes, m_cursor);
    const qsizetype index =
        at == nodes.end() ? 0 : (at - nodes.begin() + by + std::ssize(nodes)) % std::ssize(nodes);
    m_cursor = nodes[index];
    m_frame.jump(currentFrame());
    setCamera(camera().showing(frame().rectOf(m_cursor).adjusted(-20, -20, 20, 40), stageSize()));
    m_state.pointAt(m_state.run().forest()[m_cursor].symbol);
    QAccessibleEvent focus(this, QAccessible::Focus);
    focus.setChild(static_cast<int>(index));
    QAccessible::updateAccessibility(&focus);
}

/// By a wedge that was opened, or a symbol that was found.
bool StageView::isLedFromRoot() const
{
    return !m_state.isEmpty() &&
           (m_state.snapshot().opened != noNode ||
            (m_state.snapshot().phase == Phase::Summary && restingFrame().top != noNode));
}

void StageView::fit()
{
    setCamera({});
    if (isLedFromRoot()) {
        m_state.unfold(noNode);
    }
}

QSizeF StageView::stageSize() const
{
    return QSizeF(viewport()->size()) / m_appearance.theme().scale;
}

Frame StageView::currentFrame() const
{
    if (m_state.isEmpty()) {
        return {.bounds = QRectF({0, 0}, stageSize())};
    }
    Frame frame = frameOf(m_state.timeline(), m_state.snapshot(), stageSize());
    if (m_cursor != noNode) {
        frame.nodes[m_cursor].hasCursor = true;
    }
    return frame;
}

void StageView::refit()
{
    setSceneRect(viewport()->rect());
    m_buttons->place();
    m_frame.retarget(currentFrame(), m_state.player().progress());
    setCamera(m_camera.target());
}

void StageView::showRun()
{
    if (!m_run || m_state.isEmpty() || m_run->forest().size() != m_state.run().forest().size()) {
        m_cursor = noNode;
    }
    const std::shared_ptr<const Run> before = std::exchange(m_run, m_state.sharedRun());
    if (before && m_run && before->sharedAlphabet() == m_run->sharedAlphabet()) {
        m_frame.jump(renumbered(frame(), before->forest(), m_run->forest()));
    } else {
        m_camera.jump({});
    }
}

void StageView::showStep()
{
    const qreal progress = m_state.player().progress();
    if (const int step = m_state.player().step();
        std::exchange(m_step, step) != step && m_cursor != noNode) {
        m_cursor = noNode;
        m_state.pointAt(noSymbol);
    }
    narrate();
    m_frame.retarget(currentFrame(), progress);

    // A user who has zoomed in is taken along to wherever the step happens.
    Camera camera = m_camera.target();
    if (!m_state.isEmpty() && camera.zoom >= 1) {
        const Snapshot& snapshot = m_state.snapshot();
        const NodeId focus = snapshot.active.empty() ? snapshot.pathEnd : snapshot.active.back();
        if (focus != noNode && camera != Camera()) {
            const QRectF rect = m_frame.target().rectOf(focus);
            const qreal air = rect.height();
            camera = camera.showing(rect.adjusted(-air, -air, air, air), stageSize());
        }
    }
    m_camera.retarget(camera.within(m_frame.target().bounds, stageSize()), progress);
    redraw();
}

void StageView::redraw()
{
    m_item->look(camera(), stageSize());
    m_buttons->setZoomed(m_camera.target() != Camera() || isLedFromRoot());
    viewport()->update();
}

bool StageView::zoomByFolding(qreal factor, QPointF pixel)
{
    const Snapshot& snapshot = m_state.snapshot();
    std::vector<NodeId> wedges = shownNodes();
    std::erase_if(wedges, [this](NodeId node) { return !m_nodes.isWedge(node); });
    const bool isFolded = isLedFromRoot() || (snapshot.build.isFinished
                                                  ? !wedges.empty()
                                                  : m_nodes.isWedge(nodeAt(pixel)) && factor > 1);
    if (!isFolded || camera().zoom != 1) {
        return false;
    }
    if (m_state.player().progress() < 1) {
        return true; // A touchpad sends dozens of small turns.
    }
    if (factor > 1 && !wedges.empty()) {
        m_state.unfold(std::ranges::min(wedges, {}, [&](NodeId node) {
            return QLineF(placeOf(node).center(), pixel).length();
        }));
    } else if (factor < 1 && isLedFromRoot()) {
        const NodeId top = snapshot.build.isFinished ? restingFrame().top : noNode;
        m_state.unfold(top == noNode ? noNode : m_state.run().forest()[top].parent);
    }
    return true;
}

void StageView::zoomBy(qreal factor, QPointF pixel)
{
    if (m_state.isEmpty() || zoomByFolding(factor, pixel)) {
        return;
    }
    const Frame& target = m_frame.target();
    const qreal farthest = std::min(1.0, stageSize().width() / target.bounds.width());
    const qreal zoom = std::clamp(camera().zoom * factor, farthest, closestScale / target.scale);
    setCamera(camera().zoomedTo(zoom, pixel / m_appearance.theme().scale));
}

void StageView::setCamera(const Camera& camera)
{
    m_camera.jump(camera.within(m_frame.target().bounds, stageSize()));
    redraw();
}

NodeId StageView::nodeAt(QPointF pixel) const
{
    return frame().nodeAt(camera().toFrame(pixel / m_appearance.theme().scale));
}

bool StageView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const NodeId node = nodeAt(help->pos());
        // Beside the node, so that it hides nothing of it.
        QToolTip::showText(
            node == noNode
                ? help->globalPos()
                : viewport()->mapToGlobal(placeOf(node).topRight().toPoint() - QPoint(0, 16)),
            node == noNode ? QString()
                           : "<nobr>" + m_nodes.describe(node).toHtmlEscaped() + "</nobr>",
            this);
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomBy(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    if (event->type() == QEvent::Leave) {
        m_state.pointAt(noSymbol);
    }
    return QGraphicsView::viewportEvent(event);
}

void StageView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    refit();
}

void StageView::focusOutEvent(QFocusEvent* event)
{
    QGraphicsView::focusOutEvent(event);
    if (std::exchange(m_cursor, noNode) != noNode) {
        m_state.pointAt(noSymbol);
        refit();
    }
}

void StageView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isAsking = m_state.player().isAsking();
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    if (event->modifiers().testFlag(Qt::ShiftModifier) && (down != 0 || right != 0)) {
        setCamera({camera().zoom, camera().corner + QPointF(right, down) * 80 / camera().zoom});
    } else if (isAsking && (down != 0 || isEnter)) {
        const NodeId tree = m_state.snapshot().cursor;
        isEnter&& tree != noNode ? m_state.predict(tree) : m_state.moveCursor(down);
    } else if (m_use == Use::AtDesk && down != 0) {
        moveCursor(down);
    } else if (isEnter && m_cursor != noNode) {
        m_nodes.actOn(m_cursor);
    } else {
        event->ignore();
    }
}

void StageView::wheelEvent(QWheelEvent* event)
{
    zoomBy(std::pow(zoomStep, event->angleDelta().y() / qreal{QWheelEvent::DefaultDeltasPerStep}),
           event->position());
}

void StageView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        m_dragFrom = event->position();
    }
}

void StageView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_dragFrom) {
        m_isDragging = m_isDragging || (event->position() - *m_dragFrom).manhattanLength() >=
                                           QApplication::startDragDistance();
        if (!m_isDragging) {
            return;
        }
        const QPointF moved =
            (event->position() - *m_dragFrom) / (m_appearance.theme().scale * camera().zoom);
        m_dragFrom = event->position();
        viewport()->setCursor(Qt::ClosedHandCursor);
        setCamera({camera().zoom, camera().corner - moved});
        return;
    }
    const NodeId node = nodeAt(event->position());
    viewport()->setCursor(m_nodes.canActOn(node) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_state.pointAt(node == noNode ? noSymbol : m_state.run().forest()[node].symbol);
}

void StageView::mouseReleaseEvent(QMouseEvent* event)
{
    const NodeId node = m_dragFrom && !m_isDragging ? nodeAt(event->position()) : noNode;
    m_dragFrom.reset();
    m_isDragging = false;
    viewport()->unsetCursor();
    m_nodes.actOn(node);
}

void StageView::mouseDoubleClickEvent(QMouseEvent* event)
{
    nodeAt(event->position()) == noNode ? fit() : mousePressEvent(event);
}

} // namespace huffviz
