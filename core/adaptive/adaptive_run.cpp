#include "core/adaptive/adaptive_run.h"

#include "core/adaptive/escape.h"
#include "core/input/limits.h"

namespace huffviz {

AdaptiveRun::AdaptiveRun(std::shared_ptr<const Alphabet> codePoints, const Rules& rules,
                         Leftover leftover, const ProgressCallback& onProgress)
    : m_alphabet(std::move(codePoints)), m_rules(rules), m_leftover(std::move(leftover))
{
    encode(onProgress);
    if (length() > 0) {
        sumUp();
    }
}

void AdaptiveRun::encode(const ProgressCallback& onProgress)
{
    // Checkpoints are spaced by work, since one slide may move thousands of nodes. The gap grows
    // with the tree, which keeps their memory in step with the work.
    constexpr qint64 leastWork = 4096;
    constexpr qint64 workForNode = 48;
    AdaptiveTree& tree = m_lastTree;
    int events = 0;
    qint64 work = 0;
    const AdaptiveObserver count = [&](const AdaptiveEvent& event) {
        ++events;
        work += 1 + (event.from == noPlace ? 0 : event.from - event.place);
    };
    m_starts.reserve(length() + 1);
    m_checkpoints.push_back({0, tree});
    for (const SymbolId symbol : m_alphabet->message) {
        const auto position = static_cast<int>(m_starts.size());
        if (work > std::max(leastWork, workForNode * tree.size())) {
            report(onProgress, position, length());
            m_checkpoints.push_back({position, tree});
            work = 0;
        }
        if (!tree.has(symbol)) {
            m_firstPositions.push_back(position);
        }
        m_starts.push_back({events, static_cast<int>(m_bits.size())});
        for (const char bit : bitsFor(symbol, tree, *m_alphabet, m_rules.escape)) {
            m_bits.push_back(bit == '1');
        }
        update(tree, symbol, m_rules.adaptive, count);
    }
    m_starts.push_back({events, static_cast<int>(m_bits.size())});
}

void AdaptiveRun::sumUp()
{
    Code words;
    for (SymbolId symbol = 0; symbol < m_alphabet->size(); ++symbol) {
        words.push_back(m_lastTree.pathTo(m_lastTree.leafFor(symbol)));
    }
    const Rules plain{.plainBits = m_rules.plainBits};
    m_lastCode = std::make_shared<const Run>(m_alphabet, words, plain);
    m_sizes = statisticsOf(*m_alphabet, runHuffman(*m_alphabet, plain).code, plain)
                  .sizes.value_or(Sizes());
}

int AdaptiveRun::positionOf(int event) const
{
    return static_cast<int>(std::ranges::upper_bound(m_starts, event / 2, {}, &Start::event) -
                            m_starts.begin()) -
           1;
}

AdaptiveTree AdaptiveRun::treeBefore(int position) const
{
    const Checkpoint& checkpoint =
        *(std::ranges::upper_bound(m_checkpoints, position, {}, &Checkpoint::position) - 1);
    AdaptiveTree tree = checkpoint.tree;
    for (const SymbolId symbol :
         m_alphabet->message.part(checkpoint.position, position - checkpoint.position)) {
        update(tree, symbol, m_rules.adaptive);
    }
    return tree;
}

Turn AdaptiveRun::turnAt(int event) const
{
    const int position = positionOf(event);
    const int ofSender = m_starts[position + 1].event - m_starts[position].event;
    const int index = event - firstEventOf(position);
    Turn turn{.position = position,
              .symbol = m_alphabet->message[position],
              .isReceiver = index >= ofSender,
              .eventIndex = index % ofSender,
              .before = treeBefore(position)};
    turn.after = turn.before;
    update(turn.after, turn.symbol, m_rules.adaptive, [&turn](const AdaptiveEvent& happened) {
        turn.events.push_back(happened);
        if (turn.isOver()) {
            turn.now = turn.after;
        }
    });
    return turn;
}

std::string AdaptiveRun::bitsBetween(int first, int end) const
{
    std::string bits(end - first, '0');
    std::transform(m_bits.begin() + first, m_bits.begin() + end, bits.begin(),
                   [](bool bit) { return bit ? '1' : '0'; });
    return bits;
}

SentBits AdaptiveRun::sentAt(int position) const
{
    const SymbolId symbol = m_alphabet->message[position];
    const QString bits =
        QString::fromStdString(bitsBetween(firstBitOf(position), firstBitOf(position + 1)));
    const qsizetype ofName =
        m_firstPositions[symbol] == position
            ? std::ssize(escapeBits(m_alphabet->symbols[symbol].text, m_rules.escape))
            : 0;
    return {bits.chopped(ofName), bits.last(ofName)};
}

int AdaptiveRun::numberOf(int place) const
{
    // Sayood gives the root the number 51, because a tree of 26 letters has 51 nodes.
    constexpr int usualRoot = 51;
    return std::max(usualRoot, m_lastTree.size()) - place;
}

AdaptiveOutcome runAdaptively(const std::shared_ptr<const Alphabet>& alphabet, Rules rules,
                              const ProgressCallback& onProgress)
{
    if (rules.adaptive == Adaptive::None) {
        return {};
    }
    const QString usual = alphabet->isGivenCode() ? Tr::tr("So this is the code as you gave it.")
                                                  : Tr::tr("So this is the usual Huffman code.");
    if (const QString obstacle = adaptiveObstacle(*alphabet); !obstacle.isEmpty()) {
        return {nullptr, obstacle, usual};
    }
    const auto isTooLarge = [](const Alphabet& counted) {
        return std::ssize(counted.message) > limits::adaptiveLength;
    };
    const auto points = isTooLarge(*alphabet) ? alphabet : codePointsOf(alphabet);
    if (isTooLarge(*points) || points->size() > limits::adaptiveSymbols) {
        return {
            nullptr,
            Tr::tr("Adaptive coding is shown for up to %1 symbols, of which %2 may be different.")
                .arg(formatCount(limits::adaptiveLength), formatCount(limits::adaptiveSymbols)),
            usual};
    }
    AdaptiveOutcome outcome;
    if (const QString obstacle = escapeObstacle(*points, rules.escape); !obstacle.isEmpty()) {
        rules.escape = Escape::Utf8;
        outcome = {nullptr, obstacle, Tr::tr("So new symbols are sent in UTF-8.")};
    } else if (const QString unused = countingObstacle(alphabet->counting.value_or(Counting()));
               !unused.isEmpty()) {
        outcome = {nullptr, unused, Tr::tr("It takes one character at a time.")};
    }
    outcome.run = std::make_shared<const AdaptiveRun>(points, rules, Leftover(), onProgress);
    return outcome;
}

QString methodName(Adaptive method)
{
    return method == Adaptive::Vitter ? Tr::tr("Vitter") : Tr::tr("FGK");
}

} // namespace huffviz
