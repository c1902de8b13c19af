#include "core/study/code_nodes.h"

#include "core/input/message.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <ranges>

namespace huffviz {
namespace {

/// The edges that tell what is wrong: from a marked word down to one that it begins, or to the
/// unused branch of a node that is marked alone.
std::vector<NodeId> edgesAmong(const Forest& forest, const std::vector<NodeId>& marked)
{
    std::vector<NodeId> edges;
    const std::set<NodeId> isMarked(marked.begin(), marked.end());
    if (marked.size() == 1) {
        std::ranges::copy_if(forest[marked.front()].children, std::back_inserter(edges),
                             [&](NodeId child) { return forest[child].isDummy(); });
    } else if (marked.size() == 2 && forest.isUnder(marked.back(), marked.front())) {
        for (NodeId node = marked.back(); node != marked.front(); node = forest[node].parent) {
            edges.push_back(node);
        }
    } else {
        std::ranges::copy_if(marked, std::back_inserter(edges),
                             [&](NodeId node) { return isMarked.contains(forest[node].parent); });
    }
    return edges;
}

} // namespace

CodeNodes::CodeNodes(std::shared_ptr<const CodeTree> code, std::vector<Word> words,
                     const Rules& rules, std::function<QString(NodeId)> weightOf)
    : m_code(std::move(code)), m_words(std::move(words)), m_weightOf(std::move(weightOf)),
      m_nodeFor(m_code->size(), noNode)
{
    // A forest has its leaves first, and then every child before its parent.
    const CodeTree& tree = *m_code;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (tree[node].children.empty()) {
            m_nodeFor[node] = m_forest.addLeaf(m_forest.symbolCount(), 0);
            m_codeNodes.push_back(node);
        }
    }
    NodeId nextUnused = m_forest.size();
    const int innerCount = tree.size() - m_forest.size();
    for (int unused = innerCount * rules.radix - (tree.size() - 1); unused > 0; --unused) {
        m_forest.addDummy();
        m_codeNodes.push_back(noNode);
    }
    for (NodeId node = tree.size() - 1; node >= 0; --node) {
        if (tree[node].children.empty()) {
            continue;
        }
        std::vector<NodeId> children;
        for (int place = 0; place < rules.radix; ++place) {
            const int digit = rules.leftBit == 0 ? place : rules.radix - 1 - place;
            const NodeId child = tree.child(node, static_cast<char>('0' + digit));
            children.push_back(child == noNode ? nextUnused++ : m_nodeFor[child]);
        }
        m_nodeFor[node] = m_forest.merge(std::move(children), rules.leftBit);
        m_codeNodes.push_back(node);
    }
}

NodeLabel CodeNodes::label(NodeId node) const
{
    constexpr std::size_t mostTiles = 3;
    const NodeId codeNode = m_codeNodes[node];
    const std::string path = m_forest.pathTo(node);
    NodeLabel label{.key = std::hash<std::string>()(path), .hasDigit = true};
    if (codeNode == noNode) {
        label.kind = NodeLabel::Kind::Unused;
        return label;
    }
    const std::vector<int>& words = (*m_code)[codeNode].words;
    if (words.empty()) {
        label.figure = m_weightOf ? m_weightOf(codeNode) : QString();
        return label;
    }
    for (const int word : words | std::views::take(mostTiles)) {
        label.tiles.push_back(m_words[word].tile);
    }
    // A symbol keeps its key when it gets another word, and so moves to its new place.
    const SymbolId symbol = label.tiles.front().symbol;
    label.key = symbol == noSymbol ? label.key : keyOfSymbol(symbol);
    label.kind = NodeLabel::Kind::Symbols;
    label.figure = words.size() == 1 ? m_words[words.front()].figure : QString();
    label.word = QString::fromStdString(path);
    return label;
}

QString CodeNodes::describe(NodeId node) const
{
    const NodeId codeNode = m_codeNodes[node];
    QStringList names;
    for (const int word : codeNode == noNode ? std::vector<int>() : (*m_code)[codeNode].words) {
        names << m_words[word].name;
    }
    return describePath(m_forest.pathTo(node), names.empty() ? QString() : shortListPhrase(names),
                        codeNode == noNode);
}

NodeId CodeNodes::nodeOf(SymbolId symbol) const
{
    const auto word =
        std::ranges::find(m_words, symbol, [](const Word& each) { return each.tile.symbol; });
    return symbol == noSymbol || word == m_words.end()
               ? noNode
               : nodeFor(m_code->nodeOf(static_cast<int>(word - m_words.begin())));
}

NodeId CodeNodes::find(const QString& typed) const
{
    Alphabet signs;
    for (const Word& word : m_words) {
        signs.symbols.push_back({word.tile.text, 1});
    }
    int found = findSymbol(signs, typed);
    for (int word = 0; found == noSymbol && !typed.isEmpty() && word < signs.size(); ++word) {
        found = m_words[word].name.contains(typed, Qt::CaseInsensitive) ? word : noSymbol;
    }
    return found == noSymbol ? noNode : nodeFor(m_code->nodeOf(found));
}

Tree treeOf(const std::shared_ptr<const Judgement>& judgement, const std::vector<NodeId>& marked,
            const std::shared_ptr<const Alphabet>& alphabet, const Rules& rules)
{
    const WeighedTree& code = judgement->code;
    std::vector<CodeNodes::Word> words;
    for (const CodeWord& word : code.tree.words()) {
        const auto index = static_cast<SymbolId>(words.size());
        const SymbolId symbol = alphabet ? code.symbols[index] : index;
        words.push_back({{word.symbol, symbol},
                         alphabet && symbol != noSymbol
                             ? alphabet->format(alphabet->symbols[symbol].weight)
                             : QString(),
                         symbolInSentence(word.symbol)});
    }
    std::function<QString(NodeId)> weightOf;
    if (alphabet) {
        weightOf = [judgement, alphabet](NodeId node) {
            return alphabet->format(judgement->code.weights[node]);
        };
    }
    const auto nodes = std::make_shared<const CodeNodes>(
        std::shared_ptr<const CodeTree>(judgement, &code.tree), std::move(words), rules, weightOf);
    Tree tree{.nodes = nodes};
    for (const NodeId node : marked) {
        tree.active.push_back(nodes->nodeFor(node));
    }
    tree.activeEdges = edgesAmong(nodes->forest(), tree.active);
    if (judgement->missed != noNode) {
        tree.rivals = {nodes->nodeFor(judgement->missed)};
    }
    return tree;
}

} // namespace huffviz
