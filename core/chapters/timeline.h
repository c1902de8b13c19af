// A run, a message to encode and bits to decode, laid out as numbered steps.
#pragma once

#include "core/huffman/coding.h"
#include "core/steps/run.h"

#include <array>
#include <memory>

namespace huffviz {

enum class Phase { Count, Heap, Merge, Codes, Canonical, Encode, Decode, Summary };
constexpr std::array allPhases{Phase::Count,     Phase::Heap,   Phase::Merge,  Phase::Codes,
                               Phase::Canonical, Phase::Encode, Phase::Decode, Phase::Summary};

QString phaseName(Phase phase, const Rules& rules = {});

std::vector<Phase> phasesUnder(const Rules& rules);

/// How far one press of a key goes. Steps are always numbered at the finest size.
enum class StepSize { Swap, Event, Merge, Phase };

/// How far counting, encoding or decoding has come at one of its steps.
struct Progress {
    /// Whole symbols done, and how many of them this step did.
    qsizetype symbols = 0;
    qsizetype stride = 0;
    qint64 bits = 0;
    /// While decoding: the bits read of a code word that is not yet whole.
    int bitsIntoWord = 0;
    /// The step after the last symbol, which sums up the phase.
    bool isDone = false;
};

/// What the user wants to try with the code, in place of the input's own message.
struct Trial {
    std::optional<Message> message;
    std::optional<std::string> bits;
};

/// Where a step is, in terms that other rules and later releases leave alone.
struct Place {
    Phase phase = Phase::Count;
    /// Among the phase's steps of the size Event, from 0. Past the last means the last.
    int index = 0;
    /// How many of the heap's swaps are still to come before that step.
    int swapsLeft = 0;

    bool operator==(const Place&) const = default;
};

class Timeline {
public:
    explicit Timeline(std::shared_ptr<const Run> run, Trial trial = {});
    /// The same run with another trial. The input's message is not read again.
    Timeline with(Trial trial) const;

    /// Huffman's own.
    const Run& run() const { return *m_run; }
    /// The one on the stage: from the second step of Canonical on, that of the canonical code.
    const std::shared_ptr<const Run>& runAt(int step) const;
    /// Canonical is there only if the rules ask for it.
    std::vector<Phase> phases() const { return phasesUnder(m_run->rules()); }
    /// In the order of their canonical words; empty without that phase.
    const std::vector<SymbolId>& canonicalOrder() const { return m_canonicalOrder; }
    const std::shared_ptr<const Run>& sharedRun() const { return m_run; }

    /// What is encoded: the user's message, or the input's, or a table's symbols once each.
    const CompactMessage& message() const;
    bool isSampleMessage() const { return !m_trial.message && !m_run->alphabet().hasMessage(); }
    const Trial& trial() const { return m_trial; }
    /// What the bits decode to, the bits left over, and what is wrong with those.
    const CompactMessage& decoded() const { return m_trial.bits ? m_decoded : message(); }
    const std::string& undecodedBits() const { return m_decoding.rest; }
    bool endsInPadding() const { return m_decoding.end == Decoding::End::AtEndMarker; }
    QString problemWithBits() const
    {
        return decodingProblem(m_decoding, m_run->result().code(), m_run->radix());
    }
    qint64 encodedBitCount() const { return m_encodeSteps.back().bits; }
    qint64 decodedBitCount() const { return m_decodeSteps.back().bits; }

    int size() const { return firstStep(Phase::Summary) + 1; }
    int firstStep(Phase phase) const { return m_firstSteps[static_cast<int>(phase)]; }
    int lastStep(Phase phase) const;
    Phase phaseOf(int step) const;

    /// The last event that has happened at `step`; -1 while counting.
    int eventAt(int step) const;
    /// Empty in Heap, Merge and Codes; the summary has that of a finished Encode.
    Progress progressAt(int step) const;
    /// By symbol, at a step of Count; empty where there is no message to count.
    const std::vector<qint64>& talliesAt(int step) const { return (*m_tallies)[step]; }

    /// The steps at which a step of this size stops, ascending, with the first and the last.
    /// With `asksFirst`, those before a merge are among them.
    std::vector<int> stops(StepSize size, bool asksFirst = false) const;

    Place placeOf(int step) const;
    int stepAt(const Place& place) const;
    /// The step that stands where `step` stands in `other`, a timeline under other rules.
    int stepLike(const Timeline& other, int step) const;

    /// The step is the last before a merge that leaves a choice of trees.
    bool isBeforeMerge(int step) const;
    /// Those of one of phases(); there is at least one.
    std::vector<int> stopsIn(Phase phase, StepSize size) const;

private:
    using Tallies = std::vector<std::vector<qint64>>;

    void count();
    void layOut(Trial trial);
    bool isStop(int step, StepSize size) const;

    std::shared_ptr<const Run> m_run;
    Trial m_trial;
    /// The trial's message, or the sample.
    CompactMessage m_otherMessage;
    std::vector<SymbolId> m_canonicalOrder;
    Decoding m_decoding;
    CompactMessage m_decoded;
    std::vector<Progress> m_countSteps;
    std::shared_ptr<const Tallies> m_tallies;
    std::vector<Progress> m_encodeSteps;
    std::vector<Progress> m_decodeSteps;
    std::array<int, allPhases.size()> m_firstSteps{};
};

} // namespace huffviz
