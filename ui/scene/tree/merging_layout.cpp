// While the trees are merged: those that are taken stand large in an area on the left, and the
// others wait beside it, on as many lines as they need.
#include "core/text/language.h"
#include "ui/scene/tree/flow.h"
#include "ui/scene/tree/tree_layout.h"

namespace huffviz {
namespace {

class MergingLayout : public TreeLayout {
public:
    using TreeLayout::TreeLayout;

    void placeMerging()
    {
        const Plan plan = m_tree.taken.empty() ? idlePlan() : takingPlan();
        m_frame.mergeArea = m_room;
        m_frame.mergeArea.setWidth(plan.areaWidth);
        m_frame.mergeAreaOpacity = plan.areaWidth > 0 ? 1 : 0;
        if (!m_tree.taken.empty()) {
            placePair(plan.pair, pairRoom(plan.areaWidth));
        }
        if (!m_tree.roots.empty()) {
            placeWaiting(plan.waiting, waitingRoom(plan.areaWidth));
            writeCaptions(plan.waiting);
        }
    }

private:
    static constexpr qreal narrowestArea = 164;
    static constexpr qreal areaPadding = 8;
    static constexpr qreal gapBesideArea = 12;
    static constexpr qreal captionBand = 32;
    static constexpr qreal tightestLevels = 68;
    static constexpr qreal steepLevels = 84;
    static constexpr qreal smallestWaiting = 0.36;
    /// A pair that would be smaller than the first is folded, to no less than the second.
    static constexpr qreal smallestWholePair = 0.38;
    static constexpr qreal smallestFoldedPair = 0.62;

    /// The trees that are taken, under the parent that they have or will get.
    struct Pair {
        Extent extent;
        qreal scale = largestScale;
        int depth = everyLevel;
    };

    struct Plan {
        qreal areaWidth = 0;
        Flow waiting;
        Pair pair;
    };

    Spacing spacing() const
    {
        return {narrowestColumn(), m_frame.radix > 2 ? steepLevels : tightestLevels};
    }

    /// The last merges of such an alphabet can still be shown whole, if the room is shared well.
    bool isSmallAlphabet() const
    {
        return m_forest.leafCount() * narrowestColumn() *
                   std::max(smallestWholePair, m_smallestScale) <=
               m_room.width();
    }

    qreal usualAreaWidth() const
    {
        const qreal share = isSmallAlphabet() ? 0.32 : 0.42;
        const qreal forLeaves =
            m_frame.radix * (narrowestColumn() + leafGap) * smallestFoldedPair + 2 * areaPadding;
        return std::max(
            {narrowestArea, share * m_room.width(), std::min(forLeaves, 0.6 * m_room.width())});
    }

    QRectF pairRoom(qreal areaWidth) const
    {
        return {m_room.left() + areaPadding, m_room.top() + captionBand,
                areaWidth - 2 * areaPadding, m_room.height() - captionBand - areaPadding};
    }

    QRectF waitingRoom(qreal areaWidth) const
    {
        return m_room.adjusted(areaWidth > 0 ? areaWidth + gapBesideArea : 0, captionBand, 0, 0);
    }

    Flow flowBeside(qreal areaWidth, std::vector<NodeId> roots, qreal largest = 1) const
    {
        if (std::ssize(m_tree.roots) < m_tree.rootCount && std::ssize(roots) > mostOfMany) {
            roots.resize(mostOfMany);
        }
        // Many trees start smaller, because they would have to shrink soon.
        constexpr int few = 12;
        largest = std::min(largest, m_forest.leafCount() > few ? 0.8 : 0.9);
        return flowOf(
            m_forest, roots,
            {waitingRoom(areaWidth).size().expandedTo({narrowestColumn(), leafHeight / 2}),
             spacing(), largest, std::max(smallestWaiting, m_smallestScale),
             !m_tree.areRootsSorted});
    }

    NodeId parentOfTaken() const
    {
        const NodeId taken = std::ranges::max(m_tree.taken);
        return m_tree.isMerged ? taken : m_forest[taken].parent;
    }

    Pair pairIn(qreal areaWidth) const
    {
        const QRectF room = pairRoom(areaWidth);
        const NodeId parent = parentOfTaken();
        // A leaf that is taken has a ring around it.
        const bool hasLeaf = std::ranges::any_of(
            m_forest[parent].children, [this](NodeId child) { return m_forest[child].isLeaf(); });
        const qreal column = narrowestColumn() + (hasLeaf ? leafGap : 0);
        const auto pairTo = [&](int depth) {
            const Extent extent = extentOf(m_forest, parent, depth);
            // Only a pair that would be small gives up the room for its digits.
            const qreal tight = room.height() / spacing().heightOf(extent);
            const qreal airy = room.height() / Spacing{.level = steepLevels}.heightOf(extent);
            return Pair{extent,
                        std::min({largestScale, room.width() / (extent.columns * column), tight,
                                  std::max(airy, smallestFoldedPair)}),
                        depth};
        };
        const qreal smallest =
            isSmallAlphabet() ? std::max(smallestWholePair, m_smallestScale) : smallestFoldedPair;
        if (m_forest[parent].symbolCount * narrowestColumn() * smallest <= room.width()) {
            if (const Pair whole = pairTo(everyLevel); whole.scale >= smallest) {
                return whole;
            }
        }
        Pair pair = pairTo(1);
        while (pair.extent.isFolded && pairTo(pair.depth + 1).scale >= smallestFoldedPair) {
            pair = pairTo(pair.depth + 1);
        }
        return pair;
    }

    /// The waiting trees, with places kept for others. While trees are being taken, their places
    /// stay empty. Once all are, the rest move up and leave a place for the parent. So the waiting
    /// trees move only once for each merge.
    std::vector<NodeId> seating() const
    {
        std::vector<NodeId> seats = m_tree.roots;
        if (m_tree.nextPlace >= 0) {
            seats.insert(seats.begin() + m_tree.nextPlace, parentOfTaken());
        } else if (m_tree.areRootsSorted && !m_tree.isMerged) {
            std::ranges::copy_if(m_tree.taken, std::inserter(seats, seats.begin()),
                                 [](NodeId node) { return node != noNode; });
        }
        return seats;
    }

    /// Higher is better. Whole trees count for more than folded ones of any size.
    static qreal worthOf(qreal scale, bool isFolded, int depth)
    {
        return isFolded ? 0.15 + 0.02 * depth : scale;
    }

    static qreal worthOf(const Flow& flow)
    {
        return flow.lines.empty() ? 1 : worthOf(flow.scale, flow.isFolded(), flow.depth);
    }

    /// That of whichever side is worse off, where the pair should be the larger.
    static qreal worthOf(const Plan& plan)
    {
        constexpr qreal pairLead = 1.3;
        const qreal pair = worthOf(plan.pair.scale, plan.pair.extent.isFolded, plan.pair.depth);
        return std::min(pair / pairLead, worthOf(plan.waiting)) + 0.1 * pair;
    }

    /// The last few trees get the empty area's room, if they would be small without it.
    Plan idlePlan() const
    {
        constexpr int lastFew = 4;
        constexpr qreal comfortable = 0.55;
        Plan usual{usualAreaWidth(), flowBeside(usualAreaWidth(), m_tree.roots)};
        if (!isSmallAlphabet() || m_tree.rootCount > lastFew ||
            worthOf(usual.waiting) >= comfortable) {
            return usual;
        }
        Plan wide{0, flowBeside(0, m_tree.roots)};
        return worthOf(wide.waiting) > worthOf(usual.waiting) ? wide : usual;
    }

    /// The area keeps its usual width, unless a wider one is clearly better.
    Plan takingPlan() const
    {
        constexpr qreal largeEnough = 0.75;
        constexpr qreal clearlyBetter = 1.12;
        constexpr qreal widening = 0.04;
        constexpr int widerAreas = 12;
        if (m_tree.roots.empty()) {
            return {m_room.width(), {}, pairIn(m_room.width())};
        }
        const qreal usual = usualAreaWidth();
        Plan best{usual, flowBeside(usual, seating()), pairIn(usual)};
        const bool isWhole = !best.pair.extent.isFolded && !best.waiting.isFolded();
        if (!isSmallAlphabet() || (isWhole && best.pair.scale >= largeEnough)) {
            return best;
        }
        qreal toBeat = clearlyBetter * worthOf(best);
        for (int step = 0; step <= widerAreas; ++step) {
            const qreal width = usual + step * widening * m_room.width();
            if (waitingRoom(width).width() < narrowestColumn()) {
                break;
            }
            const Pair pair = pairIn(width);
            Plan plan{width, flowBeside(width, m_tree.roots, std::max(pair.scale, 0.5)), pair};
            if (plan.waiting.count == m_tree.rootCount && worthOf(plan) > toBeat) {
                toBeat = worthOf(plan);
                best = std::move(plan);
            }
        }
        return best;
    }

    /// A tree that is taken goes straight to where it will hang.
    void placePair(const Pair& pair, const QRectF& room)
    {
        m_frame.scale = pair.scale;
        chooseColumnWidth(room.width() / pair.extent.columns);
        const qreal ends = spacing().heightOf({.isFolded = pair.extent.isFolded}) * pair.scale;
        chooseLevelHeight(room.height() - ends, pair.extent.levels);
        m_top = room.center().y() - (pair.extent.levels * m_levelHeight + ends) / 2;
        Subtree subtree = gatherLevels(parentOfTaken(), pair.depth);
        for (Branch& branch : subtree) {
            branch.isHidden =
                !m_tree.isMerged &&
                (branch.parent > 0 ? subtree[branch.parent].isHidden
                                   : std::ranges::count(m_tree.taken, branch.look.id) == 0);
        }
        placeSubtree(std::move(subtree),
                     room.center().x() - pair.extent.columns * m_frame.columnWidth / 2, 0);
    }

    /// Spare room goes between the levels and the lines, and what is left of it around them.
    void placeWaiting(const Flow& flow, const QRectF& room)
    {
        constexpr qreal mostStretch = 1.3;
        constexpr qreal widestLineGap = 56;
        const qreal scale = flow.scale;
        const qreal stretch = std::min(mostStretch, room.width() / (flow.size.width() * scale));
        const auto lineCount = static_cast<int>(flow.lines.size());
        int levels = 0;
        for (const Flow::Line& line : flow.lines) {
            levels += line.extent.levels;
        }
        const qreal spare = room.height() / scale - flow.size.height();
        const qreal share = spare / (levels + 2 * lineCount);
        const Spacing roomy{narrowestColumn() * stretch,
                            spacing().level + std::min(share, farthestLevels - closestLevels)};
        const qreal lineGap = std::min(2 * share, widestLineGap);
        const qreal unused =
            spare - levels * (roomy.level - spacing().level) - (lineCount - 1) * lineGap;

        m_frame.scale = scale;
        m_frame.columnWidth = roomy.column * scale;
        m_levelHeight = roomy.level * scale;
        m_top = room.top() + unused * scale / 2;
        for (const Flow::Line& line : flow.lines) {
            ++m_line;
            placeLine(line, flow.depth, room.left(), Spacing::betweenTrees * stretch * scale);
            m_top += (roomy.heightOf(line.extent) + Spacing::betweenLines + lineGap) * scale;
        }
        m_frame.rowStart = room.left() + areaPadding;
    }

    void placeLine(const Flow::Line& line, int depth, qreal x, qreal gap)
    {
        for (const NodeId root : line.roots) {
            const Extent extent = extentOf(m_forest, root, depth);
            const qreal width = extent.columns * m_frame.columnWidth;
            if (std::ranges::count(m_tree.roots, root) > 0) {
                placeSubtree(gatherLevels(root, depth), x, 0);
            } else if (m_tree.nextPlace >= 0) {
                const Spacing levels{.level = m_levelHeight / m_frame.scale};
                m_frame.keptPlace = {x, m_top, width, levels.heightOf(extent) * m_frame.scale};
                m_frame.keptPlaceOpacity = 1;
            }
            x += width + gap;
        }
    }

    void writeCaptions(const Flow& flow)
    {
        const bool isCut = std::ssize(m_tree.roots) < m_tree.rootCount ||
                           std::ranges::none_of(
                               flow.lines,
                               [this](const Flow::Line& line) {
                                   return std::ranges::count(line.roots, m_tree.roots.back()) > 0;
                               });
        const QString count = formatCount(m_tree.rootCount);
        m_frame.rowOpacity = 1;
        if (m_tree.areRootsSorted) {
            m_frame.rowCaptions << (isCut ? Tr::tr("The lightest of %1 waiting").arg(count)
                                          : Tr::tr("Waiting, lightest first"));
        }
        m_frame.rowCaptions << (isCut ? Tr::tr("%1 waiting").arg(count) : Tr::tr("Waiting"));
    }
};

} // namespace

Frame mergingFrame(const Tree& tree, QSizeF stage, qreal smallestText)
{
    MergingLayout layout(tree, stage, smallestText);
    layout.placeMerging();
    return layout.withMarks();
}

} // namespace huffviz
