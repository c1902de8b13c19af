#include "ui/stage/node_actions.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {

NodeId NodeActions::pickableOver(NodeId node) const
{
    if (!m_state.player().isAsking()) {
        return noNode;
    }
    while (node != noNode && std::ranges::count(m_state.snapshot().waiting, node) == 0) {
        node = m_state.run().forest()[node].parent;
    }
    return node;
}

bool NodeActions::isWedge(NodeId node) const
{
    return node != noNode && m_frame.target().nodes[node].fold > 0;
}

bool NodeActions::isRival(NodeId node) const
{
    return node != noNode && std::ranges::count(m_state.snapshot().rivals, node) > 0;
}

bool NodeActions::isSwappable(NodeId node) const
{
    return node != noNode && !m_state.player().isAsking() &&
           &m_state.run() == &m_state.timeline().run() && !m_state.run().forest()[node].isLeaf() &&
           m_frame.target().nodes[node].presence > 0 && m_frame.target().nodes[node].fold == 0;
}

void NodeActions::actOn(NodeId node)
{
    if (const NodeId tree = pickableOver(node); tree != noNode) {
        m_state.predict(tree);
    } else if (isRival(node)) {
        m_state.takeInstead(node);
    } else if (isWedge(node)) {
        m_state.unfold(node);
    } else if (isSwappable(node)) {
        m_state.swapChildren(node);
    }
}

QString NodeActions::describe(NodeId node) const
{
    const Run& run = m_state.run();
    const Alphabet& alphabet = run.alphabet();
    const SymbolId symbol = run.forest()[node].symbol;
    const QString weight = exactWeight(run.forest()[node].weight, alphabet.scale);
    if (isRival(node)) {
        return Tr::tr("Ties with the tree that was taken. Click to take this one instead.");
    }
    if (run.forest()[node].isDummy()) {
        return Tr::tr("A dummy of weight 0, so that every merge takes %1 trees").arg(run.radix());
    }
    if (isWedge(node)) {
        QStringList names;
        for (const SymbolId under : run.forest().symbolsUnder(node, 3)) {
            names << symbolInSentence(alphabet.symbols[under].text);
        }
        return Tr::tr("%1 of weight %2, such as %3. Click to open.")
            .arg(symbolsPhrase(run.forest()[node].symbolCount), weight, listPhrase(names));
    }
    if (symbol == noSymbol) {
        return (isSwappable(node) ? Tr::tr("Weight %1. Click to swap its sides.")
                                  : Tr::tr("Weight %1"))
            .arg(weight);
    }
    const QString name = symbolInSentence(alphabet.symbols[symbol].text);
    return m_state.snapshot().build.hasCode[symbol]
               ? Tr::tr("%1: weight %2, code word %3").arg(name, weight, run.codeWord(symbol))
               : Tr::tr("%1: weight %2").arg(name, weight);
}

QString NodeActions::spokenName(NodeId node) const
{
    const Node& tree = m_state.run().forest()[node];
    if (tree.isLeaf() || isWedge(node)) {
        return describe(node);
    }
    QStringList children;
    for (const NodeId child : tree.children) {
        children << nameOfTree(m_state.run(), child);
    }
    return Tr::tr("Weight %1, over %2").arg(m_state.run().weightOf(node), listPhrase(children));
}

} // namespace huffviz
