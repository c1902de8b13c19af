// One tree, alone on the stage.
#include "ui/stage/layout/folding.h"
#include "ui/stage/layout/planter.h"

#include <cmath>

namespace huffviz {
namespace {

constexpr qreal narrowestBit = 6.5;
/// Keeps the way from the root clear of the stage's buttons.
constexpr qreal buttonRowHeight = 26;

// At a scale of 1.
/// Where columns are wide, an edge runs sideways and needs little height.
constexpr qreal flattestLevels = 44;
constexpr qreal flatColumnExtra = 40;
constexpr qreal codeWordHeight = 28;
constexpr qreal foldedLevels = 72;

/// A tree that would be smaller than the first is folded, to about the second.
constexpr qreal smallestTreeScale = 0.36;
constexpr qreal foldedTreeScale = 0.58;

/// The root of the tree that `node` is in so far.
NodeId treeOver(const Forest& forest, const Snapshot& snapshot, NodeId node)
{
    while (forest[node].parent != noNode &&
           forest[node].parent < forest.leafCount() + snapshot.build.merges) {
        node = forest[node].parent;
    }
    return node;
}

class TreeLayout : public Planter {
public:
    using Planter::Planter;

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
            (m_room.height() - buttonRowHeight) / scale - leafHeight - 1.9 * codeWordHeight;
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
            m_room.setTop(m_room.top() + buttonRowHeight);
        }
        fitTree(shown.columns, shown.levels,
                static_cast<int>(m_forest.pathTo(shown.top).size()) + shown.levels, foldedLevels);
        plantInMiddle(shown.top);
    }

private:
    /// Many edges from one node need more height between them.
    qreal steepness() const { return m_run.radix() > 2 ? 1.25 : 1; }

    void fitTree(int leaves, int levels, int longestWord, qreal closest)
    {
        const bool wordsAreLong = longestWord * narrowestBit > m_room.width() / leaves - 6;
        // A long word reaches half a column past its own, on either side.
        const int count = leaves + (wordsAreLong ? 1 : 0);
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
};

} // namespace

Frame treeFrame(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    TreeLayout layout(run, snapshot, stage);
    snapshot.build.isFinished
        ? layout.placeWholeTree()
        : layout.placeFolded(treeOver(run.forest(), snapshot, snapshot.opened));
    return layout.withHighlights();
}

} // namespace huffviz
