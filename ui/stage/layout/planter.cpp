#include "ui/stage/layout/planter.h"

#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

Planter::Planter(const Run& run, const Snapshot& snapshot, QSizeF stage)
    : m_run(run), m_forest(run.forest()), m_snapshot(snapshot),
      m_room(
          QRectF({0, 0}, stage.expandedTo({260, 100})).adjusted(margin, margin, -margin, -margin)),
      m_left(m_forest.size()), m_columns(m_forest.size()), m_levelsToShow(m_forest.size())
{
    m_frame.nodes.resize(m_forest.size());
    m_frame.leafCount = m_forest.leafCount();
    m_frame.bounds = QRectF({0, 0}, stage);
    measureNodes();
}

void Planter::measureNodes()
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

Frame Planter::withHighlights()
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

void Planter::chooseColumnWidth(qreal available)
{
    // A small tree spreads out, but not so far that its edges lie flat.
    m_frame.columnWidth =
        std::min(available, (m_frame.leafWidth + 76) * std::max(m_frame.scale, 0.7));
}

void Planter::chooseLevelHeight(qreal available, int levels)
{
    m_levelHeight =
        std::min(available / std::max(1, levels), farthestLevels * std::max(m_frame.scale, 0.6));
}

qreal Planter::plant(NodeId root, qreal left, int level)
{
    m_left[root] = left;
    m_frame.nodes[root].level = level;
    m_frame.nodes[root].travels = std::ranges::count(m_snapshot.active, root) > 0;
    return left + m_columns[root] * m_frame.columnWidth;
}

// Children are older than their parents, so ids fall on the way down and rise on the way up.

void Planter::handDownLevels()
{
    for (NodeId node = newestNode(); node >= m_forest.leafCount(); --node) {
        for (const NodeId child : m_forest[node].children) {
            m_levelsToShow[child] = m_levelsToShow[node] - 1;
        }
    }
}

void Planter::countColumns()
{
    for (NodeId node = 0; node <= newestNode(); ++node) {
        m_columns[node] = isOpen(node) || m_levelsToShow[node] < 0 ? 0 : 1;
        for (const NodeId child : m_forest[node].children) {
            m_columns[node] += m_columns[child];
        }
    }
}

void Planter::growTrees()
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

} // namespace huffviz
