// Why the two lightest? Merge in any way, swap any two nodes, and see the cost beside Huffman's.
#pragma once

#include "core/document/history.h"
#include "core/study/free_tree.h"
#include "ui/experiments/experiment.h"

namespace huffviz {

class BarsView;
class Button;
class Paragraphs;
class TreeBoard;

class GreedyExperiment : public Experiment {
    Q_OBJECT

public:
    GreedyExperiment(AppState& state, const Appearance& appearance);

    Fields fields() const override;
    void restore(const Fields& fields) override;
    QString nextMove() const override;
    void makeMove() override;
    bool takeBackMove() override;

private:
    const FreeTree& tree() const { return m_history.current(); }
    void change(const std::function<void(FreeTree&)>& move);
    void pick(NodeId node);
    void pair(NodeId left, NodeId right);
    void showTree();
    void showArgument(const std::optional<std::pair<NodeId, NodeId>>& next);

    History<FreeTree> m_history;
    NodeId m_picked = noNode;
    int m_clickerMoves = 0;
    FormField* m_weights;
    TreeBoard* m_board;
    BarsView* m_costs;
    Paragraphs* m_argument;
    Button* m_undo;
    Button* m_finish;
    Button* m_exchange;
};

} // namespace huffviz
