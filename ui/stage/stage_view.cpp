#include "ui/stage/stage_view.h"

#include "core/text/symbol_names.h"
#include "ui/stage/layout.h"
#include "ui/stage/morph.h"
#include "ui/stage/stage_buttons.h"
#include "ui/stage/stage_item.h"

#include <QMouseEvent>
#include <QToolTip>

#include <QApplication>
#include <cmath>

namespace huffviz {
namespace {

constexpr qreal zoomStep = 1.3;
/// The scale of nodes at the closest zoom.
constexpr qreal closestScale = 2.5;

} // namespace

StageView::StageView(AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance), m_item(new StageItem(state, appearance, m_frame)),
      m_buttons(new StageButtons(state, appearance, this)),
      m_run(state.isEmpty() ? nullptr : state.timeline().sharedRun())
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
    setAttribute(Qt::WA_InputMethodEnabled, false);
    viewport()->setMouseTracking(true);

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

void StageView::zoomIn()
{
    zoomBy(zoomStep, viewport()->rect().center());
}

void StageView::zoomOut()
{
    zoomBy(1 / zoomStep, viewport()->rect().center());
}

void StageView::fit()
{
    setCamera({});
}

QSizeF StageView::stageSize() const
{
    return QSizeF(viewport()->size()) / m_appearance.theme().scale;
}

Frame StageView::currentFrame() const
{
    return m_state.isEmpty() ? Frame{.bounds = QRectF({0, 0}, stageSize())}
                             : frameOf(m_state.timeline(), m_state.snapshot(), stageSize());
}

void StageView::refit()
{
    setSceneRect(viewport()->rect());
    m_buttons->place();
    m_frame.head(currentFrame(), m_state.player().progress());
    setCamera(m_camera.target());
}

void StageView::showRun()
{
    const std::shared_ptr<const Run> before =
        std::exchange(m_run, m_state.isEmpty() ? nullptr : m_state.timeline().sharedRun());
    if (before && m_run && before->sharedAlphabet() == m_run->sharedAlphabet()) {
        m_frame.jump(renumbered(frame(), before->forest(), m_run->forest()));
    } else {
        m_camera.jump({});
    }
}

void StageView::showStep()
{
    const qreal progress = m_state.player().progress();
    m_frame.head(currentFrame(), progress);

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
    m_camera.head(camera.within(m_frame.target().bounds, stageSize()), progress);
    redraw();
}

void StageView::redraw()
{
    m_item->look(camera(), stageSize());
    m_buttons->setZoomed(m_camera.target() != Camera());
    viewport()->update();
}

void StageView::zoomBy(qreal factor, QPointF pixel)
{
    if (m_state.isEmpty()) {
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

NodeId StageView::pickableOver(NodeId node) const
{
    if (!m_state.player().isAsking()) {
        return noNode;
    }
    while (node != noNode && std::ranges::count(m_state.snapshot().waiting, node) == 0) {
        node = m_state.run().forest()[node].parent;
    }
    return node;
}

bool StageView::isRival(NodeId node) const
{
    return node != noNode && std::ranges::count(m_state.snapshot().rivals, node) > 0;
}

bool StageView::isSwappable(NodeId node) const
{
    return node != noNode && !m_state.player().isAsking() &&
           !m_state.run().forest()[node].isLeaf() && restingFrame().nodes[node].presence > 0 &&
           restingFrame().nodes[node].fold == 0;
}

QString StageView::describe(NodeId node) const
{
    const Run& run = m_state.run();
    const Alphabet& alphabet = run.alphabet();
    const SymbolId symbol = run.forest()[node].symbol;
    const QString weight = exactWeight(run.forest()[node].weight, alphabet.scale);
    if (isRival(node)) {
        return tr("Ties with the tree that was taken. Click to take this one instead.");
    }
    if (run.forest()[node].isDummy()) {
        return tr("A dummy of weight 0, so that every merge takes %1 trees").arg(run.radix());
    }
    if (symbol == noSymbol) {
        return (isSwappable(node) ? tr("Weight %1. Click to swap its sides.") : tr("Weight %1"))
            .arg(weight);
    }
    const QString name = symbolInSentence(alphabet.symbols[symbol].text);
    return m_state.snapshot().build.hasCode[symbol]
               ? tr("%1: weight %2, code word %3").arg(name, weight, run.codeWord(symbol))
               : tr("%1: weight %2").arg(name, weight);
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
            node == noNode ? QString() : "<nobr>" + describe(node).toHtmlEscaped() + "</nobr>",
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

void StageView::keyPressEvent(QKeyEvent* event)
{
    const int key = m_state.player().isAsking() ? event->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        m_state.moveCursor(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        m_state.snapshot().cursor == noNode ? m_state.moveCursor(0)
                                            : m_state.predict(m_state.snapshot().cursor);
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
    viewport()->setCursor(pickableOver(node) != noNode || isRival(node) || isSwappable(node)
                              ? Qt::PointingHandCursor
                              : Qt::ArrowCursor);
    m_state.pointAt(node == noNode ? noSymbol : m_state.run().forest()[node].symbol);
}

void StageView::mouseReleaseEvent(QMouseEvent* event)
{
    const NodeId node = m_dragFrom && !m_isDragging ? nodeAt(event->position()) : noNode;
    m_dragFrom.reset();
    m_isDragging = false;
    viewport()->unsetCursor();
    if (const NodeId tree = pickableOver(node); tree != noNode) {
        m_state.predict(tree);
    } else if (isRival(node)) {
        m_state.takeInstead(node);
    } else if (isSwappable(node)) {
        m_state.swapChildren(node);
    }
}

void StageView::mouseDoubleClickEvent(QMouseEvent* event)
{
    nodeAt(event->position()) == noNode ? fit() : mousePressEvent(event);
}

} // namespace huffviz
