// While the symbols are counted, and their leaves are made.
#include "core/text/language.h"
#include "ui/scene/tree/tree_layout.h"

namespace huffviz {
namespace {

class TallyLayout : public TreeLayout {
public:
    using TreeLayout::TreeLayout;

    /// Leaves under the bars of their counts, on as many lines as suit the stage.
    void placeTallies()
    {
        const int all = m_forest.leafCount();
        const int count = std::min(all, talliesPerPage());
        const int first = m_tree.currentTally / count * count;
        const int end = std::min(all, first + count);
        if (count < all) {
            m_frame.caption = Tr::tr("Symbols %1 to %2 of %3")
                                  .arg(formatCount(first + 1), formatCount(end), formatCount(all));
        }
        const int lines = linesFor(count);
        const int columns = (count + lines - 1) / lines;
        m_frame.scale = scaleFor(count, lines);
        chooseColumnWidth(m_room.width() / columns);
        const qreal top = m_room.top() + (lines == 1 || count < all ? captionHeight - margin : 0);
        const qreal lineHeight = (m_room.bottom() - top) / lines;
        const qreal left = m_room.center().x() - columns * m_frame.columnWidth / 2;
        for (int place = first; place < end; ++place) {
            const int line = (place - first) / columns;
            addTally(m_tree.tallyAt(place),
                     {left + (place - first) % columns * m_frame.columnWidth,
                      top + line * lineHeight, m_frame.columnWidth, lineHeight});
        }
    }

private:
    static constexpr qreal shortestTally = 44;

    void addTally(const Tally& tally, const QRectF& cell)
    {
        // A symbol that the count has not met yet waits faintly, so that the stage is never empty.
        constexpr qreal unseenStrength = 0.25;
        if (tally.stage == Tally::Stage::Absent) {
            return;
        }
        const qreal tile = leafHeight * m_frame.scale;
        const qreal tallestBar = std::max(0.0, cell.height() - tile - 12 * m_frame.scale);
        NodeLook look = lookOf(tally.leaf);
        look.label.figure = tally.count;
        look.strength = tally.stage == Tally::Stage::Unseen ? unseenStrength : 1;
        look.bar =
            tally.stage == Tally::Stage::Counted ? std::max(2.0, tallestBar * tally.share) : 0;
        look.centre = {cell.center().x(), tally.stage == Tally::Stage::Made
                                              ? cell.top() + tile / 2 + 2
                                              : cell.bottom() - tile / 2};
        add(std::move(look));
    }

    qreal scaleFor(int count, int lines) const
    {
        const int columns = (count + lines - 1) / lines;
        return std::min({largestScale, m_room.width() / (columns * narrowestColumn()),
                         m_room.height() / (lines * (leafHeight + shortestTally))});
    }

    int linesFor(int count) const
    {
        constexpr qreal smallestOnOneLine = 0.48;
        constexpr int mostLines = 200;
        int lines = 1;
        if (scaleFor(count, 1) < smallestOnOneLine) {
            for (int more = 2; more <= std::min(count, mostLines); ++more) {
                lines = scaleFor(count, more) > scaleFor(count, lines) ? more : lines;
            }
        }
        return lines;
    }

    int talliesPerPage() const
    {
        const qreal smallest = std::max(0.42, m_smallestScale);
        const int columns = static_cast<int>(m_room.width() / (smallest * narrowestColumn()));
        const int lines = static_cast<int>((m_room.height() - captionHeight) /
                                           (smallest * (leafHeight + shortestTally)));
        return std::max(mostNeverFolded, columns * lines);
    }
};

} // namespace

Frame tallyFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    TallyLayout layout(tree, stage, smallestText);
    layout.placeTallies();
    return layout.withMarks();
}

} // namespace huffviz
