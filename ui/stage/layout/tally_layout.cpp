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
        const auto columnsFor = [&](int lines) { return (count + lines - 1) / lines; };
        const auto scaleFor = [&](int lines) {
            return std::min({largestScale, m_room.width() / (columnsFor(lines) * narrowestColumn()),
                             m_room.height() / (lines * (leafHeight + shortestTally))});
        };
        int lines = 1;
        for (int more = 2; more <= count && more <= 200 && scaleFor(1) < smallestLineScale;
             ++more) {
            lines = scaleFor(more) > scaleFor(lines) ? more : lines;
        }
        const int columns = columnsFor(lines);
        m_frame.scale = scaleFor(lines);
        chooseColumnWidth(m_room.width() / columns);

        const qreal top = m_room.top() + (lines == 1 || count < all ? captionHeight - margin : 0);
        const qreal lineHeight = (m_room.bottom() - top) / lines;
        const qreal left = m_room.center().x() - columns * m_frame.columnWidth / 2;
        const qreal tile = leafHeight * m_frame.scale;
        const qreal tallestBar = std::max(0.0, lineHeight - tile - 12 * m_frame.scale);
        const std::vector<Symbol>& symbols = m_run.alphabet().symbols;
        // The first counts of a long message would be too low to see against its last.
        constexpr qint64 lowestScale = 8;
        Weight heaviest = std::ranges::max_element(symbols, {}, &Symbol::weight)->weight;
        if (!m_snapshot.tallies.empty()) {
            heaviest = std::min(
                heaviest, Weight(std::max(lowestScale, std::ranges::max(m_snapshot.tallies))));
        }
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
