#include "ui/stage/layout.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/stage/folding.h"

#include <cmath>

namespace huffviz {
namespace {

using nodeMeasure::leafHeight;

// In points of the stage.
constexpr qreal margin = 8;
constexpr qreal captionHeight = 38;
constexpr qreal narrowestMergeArea = 164;
constexpr qreal mergeAreaPadding = 8;
constexpr qreal gapBeforeRow = 14;
constexpr qreal narrowestBit = 6.5;

// At a scale of 1.
constexpr qreal leafGap = 6;
constexpr qreal closestLevels = 78;
/// Where columns are wide, an edge runs sideways and needs little height.
constexpr qreal flattestLevels = 44;
constexpr qreal flatColumnExtra = 40;
constexpr qreal farthestLevels = 116;
constexpr qreal codeWordHeight = 28;
constexpr qreal shortestTally = 44;

constexpr qreal largestScale = 1.12;
/// Where the whole row would be smaller than the first, only its head and the tops of its trees are
/// shown, at about the second.
constexpr qreal smallestRowScale = 0.38;
constexpr qreal readableScale = 0.72;
constexpr int fewestFolded = 8;
/// The same for a finished tree, and for the tallies. An exercise's tree is never folded.
constexpr qreal smallestTreeScale = 0.36;
constexpr qreal foldedTreeScale = 0.58;
constexpr int mostNeverFolded = 26;
constexpr qreal foldedLevels = 72;
constexpr qreal wayFromRootHeight = 26;
/// A symbol that the count has not met yet waits faintly, so that the stage is never empty.
constexpr qreal unseenPresence = 0.25;

class Layout {
public:
    Layout(const Run& run, const Snapshot& snapshot, QSizeF stage)
        : m_run(run), m_forest(run.forest()), m_snapshot(snapshot),
          m_room(QRectF({0, 0}, stage.expandedTo({260, 100}))
                     .adjusted(margin, margin, -margin, -margin)),
          m_left(m_forest.size()), m_columns(m_forest.size()), m_levelsToShow(m_forest.size())
    {
        m_frame.nodes.resize(m_forest.size());
        m_frame.leafCount = m_forest.leafCount();
        m_frame.bounds = QRectF({0, 0}, stage);
        measureNodes();
    }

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
        for (int more = 2; more <= count && more <= 200 && scaleFor(1) < smallestRowScale + 0.1;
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

    /// The merge area on the left, then the waiting trees in the order in which they will be taken.
    void placeRow()
    {
        fitRow();
        const std::vector<NodeId>& taken = m_snapshot.build.taken;
        const bool isMerged = m_snapshot.build.isMergePending();
        const int levels = m_isFolded ? levelsAboveFold() : m_forest.size();
        for (const NodeId tree : m_snapshot.waiting) {
            m_levelsToShow[tree] = levels;
        }
        for (const NodeId tree : taken) {
            m_levelsToShow[tree] = levels + (isMerged ? 1 : 0);
        }
        handDownLevels();
        countColumns();

        // Each tree stands where it will hang, and one that is still to be taken has a place kept.
        std::vector<NodeId> places = taken;
        if (!taken.empty() && !isMerged) {
            places = m_forest[m_forest[taken.front()].parent].children;
            std::ranges::replace_if(
                places, [&](NodeId tree) { return std::ranges::count(taken, tree) == 0; }, noNode);
        }
        int areaColumns = 0;
        for (const NodeId tree : places) {
            areaColumns += tree == noNode ? 1 : m_columns[tree];
        }
        const qreal contentWidth = areaColumns * m_frame.columnWidth;
        m_frame.mergeArea = m_room;
        m_frame.mergeArea.setWidth(
            std::max(narrowestMergeArea, contentWidth + 2 * mergeAreaPadding));
        m_frame.mergeAreaPresence = 1;
        m_frame.rowStart = m_frame.mergeArea.right() + gapBeforeRow;
        m_frame.rowPresence = m_snapshot.waiting.empty() ? 0 : 1;

        qreal x = m_frame.mergeArea.center().x() - contentWidth / 2;
        for (const NodeId tree : places) {
            x = tree == noNode ? x + m_frame.columnWidth : plant(tree, x, isMerged ? 0 : 1);
        }
        x = m_frame.rowStart;
        for (const NodeId tree : m_snapshot.waiting) {
            x = plant(tree, x, 0) + m_treeGap;
        }
        m_frame.bounds.setRight(std::max(m_frame.bounds.right(), x - m_treeGap + margin));
        growTrees();
    }

    void placeLooseRow()
    {
        int levels = 1;
        for (const NodeId tree : m_snapshot.waiting) {
            m_levelsToShow[tree] = m_forest.size();
            levels = std::max(levels, m_forest[tree].height);
        }
        handDownLevels();
        countColumns();
        const int count = m_forest.leafCount();
        m_frame.scale =
            std::min({largestScale, m_room.width() / (count * (narrowestColumn() + leafGap)),
                      (m_room.height() - 2 * margin) / (levels * closestLevels + leafHeight)});
        chooseColumnWidth(m_room.width() / count);
        chooseLevelHeight(m_room.height() - 2 * margin - leafHeight * m_frame.scale, levels);
        m_top = m_room.center().y() - (levels * m_levelHeight + leafHeight * m_frame.scale) / 2;
        qreal x = m_room.center().x() - count * m_frame.columnWidth / 2;
        for (const NodeId tree : m_snapshot.waiting) {
            x = plant(tree, x, 0);
        }
        growTrees();
    }

    /// The finished tree: whole if it can be read so, and otherwise folded.
    void placeWholeTree()
    {
        const NodeId root = m_forest.root();
        const int levels = m_forest[root].height;
        fitTree(m_forest.leafCount(), levels, levels, closestLevels);
        const bool hasCaptions = !m_run.alphabet().captions.isEmpty();
        if (m_frame.scale < (hasCaptions ? foldedTreeScale : smallestTreeScale) &&
            m_forest.symbolCount() > mostNeverFolded) {
            placeFolded(root);
            return;
        }
        m_levelsToShow[root] = levels;
        handDownLevels();
        plantInMiddle(root);
    }

    void placeFolded(NodeId root)
    {
        const qreal scale = foldedTreeScale * (m_run.alphabet().captions.isEmpty() ? 1 : 1.12);
        const qreal height =
            (m_room.height() - wayFromRootHeight) / scale - leafHeight - 1.9 * codeWordHeight;
        const NodeId focus = m_snapshot.opened != noNode ? m_snapshot.opened : m_snapshot.pathEnd;
        const Unfolded shown =
            unfold(m_forest, root, focus,
                   std::max(2 * m_run.radix(),
                            static_cast<int>(m_room.width() / (scale * narrowestColumn()))),
                   std::max(3, qRound(height / (foldedLevels * steepness()))));
        std::ranges::fill(m_levelsToShow, -1);
        m_levelsToShow[shown.top] = 0;
        for (const NodeId node : shown.open) {
            m_levelsToShow[node] = 1;
            for (const NodeId child : m_forest[node].children) {
                m_levelsToShow[child] = 0;
            }
        }
        if (shown.top != root) {
            m_frame.top = shown.top;
            m_room.setTop(m_room.top() + wayFromRootHeight);
        }
        fitTree(shown.columns, shown.levels,
                static_cast<int>(m_forest.pathTo(shown.top).size()) + shown.levels, foldedLevels);
        plantInMiddle(shown.top);
    }

    Frame withHighlights()
    {
        const BuildState& build = m_snapshot.build;
        for (NodeId node = 0; node < m_forest.size(); ++node) {
            m_frame.nodes[node].bit = build.isLabelled[node] ? 1 : 0;
            m_frame.nodes[node].codeWord =
                m_forest[node].symbol != noSymbol && build.hasCode[m_forest[node].symbol] ? 1 : 0;
        }
        for (const NodeId node : m_snapshot.active) {
            m_frame.nodes[node].emphasis = 1;
            m_frame.nodes[node].edgeLit = m_frame.nodes[node].edge;
        }
        for (const NodeId node : m_snapshot.rivals) {
            m_frame.nodes[node].rival = 1;
        }
        for (NodeId node : m_snapshot.faulty) {
            // The wedge stands in for what it hides.
            while (m_frame.nodes[node].presence == 0 && m_forest[node].parent != noNode) {
                node = m_forest[node].parent;
            }
            m_frame.nodes[node].fault = 1;
        }
        if (m_snapshot.cursor != noNode) {
            m_frame.nodes[m_snapshot.cursor].hasCursor = true;
        }
        for (NodeId node = m_snapshot.pathEnd; node != noNode; node = m_forest[node].parent) {
            m_frame.nodes[node].emphasis = 1;
            m_frame.nodes[node].edgeLit = m_frame.nodes[node].edge;
        }
        return std::move(m_frame);
    }

private:
    NodeId newestNode() const { return m_forest.leafCount() + m_snapshot.build.merges - 1; }
    /// Fewer where nodes have many children, or the stage is low.
    int levelsAboveFold() const
    {
        return std::clamp(4 - m_run.radix(), 0, m_room.height() < 220 ? 1 : 2);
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
    qreal narrowestColumn() const { return m_frame.leafWidth + leafGap; }

    /// Many edges from one node need more height between them.
    qreal steepness() const { return m_run.radix() > 2 ? 1.25 : 1; }

    void fitTree(int count, int levels, int longestWord, qreal closest)
    {
        const bool wordsAreLong = longestWord * narrowestBit > m_room.width() / count - 6;
        const qreal ends = leafHeight + codeWordHeight * (wordsAreLong ? 1.9 : 1);
        m_frame.scale = std::min({largestScale, m_room.width() / (count * narrowestColumn()),
                                  m_room.height() / (levels * closest * steepness() + ends)});
        chooseColumnWidth(m_room.width() / count);
        const qreal flatColumn = 2 * m_frame.leafWidth + flatColumnExtra;
        const qreal flatScale = std::min({largestScale, m_room.width() / (count * flatColumn),
                                          m_room.height() / (levels * flattestLevels + ends)});
        if (flatScale > 1.1 * m_frame.scale && m_run.radix() == 2) {
            m_frame.scale = flatScale;
            m_frame.columnWidth = flatColumn * flatScale;
        }
        m_frame.wordColumns = wordsAreLong ? 2 : 1;
        chooseLevelHeight(m_room.height() - ends * m_frame.scale, levels);
        m_top = m_room.center().y() - (levels * m_levelHeight + ends * m_frame.scale) / 2;
    }

    void plantInMiddle(NodeId top)
    {
        countColumns();
        plant(top, m_room.center().x() - m_columns[top] * m_frame.columnWidth / 2, 0);
        growTrees();
        if (m_frame.wordColumns > 1) {
            staggerWords();
        }
    }

    /// Of two leaves side by side, the second has its code word a line lower.
    void staggerWords()
    {
        std::vector<NodeLook*> shown;
        for (NodeLook& look : std::span(m_frame.nodes).first(m_forest.symbolCount())) {
            if (look.presence > 0) {
                shown.push_back(&look);
            }
        }
        std::ranges::sort(shown, {}, [](const NodeLook* look) { return look->centre.x(); });
        for (std::size_t index = 1; index < shown.size(); ++index) {
            shown[index]->hasLowWord =
                shown[index - 1]->level == shown[index]->level && !shown[index - 1]->hasLowWord;
        }
    }

    /// Nodes widen for long names and numbers. The first few hundred are sample enough.
    void measureNodes()
    {
        constexpr int sample = 300;
        qsizetype sign = 0;
        qsizetype leafDigits = 0;
        qsizetype innerDigits = 0;
        for (NodeId leaf = 0; leaf < std::min(sample, m_forest.symbolCount()); ++leaf) {
            sign = std::max(sign, terminalWidth(symbolSign(m_run.alphabet().symbols[leaf].text)));
            leafDigits = std::max(leafDigits, m_run.weightOf(leaf).size());
            innerDigits =
                std::max(innerDigits, m_run.weightOf(std::max(0, m_forest.root() - leaf)).size());
        }
        innerDigits = m_run.alphabet().captions.isEmpty() ? innerDigits : 0;
        const auto widthFor = [](qsizetype characters, qreal each) {
            return 10 + each * static_cast<qreal>(characters);
        };
        m_frame.leafWidth = std::clamp(
            std::max({widthFor(sign, 13), widthFor(leafDigits, 9), widthFor(innerDigits, 8)}),
            leafHeight, 140.0);
        m_frame.innerWidth = std::clamp(widthFor(innerDigits, 14), nodeMeasure::innerHeight,
                                        m_frame.leafWidth + leafGap - 1);
    }

    void chooseColumnWidth(qreal available)
    {
        // A small tree spreads out, but not so far that its edges lie flat.
        m_frame.columnWidth =
            std::min(available, (m_frame.leafWidth + 76) * std::max(m_frame.scale, 0.7));
    }

    void chooseLevelHeight(qreal available, int levels)
    {
        m_levelHeight = std::min(available / std::max(1, levels),
                                 farthestLevels * std::max(m_frame.scale, 0.6));
    }

    /// Makes room for the tallest merge so far, so that the view does not swing in and out.
    void fitRow()
    {
        int levels = std::min(2, m_forest[m_forest.root()].height);
        for (int taken = 0; taken < m_snapshot.build.extractions; ++taken) {
            levels =
                std::max(levels, m_forest[m_forest[m_run.trace().takenOrder[taken]].parent].height);
        }
        m_top = m_room.top() + captionHeight;
        const qreal width = m_room.width() - narrowestMergeArea - gapBeforeRow;
        qreal height = m_room.bottom() - mergeAreaPadding - m_top;
        int columns = m_forest.leafCount();
        const auto scale = [&] {
            return std::min({largestScale, width / (columns * narrowestColumn()),
                             height / (levels * closestLevels + leafHeight)});
        };
        m_isFolded = scale() < smallestRowScale && columns > fewestFolded;
        if (m_isFolded) {
            levels = levelsAboveFold() + 1;
            columns = std::max(static_cast<int>(std::pow(m_run.radix(), levels)),
                               static_cast<int>(width / (readableScale * narrowestColumn())));
            height *= 1 - nodeMeasure::foldHeight / (levels * closestLevels + leafHeight);
        }
        m_frame.scale = scale();
        m_frame.columnWidth = std::min(width / columns, (m_frame.leafWidth + 56) * largestScale);
        m_treeGap = std::min(width / columns - m_frame.columnWidth, 0.3 * m_frame.columnWidth);
        chooseLevelHeight(height - leafHeight * m_frame.scale, levels);
    }

    /// Returns the tree's right edge.
    qreal plant(NodeId root, qreal left, int level)
    {
        m_left[root] = left;
        m_frame.nodes[root].level = level;
        m_frame.nodes[root].travels = std::ranges::count(m_snapshot.active, root) > 0;
        return left + m_columns[root] * m_frame.columnWidth;
    }

    // Children are older than their parents, so ids fall on the way down and rise on the way up.

    void handDownLevels()
    {
        for (NodeId node = newestNode(); node >= m_forest.leafCount(); --node) {
            for (const NodeId child : m_forest[node].children) {
                m_levelsToShow[child] = m_levelsToShow[node] - 1;
            }
        }
    }

    void countColumns()
    {
        for (NodeId node = 0; node <= newestNode(); ++node) {
            m_columns[node] = isOpen(node) || m_levelsToShow[node] < 0 ? 0 : 1;
            for (const NodeId child : m_forest[node].children) {
                m_columns[node] += m_columns[child];
            }
        }
    }

    bool isOpen(NodeId node) const { return !m_forest[node].isLeaf() && m_levelsToShow[node] > 0; }

    void growTrees()
    {
        std::vector<NodeLook>& looks = m_frame.nodes;
        for (NodeId node = newestNode(); node >= 0; --node) {
            if (m_levelsToShow[node] < 0) {
                continue;
            }
            qreal left = m_left[node];
            for (const NodeId child : m_forest[node].children) {
                m_left[child] = left;
                left += m_columns[child] * m_frame.columnWidth;
                looks[child].level = looks[node].level + 1;
                looks[child].travels = looks[node].travels;
                looks[child].edge = isOpen(node) ? 1 : 0;
            }
        }
        for (NodeId node = 0; node <= newestNode(); ++node) {
            const std::vector<NodeId>& children = m_forest[node].children;
            const qreal x =
                isOpen(node)
                    ? (looks[children.front()].centre.x() + looks[children.back()].centre.x()) / 2
                    : m_left[node] + m_frame.columnWidth / 2;
            looks[node].centre = {x, m_top + leafHeight * m_frame.scale / 2 +
                                         looks[node].level * m_levelHeight};
            looks[node].presence = m_levelsToShow[node] >= 0 ? 1 : 0;
            looks[node].fold = m_levelsToShow[node] == 0 && !children.empty() ? 1 : 0;
        }
    }

    const Run& m_run;
    const Forest& m_forest;
    const Snapshot& m_snapshot;
    QRectF m_room;
    Frame m_frame;
    /// By node: the left edge of its leaves' columns.
    std::vector<qreal> m_left;
    std::vector<int> m_columns;
    /// By node: how many levels below it are shown; negative where it is hidden itself.
    std::vector<int> m_levelsToShow;
    bool m_isFolded = false;
    qreal m_top = 0;
    qreal m_levelHeight = 0;
    qreal m_treeGap = 0;
};

/// The root of the tree that `node` is in so far.
NodeId treeOver(const Forest& forest, const Snapshot& snapshot, NodeId node)
{
    while (forest[node].parent != noNode &&
           forest[node].parent < forest.leafCount() + snapshot.build.merges) {
        node = forest[node].parent;
    }
    return node;
}

} // namespace

Frame frameOf(const Timeline& timeline, const Snapshot& snapshot, QSizeF stage)
{
    Layout layout(*timeline.runAt(snapshot.step), snapshot, stage);
    if (snapshot.step < timeline.lastStep(Phase::Heap)) {
        layout.placeTallies();
    } else if (snapshot.build.isFinished) {
        layout.placeWholeTree();
    } else if (snapshot.opened != noNode) {
        layout.placeFolded(treeOver(timeline.run().forest(), snapshot, snapshot.opened));
    } else {
        layout.placeRow();
    }
    return layout.withHighlights();
}

Frame looseFrameOf(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    Layout layout(run, snapshot, stage);
    snapshot.build.isFinished ? layout.placeWholeTree() : layout.placeLooseRow();
    return layout.withHighlights();
}

} // namespace huffviz
