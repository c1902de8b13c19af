// What stands behind the trees: the merge area and the captions.
#include "core/text/language.h"
#include "ui/stage/forest_painter.h"

namespace huffviz {

void paintBackdrop(const ThemedPainter& painter, const StagePicture& picture)
{
    const Frame& frame = picture.frame;
    const Theme& theme = painter.theme();
    const QRectF& area = frame.mergeArea;
    const QRectF caption(area.left() + measure::padding, area.top() + 8,
                         area.width() - measure::padding, 24);
    if (frame.mergeAreaPresence > 0) {
        painter.box(area, measure::cardRadius,
                    mix(theme.card, theme.hotSoft, frame.mergeAreaPresence));
        painter.qPainter().setOpacity(frame.mergeAreaPresence);
        painter.text(caption, Qt::AlignLeft, Tr::tr("Taken out to merge"), type::title, theme.hot);
    }
    if (frame.rowPresence > 0) {
        painter.qPainter().setOpacity(frame.rowPresence);
        const qreal left =
            frame.rowStart + std::max(0.0, frame.columnWidth - frame.leafWidth * frame.scale) / 2;
        const bool overflows =
            frame.bounds.right() > picture.visible.right() + 1 && picture.zoom == 1;
        const auto waiting = std::ssize(picture.snapshot.waiting);
        const QString title = overflows ? Tr::tr("%1 waiting, lightest first: drag to see them all")
                                              .arg(formatCount(waiting))
                                        : Tr::tr("Waiting, lightest first");
        // Late in a run the row can be narrower than its caption, and a tie puts a link beside it.
        constexpr qreal linkAtTie = 215;
        const qreal room = picture.snapshot.rivals.empty()
                               ? std::max(frame.bounds.right(), picture.visible.right()) - left
                               : picture.visible.right() - linkAtTie - left;
        for (const QString& text :
             {picture.snapshot.hidesOrder ? QString() : title, Tr::tr("Waiting")}) {
            if (!text.isEmpty() && painter.width(text, type::title) <= room) {
                painter.text({left, caption.top(), room, caption.height()}, Qt::AlignLeft, text,
                             type::title, theme.quietText);
                break;
            }
        }
    }
    painter.qPainter().setOpacity(1);
    if (const auto [first, end] = frame.page; end > 0) {
        painter.text(
            {measure::padding, 10, frame.bounds.width(), 24}, Qt::AlignLeft,
            Tr::tr("Symbols %1 to %2 of %3")
                .arg(formatCount(first + 1), formatCount(end), formatCount(frame.leafCount)),
            type::title, theme.quietText);
    }
}

} // namespace huffviz
