#include "core/chapters/timeline.h"

#include "core/text/language.h"

#include <numeric>

namespace huffviz {
namespace {

constexpr qsizetype singleSymbols = 30;
/// A message only a little longer than that is shown to its end, since strides would save little.
constexpr qsizetype longestUnstrided = 45;
constexpr int longestSample = 12;
/// One step for the lengths and one to sort them; then a step for each symbol, and one to sum up.
constexpr int canonicalPreamble = 2;

/// A step before the first symbol, one for each of the first symbols, then ever longer strides.
/// Their bits are left at 0.
std::vector<Progress> stridesOver(const CompactMessage& message)
{
    const qsizetype length = std::ssize(message);
    std::vector<Progress> steps(1);
    for (Progress at; at.symbols < length; steps.push_back(at)) {
        const bool isSingle = length <= longestUnstrided || at.symbols < singleSymbols;
        at.stride = isSingle ? 1 : std::min(2 * at.stride, length - at.symbols);
        at.symbols += at.stride;
    }
    return steps;
}

std::vector<Progress> symbolSteps(const CompactMessage& message, const Code& code)
{
    std::vector<Progress> steps = stridesOver(message);
    qint64 bits = 0;
    for (Progress& step : steps) {
        bits += encodedLength(message.part(step.symbols - step.stride, step.stride), code);
        step.bits = bits;
    }
    return steps;
}

/// As `wholeSymbols`, but a single symbol is read bit by bit, and so are the bits of a cut word.
std::vector<Progress> bitSteps(const std::vector<Progress>& wholeSymbols, int cutWordLength)
{
    std::vector<Progress> steps;
    const auto readIntoWord = [&](int bitCount) {
        const Progress start = steps.back();
        for (int bit = 1; bit <= bitCount; ++bit) {
            steps.push_back(
                {.symbols = start.symbols, .bits = start.bits + bit, .bitsIntoWord = bit});
        }
    };
    for (const Progress& step : wholeSymbols) {
        if (step.stride == 1) {
            readIntoWord(static_cast<int>(step.bits - steps.back().bits) - 1);
        }
        steps.push_back(step);
    }
    readIntoWord(cutWordLength);
    return steps;
}

std::vector<Progress> withClosingStep(std::vector<Progress> steps)
{
    Progress closing = steps.back();
    closing.stride = 0;
    closing.isDone = true;
    steps.push_back(closing);
    return steps;
}

} // namespace

QString phaseName(Phase phase, const Rules& rules)
{
    if (phase == Phase::Heap && rules.structure != Structure::Heap) {
        return Tr::tr("Sort");
    }
    const std::array names{Tr::tr("Count"),  Tr::tr("Heap"),      Tr::tr("Merge"),
                           Tr::tr("Codes"),  Tr::tr("Canonical"), Tr::tr("Encode"),
                           Tr::tr("Decode"), Tr::tr("Summary")};
    return names[static_cast<int>(phase)];
}

std::vector<Phase> phasesUnder(const Rules& rules)
{
    std::vector<Phase> phases(allPhases.begin(), allPhases.end());
    if (!rules.renumbers()) {
        std::erase(phases, Phase::Canonical);
    }
    return phases;
}

Timeline::Timeline(std::shared_ptr<const Run> run, Trial trial) : m_run(std::move(run))
{
    if (m_run->canonical()) {
        const Forest& forest = m_run->result().forest();
        m_canonicalOrder = forest.symbolsUnder(forest.root(), m_run->alphabet().size());
    }
    count();
    layOut(std::move(trial));
}

Timeline Timeline::with(Trial trial) const
{
    Timeline timeline = *this;
    timeline.layOut(std::move(trial));
    return timeline;
}

/// The only pass over the input's message, which may be very long.
void Timeline::count()
{
    const Alphabet& alphabet = m_run->alphabet();
    const Code& code = m_run->result().code();
    m_countSteps = alphabet.hasMessage() ? withClosingStep(stridesOver(alphabet.message))
                                         : std::vector<Progress>{{.isDone = true}};
    Tallies tallies;
    std::vector<qint64> counts(alphabet.hasMessage() ? alphabet.size() : 0);
    for (Progress& step : m_countSteps) {
        for (const SymbolId symbol :
             alphabet.message.part(step.symbols - step.stride, step.stride)) {
            ++counts[symbol];
        }
        for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
            step.bits += counts[symbol] * std::ssize(code[symbol]);
        }
        tallies.push_back(counts);
    }
    m_tallies = std::make_shared<const Tallies>(std::move(tallies));
}

void Timeline::layOut(Trial trial)
{
    const Alphabet& alphabet = m_run->alphabet();
    const Code& code = m_run->result().code();
    m_trial = std::move(trial);
    Message sample(isSampleMessage() ? std::min(alphabet.size(), longestSample) : 0);
    std::iota(sample.begin(), sample.end(), 0);
    m_otherMessage = CompactMessage(m_trial.message.value_or(sample));
    m_decoding = m_trial.bits ? decode(*m_trial.bits, m_run->result().forest(), alphabet.endMarker)
                              : Decoding();
    m_decoded = CompactMessage(m_decoding.message);

    // The input's own message is encoded in the steps in which it was counted.
    const std::vector<Progress> encoding =
        &message() == &alphabet.message ? std::vector(m_countSteps.begin(), m_countSteps.end() - 1)
                                        : symbolSteps(message(), code);
    const bool isCut = m_decoding.end == Decoding::End::InsideCodeWord;
    m_encodeSteps = withClosingStep(encoding);
    m_decodeSteps = withClosingStep(bitSteps(m_trial.bits ? symbolSteps(m_decoded, code) : encoding,
                                             isCut ? static_cast<int>(m_decoding.rest.size()) : 0));

    const EventLog& events = m_run->events();
    const int heapEnd = events.lastSwapAfter(m_run->forest().leafCount()) + 1;
    int mergeEnd = events.size() - 1;
    while (!events.is<WalkBegan>(mergeEnd)) {
        --mergeEnd;
    }
    const std::array lengths{static_cast<int>(m_countSteps.size()),
                             heapEnd,
                             mergeEnd - heapEnd,
                             events.size() - mergeEnd,
                             m_run->canonical() ? canonicalPreamble + alphabet.size() + 1 : 0,
                             static_cast<int>(m_encodeSteps.size()),
                             static_cast<int>(m_decodeSteps.size())};
    std::partial_sum(lengths.begin(), lengths.end(), m_firstSteps.begin() + 1);
}

const std::shared_ptr<const Run>& Timeline::runAt(int step) const
{
    return m_run->canonical() && step > firstStep(Phase::Canonical) ? m_run->canonical() : m_run;
}

const CompactMessage& Timeline::message() const
{
    return m_trial.message || isSampleMessage() ? m_otherMessage : m_run->alphabet().message;
}

int Timeline::lastStep(Phase phase) const
{
    return phase == Phase::Summary ? size() - 1 : m_firstSteps[static_cast<int>(phase) + 1] - 1;
}

Phase Timeline::phaseOf(int step) const
{
    return allPhases[std::ranges::upper_bound(m_firstSteps, step) - m_firstSteps.begin() - 1];
}

int Timeline::eventAt(int step) const
{
    return std::clamp(step - firstStep(Phase::Heap), -1, m_run->events().size() - 1);
}

Progress Timeline::progressAt(int step) const
{
    const Phase phase = phaseOf(step);
    const int index = step - firstStep(phase);
    switch (phase) {
    case Phase::Count:
        return m_countSteps[index];
    case Phase::Canonical: {
        const bool isDone = step == lastStep(phase);
        return {.symbols = std::clamp(index - canonicalPreamble + 1, 0, m_run->alphabet().size()),
                .stride = index >= canonicalPreamble && !isDone ? 1 : 0,
                .isDone = isDone};
    }
    case Phase::Encode:
        return m_encodeSteps[index];
    case Phase::Decode:
        return m_decodeSteps[index];
    case Phase::Summary:
        return m_encodeSteps.back();
    default:
        return {};
    }
}

bool Timeline::isStop(int step, StepSize size) const
{
    const Phase phase = phaseOf(step);
    if (size == StepSize::Swap || step == 0 || step == lastStep(phase)) {
        return true;
    }
    const EventLog& events = m_run->events();
    const int event = eventAt(step);
    if (size == StepSize::Event) {
        return !events.is<Swapped>(event + 1);
    }
    if (size == StepSize::Phase || phase == Phase::Count) {
        return false;
    }
    if (phase == Phase::Canonical) {
        return true;
    }
    // Outside Merge, a step of a merge's size is one whole code word.
    return phase >= Phase::Encode ? progressAt(step).stride > 0
                                  : events.is<Merged>(event) || events.is<Assigned>(event);
}

bool Timeline::isBeforeMerge(int step) const
{
    const EventLog& events = m_run->events();
    const int event = eventAt(step);
    if (event < 0 || !events.is<Extracted>(event + 1)) {
        return false;
    }
    const Forest& forest = m_run->forest();
    const NodeId parent = forest[std::get<Extracted>(events[event + 1]).node].parent;
    return parent != forest.root() && !events.is<Extracted>(events.operationOf(event));
}

std::vector<int> Timeline::stopsIn(Phase phase, StepSize size) const
{
    std::vector<int> result;
    for (int step = firstStep(phase); step <= lastStep(phase); ++step) {
        if (isStop(step, size)) {
            result.push_back(step);
        }
    }
    return result;
}

Place Timeline::placeOf(int step) const
{
    const std::vector<int> stops = stopsIn(phaseOf(step), StepSize::Event);
    const auto stop = std::ranges::lower_bound(stops, step);
    return {phaseOf(step), static_cast<int>(stop - stops.begin()), *stop - step};
}

int Timeline::stepAt(const Place& place) const
{
    const std::vector<int> stops = stopsIn(place.phase, StepSize::Event);
    if (stops.empty()) {
        return lastStep(place.phase); // That of the phase before.
    }
    return std::max(firstStep(place.phase),
                    stops[std::min<std::size_t>(place.index, stops.size() - 1)] - place.swapsLeft);
}

int Timeline::stepLike(const Timeline& other, int step) const
{
    // Rules change how many swaps there are, so places are counted without them.
    const Place place = other.placeOf(step);
    return step == other.lastStep(place.phase) ? lastStep(place.phase)
                                               : stepAt({place.phase, place.index});
}

std::vector<int> Timeline::stops(StepSize size, bool asksFirst) const
{
    std::vector<int> result;
    for (int step = 0; step < this->size(); ++step) {
        if (isStop(step, size) || (asksFirst && isBeforeMerge(step))) {
            result.push_back(step);
        }
    }
    return result;
}

} // namespace huffviz
