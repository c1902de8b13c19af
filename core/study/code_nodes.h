// Any code words as the nodes of a scene, with the branches that no word uses.
#pragma once

#include "core/scene/tree.h"
#include "core/study/check.h"

namespace huffviz {

class CodeNodes : public TreeNodes {
public:
    struct Word {
        Tile tile;
        /// Under the tile's sign: a weight, or what kind of symbol it is.
        QString figure;
        /// In a sentence.
        QString name;
    };

    /// `words` has an entry for each word of `code`. `weightOf` names the weight of a node of
    /// `code`, where there are weights.
    CodeNodes(std::shared_ptr<const CodeTree> code, std::vector<Word> words,
              const Rules& rules = {}, std::function<QString(NodeId)> weightOf = {});

    /// The node that stands for this one of the code's tree.
    NodeId nodeFor(NodeId codeNode) const
    {
        return codeNode == noNode ? noNode : m_nodeFor[codeNode];
    }

    const Forest& forest() const override { return m_forest; }
    NodeLabel label(NodeId node) const override;
    QString describe(NodeId node) const override;
    NodeId nodeOf(SymbolId symbol) const override;
    NodeId find(const QString& typed) const override;

private:
    std::shared_ptr<const CodeTree> m_code;
    std::vector<Word> m_words;
    std::function<QString(NodeId)> m_weightOf;
    Forest m_forest;
    std::vector<NodeId> m_nodeFor;
    /// By node: that of the code's tree, or noNode for an unused branch.
    std::vector<NodeId> m_codeNodes;
};

/// The tree of a judged code, with `marked` nodes of it lit. `alphabet` is null where the words
/// have no weights.
Tree treeOf(const std::shared_ptr<const Judgement>& judgement, const std::vector<NodeId>& marked,
            const std::shared_ptr<const Alphabet>& alphabet = {}, const Rules& rules = {});

} // namespace huffviz
