// While the symbols are counted, and their leaves are made.
#include "ui/stage/layout/planter.h"

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal shortestTally = 44;
/// A symbol that the count has not met yet waits faintly, so that the stage is never empty.
constexpr qreal unseenPresence = 0.25;
/// Below it, the tallies take more than one line.
constexpr qreal smallestLineScale = 0.48;

class TallyLayout : public Planter {
public:
    using Planter::Planter;

    /// Leaves in input order under the bars of their counts, on as many lines as suit the stage.
    void placeTallies()
    {
        const int all = m_forest.leafCount();
        const int count = std::min(all, talliesPerPage());
        const int first = (m_snapshot.active.empty() ? 0 : tallyPlaceOf(m_snapshot.active.back())) /
                          count * count;
        if (count < all) {
            m_frame.page = {first, std::min(all, first + count)};
        }
        const int lines = linesFor(count);
        const int columns = (count + lines - 1) / lines;
        m_frame.scale = scaleFor(count, lines);
        chooseColumnWidth(m_room.width() / columns);

        const qreal top = m_room.top() + (lines == 1 || count < all ? captionHeight - margin : 0);
        const qreal lineHeight = (m_room.bottom() - top) / lines;
        const qreal left = m_room.center().x() - columns * m_frame.columnWidth / 2;
        const qreal tile = leafHeight * m_frame.scale;
        const qreal tallestBar = std::max(0.0, lineHeight - tile - 12 * m_frame.scale);
        const Weight heaviest = tallestWeight();
        for (int symbol = first; symbol < std::min(all, first + count); ++symbol) {
            const bool isDummy = symbol >= m_forest.symbolCount();
            const NodeId leaf = isDummy ? symbol : m_forest.leafOf(symbol);
            const Weight weight = m_snapshot.tallies.empty() || isDummy
                                      ? m_forest[leaf].weight
                                      : m_snapshot.tallies[symbol];
            const bool isMade = leaf < m_snapshot.build.leaves;
            const int line = (symbol - first) / columns;
            NodeLook& look = m_frame.nodes[leaf];
            look.presence = weight > 0 || isMade ? 1 : isDummy ? 0 : unseenPresence;
            look.bar =
                isMade || weight == 0 ? 0 : std::max(2.0, tallestBar * ratio(weight, heaviest));
            look.centre = {left + ((symbol - first) % columns + 0.5) * m_frame.columnWidth,
                           top + line * lineHeight +
                               (isMade ? tile / 2 + 2 : lineHeight - tile / 2)};
        }
    }

private:
    qreal scaleFor(int count, int lines) const
    {
        const int columns = (count + lines - 1) / lines;
        return std::min({largestScale, m_room.width() / (columns * narrowestColumn()),
                         m_room.height() / (lines * (leafHeight + shortestTally))});
    }

    int linesFor(int count) const
    {
        int lines = 1;
        if (scaleFor(count, 1) < smallestLineScale) {
            for (int more = 2; more <= std::min(count, 200); ++more) {
                lines = scaleFor(count, more) > scaleFor(count, lines) ? more : lines;
            }
        }
        return lines;
    }

    Weight tallestWeight() const
    {
        Weight tallest =
            std::ranges::max_element(m_run.alphabet().symbols, {}, &Symbol::weight)->weight;
        if (!m_snapshot.tallies.empty()) {
            // The first counts of a long message would be too low to see against its last.
            const qint64 soFar = std::max<qint64>(8, std::ranges::max(m_snapshot.tallies));
            if (tallest > soFar) {
                tallest = soFar;
            }
        }
        return tallest;
    }

    int tallyPlaceOf(NodeId leaf) const
    {
        return m_forest[leaf].isDummy() ? leaf : m_forest[leaf].symbol;
    }

    int talliesPerPage() const
    {
        constexpr qreal smallest = 0.42;
        const int columns = static_cast<int>(m_room.width() / (smallest * narrowestColumn()));
        const int lines = static_cast<int>((m_room.height() - captionHeight) /
                                           (smallest * (leafHeight + shortestTally)));
        return std::max(mostNeverFolded, columns * lines);
    }
};

} // namespace

Frame tallyFrame(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    TallyLayout layout(run, snapshot, stage);
    layout.placeTallies();
    return layout.withHighlights();
}

} // namespace huffviz
