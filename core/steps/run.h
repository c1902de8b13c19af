// One input under one set of rules, and all that follows from them. It never changes.
#pragma once

#include "core/huffman/statistics.h"
#include "core/steps/build_state.h"

namespace huffviz {

class Run {
public:
    /// `alphabet` has at least one symbol.
    Run(Alphabet alphabet, const Rules& rules);

    const Alphabet& alphabet() const { return m_alphabet; }
    const Rules& rules() const { return m_rules; }
    const Trace& trace() const { return m_trace; }
    const Forest& forest() const { return m_trace.forest; }
    const EventLog& events() const { return m_trace.events; }
    const Code& code() const { return m_trace.code; }
    const Statistics& statistics() const { return m_statistics; }

    QString codeWord(SymbolId symbol) const { return QString::fromStdString(code()[symbol]); }
    QString weightOf(NodeId node) const { return m_alphabet.format(forest()[node].weight); }
    /// The unit of a sum of weights times lengths: "224 bits", "2.25 bits a symbol".
    QString costPhrase(const Weight& cost) const;

    /// The state after event `index`; -1 is the state before the first.
    BuildState stateAfter(int index) const;

private:
    Alphabet m_alphabet;
    Rules m_rules;
    Trace m_trace;
    Statistics m_statistics;
    /// A state costs as much to copy as the alphabet is large, so they are kept that far apart.
    int m_checkpointGap;
    std::vector<BuildState> m_checkpoints;
};

} // namespace huffviz
