#include "ui/scene/media/slide_painter.h"

#include "ui/scene/media/statement_painter.h"
#include "ui/scene/narration_view.h"
#include "ui/scene/panels/panel_painter.h"
#include "ui/scene/tree/frame_painter.h"
#include "ui/scene/tree/tree_layout.h"

#include <QPainter>

namespace huffviz {
namespace {

void paintFrameIn(const ThemedPainter& painter, const Frame& frame, const QRectF& room)
{
    const QRectF visible({0, 0}, room.size());
    painter.qPainter().save();
    painter.qPainter().translate(room.topLeft());
    FramePainter(painter, frame).paintAll(visible);
    painter.qPainter().restore();
}

} // namespace

void paintSlideText(const ThemedPainter& painter, const SlideLayout& layout, const QString& ending)
{
    constexpr qreal growth = 1.1;
    const QRectF title(layout.narrationRect.left() + 2, 6, layout.narrationRect.width(), 28);
    painter.unobserved().text(title, Qt::AlignLeft,
                              ending.isEmpty() || layout.title.isEmpty()
                                  ? layout.title + ending
                                  : layout.title + "  ·  " + ending,
                              type::strong.sized(17), painter.theme().quietText);
    paintSearchResult(painter, layout.narrationRect, layout.searchResult);
    paintNarration(painter, layout.narrationRect, layout.narration, growth);
}

void paintSlideProgress(const ThemedPainter& painter, QSizeF size, qreal share)
{
    constexpr qreal height = 4;
    QRectF bar(0, size.height() - height, size.width(), height);
    painter.qPainter().fillRect(bar, painter.theme().track);
    bar.setWidth(size.width() * share);
    painter.qPainter().fillRect(bar, painter.theme().accent);
}

Frame slideFrameOf(const Scene& scene, const SlideLayout& layout, const Theme& theme)
{
    return scene.tree && !layout.tree.isNull()
               ? frameOf(*scene.tree, layout.tree.size(), theme.smallestText)
               : Frame();
}

void paintSlide(const ThemedPainter& painter, const SlideLayout& layout, const Frame& frame,
                qreal arrival)
{
    painter.qPainter().fillRect(QRectF({0, 0}, slideSize), painter.theme().card);
    paintPicture(painter, layout, frame, arrival);
    paintSlideText(painter, layout);
}

void paintPicture(const ThemedPainter& painter, const SlideLayout& layout, const Frame& frame,
                  qreal arrival)
{
    QPainter& qPainter = painter.qPainter();
    paintStatement(painter, layout.statementRect, layout.statement);
    paintFrameIn(painter, frame, layout.tree);
    for (const auto& [panel, rect] : layout.panels) {
        const std::unique_ptr<PanelPainter> panelPainter =
            painterOf(panel, {rect.size(), painter.appearance(), true});
        const PanelPainter::Rows rows = panelPainter->rows();
        Painting painting{
            painter, std::max(0, std::min(rows.firstOfPage(), rows.count - rows.visible)), arrival};
        qPainter.save();
        qPainter.translate(rect.topLeft());
        panelPainter->paint(painting, panelPainter->places());
        qPainter.restore();
    }
}

void paintTree(const ThemedPainter& painter, const Tree& tree, const QRectF& room)
{
    paintFrameIn(painter, frameOf(tree, room.size()), room);
}

} // namespace huffviz
