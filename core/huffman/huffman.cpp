#include "core/huffman/huffman.h"

#include "core/huffman/min_heap.h"

namespace huffviz {
namespace {

void buildTree(const Alphabet& alphabet, const Rules& rules, Forest& forest, EventLog& log)
{
    MinHeap heap(forest, rules.ties, log);
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        heap.append(forest.addLeaf(symbol, alphabet.symbols[symbol].weight));
    }
    heap.heapify();

    while (heap.size() > 1) {
        const NodeId lighter = heap.extractMin();
        const NodeId heavier = heap.extractMin();
        const NodeId parent = forest.merge(lighter, heavier);
        log.record(Merged{parent});
        heap.insert(parent);
    }
    log.record(TreeFinished{heap.top()});
}

/// Walks depth first. The stack is ours, because a tree can be over a thousand levels deep.
Code assignCodes(const Forest& forest, EventLog& log)
{
    struct Visit {
        NodeId node;
        int depth;
    };
    Code code(forest.leafCount());
    std::string path;
    std::vector<Visit> pending{{forest.root(), 0}};
    log.record(WalkBegan{forest.root()});

    while (!pending.empty()) {
        const auto [id, depth] = pending.back();
        pending.pop_back();
        const Node& node = forest[id];
        if (depth > 0) {
            if (const int edgesUp = static_cast<int>(path.size()) - (depth - 1); edgesUp > 0) {
                path.resize(depth - 1);
                log.record(Ascended{node.parent, edgesUp});
            }
            path += forest.bitOf(id);
            log.record(Descended{id});
        }
        if (node.isLeaf()) {
            // A lone symbol has an empty path, and no message could be counted in empty words.
            code[node.symbol] = path.empty() ? "0" : path;
            log.record(Assigned{id});
        } else {
            pending.push_back({node.children.back(), depth + 1});
            pending.push_back({node.children.front(), depth + 1});
        }
    }
    return code;
}

std::vector<NodeId> takenOrderOf(const Trace& trace)
{
    std::vector<NodeId> order;
    for (int index = 0; index < trace.events.size(); ++index) {
        if (const auto* extracted = std::get_if<Extracted>(&trace.events[index])) {
            order.push_back(extracted->node);
        }
    }
    order.push_back(trace.forest.root());
    return order;
}

} // namespace

Trace runHuffman(const Alphabet& alphabet, const Rules& rules)
{
    Trace trace;
    buildTree(alphabet, rules, trace.forest, trace.events);
    trace.code = assignCodes(trace.forest, trace.events);
    trace.takenOrder = takenOrderOf(trace);
    return trace;
}

} // namespace huffviz
