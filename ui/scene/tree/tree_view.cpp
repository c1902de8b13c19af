// What the stage shows. What the user does with it is in tree_view_input.cpp.
#include "ui/scene/tree/tree_view.h"

#include "ui/scene/narration_view.h"
#include "ui/scene/tree/node_actions.h"
#include "ui/scene/tree/tree_controls.h"
#include "ui/scene/tree/tree_layout.h"
#include "ui/scene/tree/tree_scene.h"

#include <ranges>

namespace huffviz {

TreeView::TreeView(LiveScene& live, const Appearance& appearance, Use use)
    : m_live(live), m_appearance(appearance), m_use(use), m_scene(new TreeScene(appearance, this)),
      m_controls(new TreeControls(live, appearance, this))
{
    setAccessibleName(tr("Stage"));
    setScene(m_scene);
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setTransformationAnchor(NoAnchor);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    setOptimizationFlag(DontSavePainterState);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAcceptDrops(false);
    setContextMenuPolicy(Qt::NoContextMenu);
    viewport()->setContextMenuPolicy(Qt::NoContextMenu);
    viewport()->setMouseTracking(true);

    connect(m_controls, &TreeControls::fitWanted, this, &TreeView::fit);
    connect(m_scene, &TreeScene::hovered, &live, &LiveScene::pointAt);
    connect(&live, &LiveScene::pointedChanged, this,
            [this] { m_scene->pointAt(m_live.pointed()); });
    connect(&live, &LiveScene::ticked, this, [this] {
        const bool cameraMoved = m_camera.tick(m_live.progress());
        if (m_frame.tick(m_live.progress()) || cameraMoved) {
            redraw();
        }
    });
    live.follow(this, [this](Motion motion) { showScene(motion); });
    appearance.follow(this, [this](const Theme&) {
        layOut(1);
        setCamera(m_camera.target());
        m_scene->repaintAll();
    });
}

QRectF TreeView::placeOf(NodeId node) const
{
    const NodeLook* look = frame().find(node);
    return look == nullptr ? QRectF() : viewportTransform().mapRect(frame().rectOf(*look));
}

std::vector<NodeId> TreeView::shownNodes() const
{
    std::vector<std::tuple<int, qreal, qreal, NodeId>> places;
    for (const NodeLook& look : std::views::values(restingFrame().nodes)) {
        places.emplace_back(look.line, look.centre.x(), look.centre.y(), look.id);
    }
    std::ranges::sort(places);
    const auto nodes = std::views::elements<3>(places);
    return {nodes.begin(), nodes.end()};
}

NodeId TreeView::cursorNode() const
{
    return m_scene->focusNode();
}

QString TreeView::describe(NodeId node) const
{
    const NodeLook* look = restingFrame().find(node);
    return m_tree && look != nullptr ? describeNode(*m_tree, *look) : QString();
}

QSizeF TreeView::stageSize() const
{
    return QSizeF(viewport()->size()) / m_appearance.theme().scale;
}

void TreeView::showScene(Motion motion)
{
    const Scene& scene = m_live.scene();
    const std::vector<NodeId> walked = walkedNodes();
    const auto cursor = std::ranges::find(walked, cursorNode());
    const bool isSameForest = m_tree && scene.tree && &m_tree->forest() == &scene.tree->forest();
    const bool keepsCursor = m_isActingOnCursor || motion == Motion::None;
    if (motion != Motion::None || !isSameForest) {
        m_drag.reset();
    }
    m_tree = scene.tree;
    m_invitation = scene.invitation;
    m_isStale = scene.isStale;
    // A screen reader speaks a change in the description of what has the focus.
    setAccessibleDescription(
        (scene.searchResult + u' ' + scene.narration.headline + u' ' + scene.narration.detail)
            .trimmed());

    layOut(motion == Motion::Jump ? 1 : m_live.progress());
    if (motion == Motion::Jump && !isSameForest) {
        m_camera.jump({});
    }
    followStep();
    m_scene->setTree(m_tree ? &*m_tree : nullptr);
    redraw();
    m_scene->pointAt(m_live.pointed());
    if (cursor != walked.end()) {
        keepCursor(keepsCursor || (m_tree && m_tree->canPair) ? cursor - walked.begin() : -1);
    }
}

void TreeView::layOut(qreal progress)
{
    Frame frame = m_tree ? frameOf(*m_tree, stageSize(), m_appearance.theme().smallestText)
                         : Frame{.bounds = QRectF({0, 0}, stageSize())};
    for (NodeLook& look : std::views::values(frame.nodes)) {
        look.strength *= m_isStale ? staleStrength : 1;
    }
    // A new start in the middle of a move would make it jerk.
    if (progress == 0 || progress == 1 || frame != restingFrame()) {
        m_frame.retarget(std::move(frame), progress);
    }
}

NodeId TreeView::nodeOfStep() const
{
    if (!m_tree) {
        return noNode;
    }
    return m_tree->active.empty() ? m_tree->pathEnd : m_tree->active.back();
}

/// A user who has zoomed in is taken along to wherever the step happens.
void TreeView::followStep()
{
    Camera camera = m_camera.target();
    if (const NodeLook* look = restingFrame().find(nodeOfStep());
        look != nullptr && camera.zoom >= 1 && camera != Camera()) {
        const QRectF rect = restingFrame().rectOf(*look);
        camera = camera.showing(rect + (QMarginsF() + rect.height()), stageSize());
    }
    m_camera.retarget(camera.within(restingFrame().bounds, stageSize()), m_live.progress());
}

Frame TreeView::frameInHand() const
{
    Frame shown = frame();
    if (m_tree && m_drag && m_drag->hasMoved && m_drag->tree != noNode) {
        for (NodeLook& look : std::views::values(shown.nodes)) {
            look.travels = m_tree->forest().isUnder(look.id, m_drag->tree);
            look.centre += look.travels ? m_drag->by : QPointF();
        }
    }
    return shown;
}

void TreeView::redraw()
{
    constexpr int fewestToSearch = 27;
    const Camera& camera = m_camera.now();
    const QRectF visible = camera.visible(stageSize());
    m_scene->setDropTarget(m_drag ? m_drag->target : noNode);
    m_scene->showFrame(frameInHand(), visible, camera.zoom);
    // With the scene's rectangle exactly in view, there is no scrolling, which would round to
    // pixels.
    const qreal scale = m_appearance.theme().scale * camera.zoom;
    if (visible != sceneRect()) {
        setSceneRect(visible);
    }
    setTransform(QTransform::fromScale(scale, scale).translate(-visible.left(), -visible.top()));

    const bool isAtDesk = m_use == Use::AtDesk;
    const bool isAtRest = m_tree && m_tree->arrangement == Tree::Arrangement::Whole &&
                          (m_tree->pathEnd == noNode || m_tree->isPathFound);
    m_controls->offer(isAtDesk && (m_camera.target() != Camera() || isLedFromRoot()),
                      isAtDesk && isAtRest && m_tree &&
                          m_tree->forest().symbolCount() >= fewestToSearch);
}

void TreeView::drawForeground(QPainter* qPainter, const QRectF& /*rect*/)
{
    const ThemedPainter painter(*qPainter, m_appearance);
    const QRectF stage = sceneRect();
    painter.fade(1);
    if (!m_tree) {
        constexpr QSizeF words(640, 100);
        const qreal width = std::min(words.width(), stage.width() - 2 * measure::padding);
        paintNarration(
            painter,
            {stage.center().x() - width / 2, stage.center().y() - 10, width, words.height()},
            m_invitation);
        return;
    }
    // In the corner beside the root, if there is room.
    const QRectF hint(measure::padding, 10, 230, 24);
    const NodeLook* root = frame().find(m_tree->forest().root());
    if (m_use == Use::AtDesk && root != nullptr && m_tree->pathEnd == noNode &&
        m_tree->arrangement == Tree::Arrangement::Whole && restingFrame().hasWedges() &&
        frame().rectOf(*root).left() > hint.right() + 20) {
        painter.text(hint, Qt::AlignLeft, tr("Click a grey triangle to open it."), type::caption,
                     painter.theme().quietText);
    }
}

void TreeView::setCamera(const Camera& camera)
{
    m_camera.jump(camera.within(restingFrame().bounds, stageSize()));
    redraw();
}

bool TreeView::isLedFromRoot() const
{
    return m_tree &&
           (m_tree->opened != noNode ||
            (m_tree->isPathFound && (restingFrame().top != noNode || restingFrame().hasWedges())));
}

void TreeView::fit()
{
    setCamera({});
    if (isLedFromRoot()) {
        m_live.activity().unfold(noNode);
    }
}

void TreeView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    layOut(m_live.progress());
    setCamera(m_camera.target());
}

} // namespace huffviz
