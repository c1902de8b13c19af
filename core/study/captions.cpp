#include "core/study/captions.h"

namespace huffviz {
namespace {

class CaptionedNodes : public TreeNodes {
public:
    CaptionedNodes(std::shared_ptr<const TreeNodes> nodes, Captions captions)
        : m_nodes(std::move(nodes)), m_captions(std::move(captions))
    {
    }

    NodeLabel label(NodeId node) const override
    {
        NodeLabel label = m_nodes->label(node);
        if (const auto found = m_captions.find(node); found != m_captions.end()) {
            label.word = found->second;
        }
        return label;
    }

    const Forest& forest() const override { return m_nodes->forest(); }
    QString describe(NodeId node) const override { return m_nodes->describe(node); }
    NodeId nodeOf(SymbolId symbol) const override { return m_nodes->nodeOf(symbol); }
    NodeId find(const QString& typed) const override { return m_nodes->find(typed); }

private:
    std::shared_ptr<const TreeNodes> m_nodes;
    Captions m_captions;
};

} // namespace

Tree withCaptions(Tree tree, Captions captions)
{
    tree.nodes = std::make_shared<const CaptionedNodes>(tree.nodes, std::move(captions));
    return tree;
}

} // namespace huffviz
