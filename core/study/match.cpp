#include "core/study/match.h"

#include <QHash>
#include <queue>

#include <ranges>
#include <set>

namespace huffviz {
namespace {

class Matcher {
public:
    Matcher(const WeighedTree& code, const Run& run)
        : m_code(code), m_tree(code.tree), m_run(run), m_rules(run.rules())
    {
    }

    Match match() const
    {
        const std::vector<NodeId> merges = mergesInOrder();
        Match result{.flaw = firstFlaw(merges)};
        if (!result.flaw) {
            result.choices = choicesFor(merges);
            findOtherMerge(merges, result);
        }
        return result;
    }

private:
    const Weight& weightOf(NodeId node) const { return m_code.weights[node]; }

    /// From left to right, with noNode for each unused branch.
    std::vector<NodeId> branchesOf(NodeId node) const
    {
        std::vector<NodeId> branches;
        for (int digit = 0; digit < m_rules.radix; ++digit) {
            const NodeId child = m_tree.child(node, static_cast<char>('0' + digit));
            branches.push_back(child != noNode && weightOf(child) > 0 ? child : noNode);
        }
        if (m_rules.leftBit == 1) {
            std::ranges::reverse(branches);
        }
        return branches;
    }

    /// The lightest first; equal ones so that the rule of sides puts them where they are.
    std::vector<NodeId> takenFor(NodeId node) const
    {
        std::vector<NodeId> taken = branchesOf(node);
        std::erase(taken, noNode);
        if (m_rules.left == Left::Heavier) {
            std::ranges::reverse(taken);
        }
        std::ranges::stable_sort(taken, {},
                                 [&](NodeId child) -> const Weight& { return weightOf(child); });
        return taken;
    }

    /// Merges grow in weight, so that is the only order that could be right. It is found from the
    /// root down, so that equal nodes are made in the order in which they are taken, as in a queue.
    std::vector<NodeId> mergesInOrder() const
    {
        struct Waiting {
            NodeId node;
            int seen;
        };
        const auto isEarlier = [&](const Waiting& a, const Waiting& b) {
            return weightOf(a.node) != weightOf(b.node) ? weightOf(a.node) < weightOf(b.node)
                                                        : a.seen > b.seen;
        };
        std::priority_queue<Waiting, std::vector<Waiting>, decltype(isEarlier)> pending(isEarlier);
        std::vector<NodeId> merges;
        int seen = 0;
        for (pending.push({CodeTree::root, seen}); !pending.empty();) {
            merges.push_back(pending.top().node);
            pending.pop();
            const std::vector<NodeId> taken = takenFor(merges.back());
            for (const NodeId child : std::views::reverse(taken)) {
                if (m_tree[child].words.empty()) {
                    pending.push({child, ++seen});
                }
            }
        }
        std::ranges::reverse(merges);
        return merges;
    }

    std::optional<Flaw> firstFlaw(const std::vector<NodeId>& merges) const
    {
        // Only the first merge has unused branches: those of the dummies.
        int dummies = dummyCount(m_run.alphabet().size(), m_rules.radix);
        std::set<std::pair<Weight, NodeId>> waiting;
        for (NodeId node = 0; node < m_tree.size(); ++node) {
            if (m_code.symbolAt(node) != noSymbol) {
                waiting.emplace(weightOf(node), node);
            }
        }
        for (const NodeId merge : merges) {
            const std::vector<NodeId> taken = takenFor(merge);
            if (m_rules.radix - std::ssize(taken) > std::exchange(dummies, 0)) {
                return Flaw{merge};
            }
            for (const NodeId child : taken) {
                waiting.erase({weightOf(child), child});
            }
            if (!waiting.empty() && waiting.begin()->first < weightOf(taken.back())) {
                return Flaw{merge, waiting.begin()->second};
            }
            waiting.emplace(weightOf(merge), merge);
        }
        return std::nullopt;
    }

    /// By node of the code tree: its leaf in the run, or noNode.
    std::vector<NodeId> leavesInRun() const
    {
        std::vector<NodeId> ids(m_tree.size(), noNode);
        for (NodeId node = 0; node < m_tree.size(); ++node) {
            if (const SymbolId symbol = m_code.symbolAt(node); symbol != noSymbol) {
                ids[node] = m_run.forest().leafOf(symbol);
            }
        }
        return ids;
    }

    Choices choicesFor(const std::vector<NodeId>& merges) const
    {
        const Forest& forest = m_run.forest();
        std::vector<NodeId> ids = leavesInRun();
        Choices choices{.areMatched = true};
        for (NodeId dummy = forest.symbolCount(); dummy < forest.leafCount(); ++dummy) {
            choices.taken.push_back(dummy);
        }
        NodeId nextDummy = forest.symbolCount();
        NodeId nextMerge = forest.leafCount();
        for (const NodeId merge : merges) {
            for (const NodeId child : takenFor(merge)) {
                choices.taken.push_back(ids[child]);
            }
            ids[merge] = nextMerge++;
            for (const NodeId branch : branchesOf(merge)) {
                choices.children[ids[merge]].push_back(branch == noNode ? nextDummy++
                                                                        : ids[branch]);
            }
        }
        return choices;
    }

    void findOtherMerge(const std::vector<NodeId>& merges, Match& result) const
    {
        std::vector<NodeId> ids = leavesInRun();
        for (const NodeId merge : merges) {
            const std::vector<NodeId> taken = takenFor(merge);
            const auto parentInRun = [&](NodeId child) {
                return m_run.forest()[ids[child]].parent;
            };
            ids[merge] = parentInRun(taken.front());
            if (std::ranges::count(taken, ids[merge], parentInRun) != std::ssize(taken) ||
                m_run.forest()[ids[merge]].weight != weightOf(merge)) {
                result.firstOtherMerge = merge;
                result.mergeInItsPlace = parentInRun(std::ranges::min(taken, {}, parentInRun));
                return;
            }
        }
    }

    const WeighedTree& m_code;
    const CodeTree& m_tree;
    const Run& m_run;
    const Rules& m_rules;
};

} // namespace

WeighedTree::WeighedTree(CodeWords words, const Alphabet* alphabet)
    : tree(std::move(words)), weights(tree.size())
{
    const auto index = alphabet == nullptr ? QHash<QStringView, SymbolId>() : alphabet->index();
    for (int word = 0; word < std::ssize(tree.words()); ++word) {
        symbols.push_back(index.value(tree.words()[word].symbol, noSymbol));
        if (symbols.back() != noSymbol) {
            weights[tree.nodeOf(word)] += alphabet->symbols[symbols.back()].weight;
        }
    }
    for (NodeId node = tree.size() - 1; node > CodeTree::root; --node) {
        weights[tree[node].parent] += weights[node];
    }
}

Match matchCode(const WeighedTree& code, const Run& run)
{
    return Matcher(code, run).match();
}

std::optional<Rules> rulesGiving(const Code& code, const Run& run)
{
    constexpr int mostSymbols = 300;
    if (run.alphabet().size() > mostSymbols) {
        return std::nullopt;
    }
    Rules rules = run.rules();
    for (const Ties ties : {Ties::LeafFirst, Ties::MergedFirst, Ties::Heap, Ties::HeapInsert}) {
        for (const Order order : {Order::Input, Order::Reverse, Order::Alphabetical}) {
            // Turning both the sides and the labels changes no code word.
            for (const Left left : {Left::Lighter, Left::Heavier}) {
                rules.ties = ties;
                rules.order = order;
                rules.left = left;
                if (runHuffman(run.alphabet(), rules).code == code) {
                    return rules;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace huffviz
