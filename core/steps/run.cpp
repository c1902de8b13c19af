#include "core/steps/run.h"

#include "core/text/language.h"

namespace huffviz {

Run::Run(Alphabet alphabet, const Rules& rules)
    : m_alphabet(std::move(alphabet)), m_rules(rules), m_trace(runHuffman(m_alphabet, rules)),
      m_statistics(statisticsOf(m_alphabet, m_trace.code)),
      m_checkpointGap(std::max(64, 2 * m_alphabet.size()))
{
    BuildState state(forest());
    for (int applied = 0; applied <= events().size(); applied += m_checkpointGap) {
        state.advanceTo(applied - 1, m_trace);
        m_checkpoints.push_back(state);
    }
}

QString Run::costPhrase(const Weight& cost) const
{
    if (m_alphabet.scale.isWhole()) {
        return Tr::tr("%1 bit(s)", nullptr, cost == 1 ? 1 : 2).arg(m_alphabet.format(cost));
    }
    // Weights that are neither counts nor probabilities give a cost without a unit.
    const Weight& one = m_alphabet.scale.denominator;
    return forest()[forest().root()].weight == one
               ? Tr::tr("%1 bit(s) a symbol", nullptr, cost == one ? 1 : 2)
                     .arg(m_alphabet.format(cost))
               : m_alphabet.format(cost);
}

BuildState Run::stateAfter(int index) const
{
    BuildState state = m_checkpoints[(index + 1) / m_checkpointGap];
    state.advanceTo(index, m_trace);
    return state;
}

} // namespace huffviz
