#include "ui/stage/tree_board.h"

#include "core/steps/narration.h"
#include "ui/stage/forest_painter.h"
#include "ui/stage/layout.h"
#include "ui/stage/morph.h"

#include <QApplication>
#include <QKeyEvent>

namespace huffviz {

TreeBoard::TreeBoard(const Appearance& appearance) : Drawing(appearance)
{
    setAccessibleName(tr("Trees"));
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_clock.setStartValue(0.0);
    m_clock.setEndValue(1.0);
    m_clock.setDuration(duration::quickMove);
    m_clock.setEasingCurve(QEasingCurve::OutCubic);
    connect(&m_clock, &QVariantAnimation::valueChanged, this, [this](const QVariant& progress) {
        if (isMoving() && m_frame.tick(progress.toReal())) {
            update();
        }
    });
}

void TreeBoard::setPicture(std::shared_ptr<const Run> run, Snapshot snapshot,
                           std::vector<NodeId> pickable)
{
    const std::shared_ptr<const Run> before = std::exchange(m_run, std::move(run));
    const bool isAlike = before && isVisible() &&
                         std::ranges::equal(before->alphabet().symbols, m_run->alphabet().symbols,
                                            {}, &Symbol::text, &Symbol::text);
    m_snapshot = std::make_unique<const Snapshot>(std::move(snapshot));
    m_drag.reset();
    const Frame resting = restingFrame();
    m_pickable = std::move(pickable);
    for (NodeId node = 0; node < std::ssize(resting.nodes); ++node) {
        if (resting.nodes[node].fold > 0) {
            m_pickable.push_back(node);
        }
    }
    std::ranges::stable_sort(m_pickable, {},
                             [&](NodeId node) { return resting.nodes[node].centre.x(); });
    m_cursor = m_cursor && !m_pickable.empty()
                   ? std::optional(std::min(*m_cursor, static_cast<int>(m_pickable.size()) - 1))
                   : std::nullopt;
    setFocusPolicy(m_pickable.empty() ? Qt::NoFocus : Qt::StrongFocus);

    m_frame.jump(!isAlike          ? restingFrame()
                 : before == m_run ? Frame(frame())
                                   : renumbered(frame(), before->forest(), m_run->forest()));
    glide();
}

void TreeBoard::clear()
{
    m_run.reset();
    m_pickable.clear();
    m_cursor.reset();
    m_drag.reset();
    update();
}

QRectF TreeBoard::placeOf(NodeId node) const
{
    const qreal scale = appearance().theme().scale;
    return QTransform::fromScale(scale, scale).mapRect(frame().rectOf(node));
}

bool TreeBoard::hasWedges() const
{
    return m_run && std::ranges::count(m_frame.target().nodes, 1, &NodeLook::fold) > 0;
}

Frame TreeBoard::restingFrame() const
{
    return looseFrameOf(*m_run, *m_snapshot, area().size());
}

Frame TreeBoard::frameInHand() const
{
    Frame shown = frame();
    if (m_cursor && hasFocus()) {
        shown.nodes[m_pickable[*m_cursor]].hasCursor = true;
    }
    if (!m_drag || !m_drag->hasMoved) {
        return shown;
    }
    for (NodeId node = 0; node < m_run->forest().size(); ++node) {
        shown.nodes[node].travels = m_run->forest().isUnder(node, m_drag->node);
        shown.nodes[node].centre += shown.nodes[node].travels ? m_drag->by : QPointF();
    }
    if (m_drag->target != noNode) {
        shown.nodes[m_drag->target].hasCursor = true;
    }
    return shown;
}

void TreeBoard::glide()
{
    m_clock.stop();
    if (appearance().theme().reducesMotion) {
        m_frame.jump(restingFrame());
    } else {
        m_frame.retarget(restingFrame(), 0);
        m_clock.start();
    }
    update();
}

void TreeBoard::paint(const ThemedPainter& painter)
{
    if (m_run) {
        paintForest(painter, {*m_run, *m_snapshot, frameInHand(), noSymbol, area(), 1});
    }
}

NodeId TreeBoard::pickableAt(QPointF point) const
{
    NodeId node = m_run ? frame().nodeAt(point) : noNode;
    while (node != noNode && std::ranges::count(m_pickable, node) == 0) {
        node = m_run->forest()[node].parent;
    }
    return node;
}

void TreeBoard::moveCursor(int by)
{
    const auto count = static_cast<int>(m_pickable.size());
    m_cursor = m_cursor ? (*m_cursor + by + count) % count : 0;
    setAccessibleDescription(nameOfTree(*m_run, m_pickable[*m_cursor]));
    update();
}

bool TreeBoard::event(QEvent* event)
{
    if (event->type() == QEvent::FocusIn && !m_pickable.empty() &&
        static_cast<QFocusEvent*>(event)->reason() == Qt::TabFocusReason) {
        moveCursor(0);
    }
    return Drawing::event(event);
}

void TreeBoard::resizeEvent(QResizeEvent* /*event*/)
{
    if (m_run) {
        // Another size may fold the tree elsewhere.
        const bool wasMoving = isMoving();
        std::vector<NodeId> pickable = m_pickable;
        std::erase_if(pickable,
                      [this](NodeId node) { return m_frame.target().nodes[node].fold > 0; });
        setPicture(m_run, *m_snapshot, std::move(pickable));
        if (!wasMoving) {
            m_clock.stop();
            m_frame.jump(restingFrame());
        }
    }
}

void TreeBoard::keyPressEvent(QKeyEvent* event)
{
    const int key = m_pickable.empty() ? 0 : event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Up || key == Qt::Key_Right || key == Qt::Key_Down) {
        moveCursor(key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1);
    } else if (key != Qt::Key_Space && key != Qt::Key_Return && key != Qt::Key_Enter) {
        Drawing::keyPressEvent(event);
    } else if (m_cursor) {
        emit picked(m_pickable[*m_cursor]);
    } else {
        moveCursor(0);
    }
}

void TreeBoard::mousePressEvent(QMouseEvent* event)
{
    const QPointF point = pointOf(event->position());
    if (const NodeId node = pickableAt(point);
        node != noNode && event->button() == Qt::LeftButton) {
        m_drag = Drag{node, point};
        m_cursor.reset();
    }
}

void TreeBoard::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF point = pointOf(event->position());
    const NodeId node = pickableAt(point);
    if (!m_drag) {
        setCursor(node == noNode ? Qt::ArrowCursor : Qt::PointingHandCursor);
        return;
    }
    m_drag->by = point - m_drag->from;
    m_drag->hasMoved =
        m_drag->hasMoved || m_drag->by.manhattanLength() >= QApplication::startDragDistance();
    m_drag->target = node == m_drag->node ? noNode : node;
    update();
}

void TreeBoard::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (!m_drag) {
        return;
    }
    m_frame.jump(frameInHand());
    const Drag drag = *m_drag;
    m_drag.reset();
    glide();
    if (!drag.hasMoved) {
        emit picked(drag.node);
    } else if (drag.target != noNode) {
        emit paired(drag.node, drag.target);
    }
}

} // namespace huffviz
