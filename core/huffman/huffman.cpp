#include "core/huffman/huffman.h"

#include "core/huffman/min_heap.h"
#include "core/huffman/two_queues.h"
#include "core/text/unicode.h"

#include <memory>
#include <numeric>
#include <ranges>

namespace huffviz {
namespace {

std::vector<NodeId> leftToRight(std::vector<NodeId> taken, NodeId parent, const Rules& rules,
                                const Choices& choices)
{
    if (const auto chosen = choices.children.find(parent);
        chosen != choices.children.end() && std::ranges::is_permutation(chosen->second, taken)) {
        return chosen->second;
    }
    if (rules.left == Left::Heavier) {
        std::ranges::reverse(taken);
    }
    return taken;
}

void buildTree(const Alphabet& alphabet, const Rules& rules, const Choices& choices, Queue& queue,
               Forest& forest, EventLog& log)
{
    for (const SymbolId symbol : symbolsByAge(alphabet, rules.order)) {
        queue.append(forest.addLeaf(symbol, alphabet.symbols[symbol].weight));
    }
    for (int dummy = 0; dummy < dummyCount(alphabet.size(), rules.radix); ++dummy) {
        queue.append(forest.addDummy());
    }
    queue.arrange();

    while (queue.size() > 1) {
        std::vector<NodeId> lightest(rules.radix); // Two, in a binary code.
        for (NodeId& tree : lightest) {
            tree = queue.extractMin();
        }
        const NodeId parent = forest.merge(
            leftToRight(std::move(lightest), forest.size(), rules, choices), rules.leftBit);
        log.record(Merged{parent});
        queue.insert(parent);
    }
    log.record(TreeFinished{forest.root()});
}

/// Walks depth first. The stack is ours, because a tree can be over a thousand levels deep.
Code assignCodes(const Forest& forest, EventLog& log)
{
    struct Visit {
        NodeId node;
        int depth;
    };
    Code code(forest.symbolCount());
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
            path += forest.digitOf(id);
            log.record(Descended{id});
        }
        if (node.symbol != noSymbol) {
            // A lone symbol has an empty path, but its code word needs a digit to be decoded.
            code[node.symbol] = path.empty() ? "0" : path;
            log.record(Assigned{id});
        }
        for (const NodeId child : std::views::reverse(node.children)) {
            pending.push_back({child, depth + 1});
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

Trace runWith(const Alphabet& alphabet, const Rules& rules, const Choices& choices)
{
    Trace trace{rules.structure};
    Precedence precedence(trace.forest, rules.ties, choices);
    std::unique_ptr<Queue> queue;
    if (rules.structure == Structure::Heap) {
        queue = std::make_unique<MinHeap>(std::move(precedence), trace.events);
    } else { // Two queues also give the order of a sorted column.
        queue = std::make_unique<TwoQueues>(std::move(precedence), trace.events);
    }
    buildTree(alphabet, rules, choices, *queue, trace.forest, trace.events);
    trace.code = assignCodes(trace.forest, trace.events);
    trace.takenOrder = takenOrderOf(trace);
    return trace;
}

} // namespace

std::vector<SymbolId> symbolsByAge(const Alphabet& alphabet, Order order)
{
    std::vector<SymbolId> symbols(alphabet.size());
    std::iota(symbols.begin(), symbols.end(), 0);
    if (order == Order::Reverse) {
        std::ranges::reverse(symbols);
    } else if (order == Order::Alphabetical) {
        std::ranges::sort(symbols, [&](SymbolId a, SymbolId b) {
            return hasLowerCodePoints(alphabet.symbols[a].text, alphabet.symbols[b].text);
        });
    }
    return symbols;
}

int dummyCount(int symbolCount, int radix)
{
    // Each merge leaves radix − 1 trees fewer, and the last must leave one.
    const int step = radix - 1;
    return (step - (symbolCount - 1) % step) % step;
}

Trace runHuffman(const Alphabet& alphabet, const Rules& rules, const Choices& choices)
{
    if (!isByPlace(rules.ties) || rules.structure == Structure::Heap) {
        return runWith(alphabet, rules, choices);
    }
    // This tie rule depends on the places in a heap, so the other structures copy a heap's order.
    Rules withHeap = rules;
    withHeap.structure = Structure::Heap;
    return runWith(alphabet, rules,
                   {runWith(alphabet, withHeap, choices).takenOrder, choices.children});
}

Trace traceOfCode(const Alphabet& alphabet, const Code& code, int radix)
{
    // The inner nodes, from the root down. A slot holds a leaf, or below noNode the index of a
    // fork.
    std::vector<std::vector<NodeId>> forks(1, std::vector<NodeId>(radix, noNode));
    Trace trace{Structure::Columns};
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        std::size_t fork = 0;
        for (const char digit : std::string_view(code[symbol]).substr(0, code[symbol].size() - 1)) {
            if (forks[fork][digit - '0'] == noNode) {
                forks[fork][digit - '0'] = noNode - static_cast<int>(forks.size());
                forks.emplace_back(radix, noNode);
            }
            fork = noNode - forks[fork][digit - '0'];
        }
        forks[fork][code[symbol].back() - '0'] =
            trace.forest.addLeaf(symbol, alphabet.symbols[symbol].weight);
    }
    for (NodeId& slot : forks | std::views::join) {
        slot = slot == noNode ? trace.forest.addDummy() : slot;
    }
    for (NodeId leaf = 0; leaf < trace.forest.leafCount(); ++leaf) {
        trace.events.record(LeafMade{leaf});
    }
    trace.events.record(Sorted{});

    const NodeId root = trace.forest.leafCount() + static_cast<int>(forks.size()) - 1;
    for (std::vector<NodeId>& children : std::views::reverse(forks)) {
        for (NodeId& child : children) {
            child = child < noNode ? root - (noNode - child) : child;
            trace.events.record(Extracted{child});
        }
        const NodeId parent = trace.forest.merge(std::move(children), 0);
        trace.events.record(Merged{parent});
        trace.events.record(Inserted{parent});
    }
    trace.events.record(TreeFinished{root});
    trace.code = assignCodes(trace.forest, trace.events);
    trace.takenOrder = takenOrderOf(trace);
    return trace;
}

} // namespace huffviz
