// What Huffman's algorithm needs of the structure that holds the waiting trees.
#pragma once

#include "core/huffman/events.h"
#include "core/huffman/rules.h"

namespace huffviz {

/// Which of two trees is taken first: the lighter; at a tie, the one that was chosen by hand, and
/// failing that, as the tie rule says.
class Precedence {
public:
    Precedence(const Forest& forest, Ties ties, const Choices& choices = {});

    bool operator()(NodeId first, NodeId second) const;
    Ties ties() const { return m_ties; }

private:
    int turnOf(NodeId node) const;

    const Forest& m_forest;
    Ties m_ties;
    bool m_turnsComeFirst;
    /// By node: its place among the chosen ones.
    std::vector<int> m_turns;
};

/// Every operation is recorded, and every comparison counted.
class Queue {
public:
    Queue(Precedence precedence, EventLog& log) : m_precedence(std::move(precedence)), m_log(log) {}
    virtual ~Queue() = default;

    virtual int size() const = 0;
    /// Adds a leaf without regard to order; arrange() follows the last one.
    virtual void append(NodeId leaf) = 0;
    virtual void arrange() = 0;
    virtual NodeId extractMin() = 0;
    virtual void insert(NodeId node) = 0;

protected:
    bool goesBefore(NodeId first, NodeId second)
    {
        m_log.countComparison();
        return m_precedence(first, second);
    }
    const Precedence& precedence() const { return m_precedence; }
    EventLog& log() { return m_log; }

private:
    Precedence m_precedence;
    EventLog& m_log;
};

} // namespace huffviz
