#include "ui/scene/tree/tree_scene.h"

#include "ui/scene/tree/frame_painter.h"
#include "ui/scene/tree/node_actions.h"

#include <QCursor>
#include <QGraphicsItem>
#include <QGraphicsView>
#include <QPainter>
#include <QToolTip>

#include <limits>

namespace huffviz {
namespace {

/// Where two frames differ in nothing but what some nodes say: the places of those nodes.
std::optional<std::vector<QRectF>> relabelledParts(Frame before, const Frame& after)
{
    std::vector<QRectF> parts;
    for (auto& [key, look] : before.nodes) {
        const auto found = after.nodes.find(key);
        if (found != after.nodes.end() && found->second.label != look.label) {
            look.label = found->second.label;
            parts.push_back(FramePainter::boundsOfNode(after, look));
        }
    }
    return before == after ? std::optional(parts) : std::nullopt;
}

} // namespace

class TreeScene::PartItem : public QGraphicsItem {
public:
    PartItem(TreeScene& scene, NodeKey key) : m_scene(scene), m_key(key) { scene.addItem(this); }

    const NodeLook& look() const { return m_scene.m_frame.nodes.at(m_key); }

    QRectF boundingRect() const override { return m_bounds; }

    /// Within a layer the keys give the order, so that a picture does not depend on those before
    /// it.
    void place(const QRectF& bounds, int layer)
    {
        if (bounds != m_bounds) {
            prepareGeometryChange();
            m_bounds = bounds;
        }
        setZValue(layer + 0.5 * static_cast<qreal>(m_key) /
                              static_cast<qreal>(std::numeric_limits<NodeKey>::max()));
    }

    void paint(QPainter* qPainter, const QStyleOptionGraphicsItem* /*option*/,
               QWidget* /*widget*/) override
    {
        if (!m_bounds.isNull()) {
            const ThemedPainter painter(*qPainter, m_scene.m_appearance);
            paintPart(FramePainter(painter, m_scene.m_frame, m_scene.m_zoom),
                      m_scene.m_pointed.contains(look().id));
        }
    }

protected:
    TreeScene& treeScene() const { return m_scene; }

    virtual void paintPart(const FramePainter& painter, bool isPointed) const = 0;

private:
    TreeScene& m_scene;
    NodeKey m_key;
    QRectF m_bounds;
};

class TreeScene::EdgeItem : public PartItem {
public:
    using PartItem::PartItem;

    QPainterPath shape() const override { return {}; }

protected:
    void paintPart(const FramePainter& painter, bool isPointed) const override
    {
        painter.paintEdge(look(), isPointed);
    }
};

class TreeScene::NodeItem : public PartItem {
public:
    NodeItem(TreeScene& scene, NodeKey key) : PartItem(scene, key)
    {
        setAcceptHoverEvents(true);
        setFlag(ItemIsFocusable);
    }

    /// With its tally and its wedge. A node that is fading cannot be hit.
    QPainterPath shape() const override
    {
        const Frame& frame = treeScene().m_frame;
        QPainterPath path;
        if (look().id != noNode) {
            path.addRect(frame.rectOf(look()).adjusted(
                0, -look().bar, 0, look().fold * look().scale * nodeMeasure::foldHeight));
        }
        return path;
    }

protected:
    void hoverEnterEvent(QGraphicsSceneHoverEvent* /*event*/) override
    {
        const std::vector<Tile>& tiles = look().label.tiles;
        treeScene().hover(this);
        emit treeScene().hovered(tiles.empty() ? noSymbol : tiles.front().symbol);
    }

    void hoverLeaveEvent(QGraphicsSceneHoverEvent* /*event*/) override
    {
        treeScene().hover(nullptr);
        emit treeScene().hovered(noSymbol);
    }

    void paintPart(const FramePainter& painter, bool isPointed) const override
    {
        painter.paintNode(look(), isPointed,
                          look().id != noNode &&
                              (hasFocus() || look().id == treeScene().m_dropTarget));
    }
};

TreeScene::TreeScene(const Appearance& appearance, QObject* parent)
    : QGraphicsScene(parent), m_appearance(appearance)
{
    setItemIndexMethod(NoIndex); // All items move at once.
}

TreeScene::~TreeScene()
{
    clear(); // The items read the frame, which would otherwise go first.
}

void TreeScene::setTree(const Tree* tree)
{
    m_tree = tree == nullptr ? std::nullopt : std::optional(*tree);
}

void TreeScene::showFrame(Frame frame, const QRectF& visible, qreal zoom)
{
    const auto isInView = [&](const Frame& within, const NodeLook& look) {
        return FramePainter::boundsOfNode(within, look).intersects(visible) ||
               FramePainter::boundsOfEdge(within, look).intersects(visible);
    };
    const NodeItem* const wasHovered = m_hovered;
    std::erase_if(m_items, [&](const auto& entry) {
        const auto found = frame.nodes.find(entry.first);
        const bool goes = found == frame.nodes.end() || !isInView(frame, found->second);
        if (goes) {
            m_hovered = m_hovered == entry.second.node ? nullptr : m_hovered;
            delete entry.second.node;
            delete entry.second.edge;
        }
        return goes;
    });
    // A key typed into a long text changes a few weights, and only those are drawn again.
    const auto parts = relabelledParts(std::move(m_frame), frame);
    if (parts && m_tree && visible == m_visible) {
        std::ranges::for_each(*parts, [this](const QRectF& part) { update(part); });
    } else {
        repaintAll();
    }
    if (wasHovered != nullptr && (!parts || visible != m_visible)) {
        QToolTip::hideText(); // Its node may have left the pointer.
    }
    m_frame = std::move(frame);
    m_visible = visible;
    m_zoom = zoom;
    for (const auto& [key, look] : m_frame.nodes) {
        if (!isInView(m_frame, look)) {
            continue;
        }
        if (!m_items.contains(key)) {
            m_items[key] = {new NodeItem(*this, key), new EdgeItem(*this, key)};
        }
        const int layer = look.travels ? 2 : 0;
        m_items[key].edge->place(FramePainter::boundsOfEdge(m_frame, look), layer);
        m_items[key].node->place(FramePainter::boundsOfNode(m_frame, look), layer + 1);
    }
    hover(m_hovered);
    if (wasHovered != m_hovered) {
        emit hovered(noSymbol);
    }
}

/// QGraphicsScene::update() asks the views later. If one paints a part of itself before that, it
/// forgets the request.
void TreeScene::repaintAll()
{
    for (QGraphicsView* view : views()) {
        view->viewport()->update();
    }
}

/// Only the node under the pointer gets a tooltip, which takes a while to write.
void TreeScene::hover(NodeItem* item)
{
    m_hovered = item;
    if (item == nullptr || !m_tree || item->look().id == noNode) {
        return;
    }
    const QString action = actionOn(*m_tree, item->look());
    item->setToolTip("<nobr>" + describeNode(*m_tree, item->look()).toHtmlEscaped() + "</nobr>" +
                     (action.isEmpty() ? "" : "<br>" + action.toHtmlEscaped()));
    const Qt::CursorShape shape = action.isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor;
    if (item->cursor().shape() != shape) {
        item->setCursor(shape);
    }
}

void TreeScene::pointAt(SymbolId symbol)
{
    const auto before = std::exchange(m_pointed, {});
    if (m_tree) {
        for (NodeId node : {m_tree->nodes->nodeOf(symbol), m_tree->nodes->otherNodeOf(symbol)}) {
            for (; node != noNode; node = m_tree->forest()[node].parent) {
                m_pointed << node;
            }
        }
    }
    if (m_pointed != before) {
        repaintAll();
    }
}

NodeId TreeScene::nodeAt(QPointF point, NodeId dragged) const
{
    for (const QGraphicsItem* item : items(point)) {
        const NodeId node = static_cast<const PartItem*>(item)->look().id;
        if (m_tree && (dragged == noNode || !m_tree->forest().isUnder(node, dragged))) {
            return node;
        }
    }
    return noNode;
}

NodeId TreeScene::focusNode() const
{
    return focusItem() == nullptr ? noNode : static_cast<const PartItem*>(focusItem())->look().id;
}

void TreeScene::setFocusNode(NodeId node)
{
    const NodeLook* look = m_frame.find(node);
    const auto found = look == nullptr ? m_items.end() : m_items.find(look->label.key);
    if (found != m_items.end()) {
        found->second.node->setFocus();
    } else if (focusItem() != nullptr) {
        focusItem()->clearFocus();
    }
    repaintAll();
}

void TreeScene::drawBackground(QPainter* qPainter, const QRectF& /*rect*/)
{
    const ThemedPainter painter(*qPainter, m_appearance);
    FramePainter(painter, m_frame, m_zoom).paintBackdrop(m_visible);
}

} // namespace huffviz
