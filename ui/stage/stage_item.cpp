#include "ui/stage/stage_item.h"

#include "core/text/language.h"
#include "ui/stage/forest_painter.h"

namespace huffviz {
namespace {

void paintInvitation(const ThemedPainter& painter, const QRectF& stage, bool wantsTable)
{
    const QRectF line(stage.left(), stage.center().y() - 10, stage.width(), 34);
    painter.text(line, Qt::AlignHCenter,
                 wantsTable ? Tr::tr("Type some weights, such as a:5 b:9 c:12.")
                            : Tr::tr("Type a text, and its Huffman tree appears here."),
                 type::headline, painter.theme().text);
    painter.text(line.translated(0, 34), Qt::AlignHCenter, Tr::tr("Or pick one of the examples."),
                 type::detail, painter.theme().quietText);
}

/// In the corner beside the root, if there is room.
void paintWedgeHint(const ThemedPainter& painter, const StagePicture& picture)
{
    const Frame& frame = picture.frame;
    const QRectF line(measure::padding, 10, 230, 24);
    if (picture.snapshot.phase == Phase::Summary && frame.top == noNode &&
        std::ranges::count(frame.nodes, 1, &NodeLook::fold) > 0 &&
        frame.rectOf(picture.run.forest().root()).left() > line.right() + 20) {
        painter.text(line, Qt::AlignLeft, Tr::tr("A wedge counts its symbols. Click one."),
                     type::caption, painter.theme().quietText);
    }
}

} // namespace

StageItem::StageItem(const AppState& state, const Appearance& appearance, const Tween<Frame>& frame)
    : m_state(state), m_appearance(appearance), m_frame(frame)
{
}

void StageItem::look(const Camera& camera, QSizeF stage)
{
    prepareGeometryChange();
    m_visible = camera.visible(stage);
    m_zoom = camera.zoom;
    const qreal scale = m_appearance.theme().scale * camera.zoom;
    setTransform(
        QTransform::fromScale(scale, scale).translate(-camera.corner.x(), -camera.corner.y()));
    update();
}

void StageItem::paint(QPainter* qPainter, const QStyleOptionGraphicsItem* /*option*/,
                      QWidget* /*widget*/)
{
    const ThemedPainter painter(*qPainter, m_appearance);
    if (m_state.isEmpty()) {
        paintInvitation(painter, m_visible, m_state.input().isTable());
        return;
    }
    const StagePicture picture{
        m_state.run(), m_state.snapshot(),          m_frame.now(), m_state.pointed(), m_visible,
        m_zoom,        m_state.isStale() ? 0.45 : 1};
    paintBackdrop(painter, picture);
    paintWedgeHint(painter, picture);
    paintForest(painter, picture);
}

} // namespace huffviz
