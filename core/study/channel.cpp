#include "core/study/channel.h"

#include "core/input/message.h"
#include "core/study/check.h"
#include "core/study/portable_random.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

#include <ranges>

namespace huffviz {
namespace {

/// Every symbol is in it at least once.
Message sampleOf(const Alphabet& alphabet)
{
    constexpr int usualLength = 20;
    const Weight total = alphabet.totalWeight();
    Message sorted;
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
        const double share = ratio(alphabet.symbols[symbol].weight, total);
        sorted.insert(sorted.end(), std::max(1, qRound(usualLength * share)), symbol);
    }
    Message sample;
    for (const int place : PortableRandom(0).shuffled(static_cast<int>(sorted.size()))) {
        sample.push_back(sorted[place]);
    }
    return sample;
}

} // namespace

int Transmission::lostCount() const
{
    return static_cast<int>(std::ssize(starts) - 1 -
                            std::ranges::count(received, true, &Received::isRight));
}

std::optional<std::size_t> Transmission::recovery() const
{
    std::optional<std::size_t> start;
    for (const Received& piece : received) {
        start = piece.isRight ? std::optional(start.value_or(piece.start)) : std::nullopt;
    }
    return start;
}

bool Transmission::staysInStep() const
{
    return std::ranges::equal(received, starts | std::views::take(starts.size() - 1), {},
                              &Received::start);
}

Transmission transmit(const Alphabet& alphabet, const Code& code,
                      const std::set<std::size_t>& flipped, const CodeWords& table)
{
    Transmission result{encode(alphabet.message, code), {0}};
    for (const SymbolId symbol : alphabet.message) {
        result.starts.push_back(result.starts.back() + code[symbol].size());
    }
    for (const std::size_t bit : flipped) {
        result.bits[bit] = result.bits[bit] == '0' ? '1' : '0';
    }

    const CodeTree tree(table);
    const std::size_t length = table.front().digits.size();
    const bool isFixed = std::ranges::all_of(
        table, [&](const CodeWord& word) { return word.digits.size() == length; });
    for (std::size_t start = 0; start < result.bits.size();
         start += result.received.back().length) {
        NodeId node = CodeTree::root;
        std::size_t end = start;
        for (; end < result.bits.size() && node != noNode && tree[node].words.empty(); ++end) {
            node = tree.child(node, result.bits[end]);
        }
        // With a fixed length, the receiver finds the next code word even after an invalid one.
        end = isFixed ? std::min(start + length, result.bits.size()) : end;
        Received piece{start, end - start};
        if (node != noNode && !tree[node].words.empty()) {
            piece.symbol = table[tree[node].words.front()].symbol;
        }
        const auto sent = std::ranges::lower_bound(result.starts, start);
        piece.isRight =
            *sent == start && *(sent + 1) == end &&
            alphabet.symbols[alphabet.message[sent - result.starts.begin()]].text == piece.symbol;
        result.received.push_back(piece);
    }
    return result;
}

std::size_t harmfulBit(const Alphabet& alphabet, const Code& code)
{
    constexpr std::size_t mostTried = 64;
    constexpr std::size_t earlyBits = 12;
    constexpr std::size_t longestDetour = 28;
    const CodeWords table = codeWordsOf(alphabet, code);
    const std::size_t count = std::min(mostTried, encode(alphabet.message, code).size());
    std::vector<std::tuple<bool, bool, int>> scores;
    for (std::size_t bit = 0; bit < count; ++bit) {
        const Transmission sent = transmit(alphabet, code, {bit}, table);
        const std::optional<std::size_t> recovery = sent.recovery();
        const bool recoversSoon = recovery && *recovery <= bit + longestDetour;
        scores.emplace_back(recoversSoon && !sent.staysInStep(), bit < earlyBits, sent.lostCount());
    }
    return std::ranges::max_element(scores) - scores.begin();
}

QString messageOf(const Alphabet& input, qsizetype longest)
{
    const Message message = input.hasMessage() ? input.message.mid(0, longest) : sampleOf(input);
    return shortened(spellMessage(message, input).replace(u'\n', u' '), longest - 1);
}

Narration narrateLoss(const Transmission& huffman)
{
    return {Tr::tr("The receiver loses %1.").arg(symbolsPhrase(huffman.lostCount())),
            huffman.staysInStep()
                ? Tr::tr("This time the wrong code word is as long as the right one, so the rest "
                         "is read correctly.")
                : Tr::tr("The wrong code word has another length, so the bits after it are cut in "
                         "the wrong places.")};
}

Narration narrateRecovery(const Transmission& huffman)
{
    if (huffman.staysInStep()) {
        return narrateLoss(huffman);
    }
    const std::optional<std::size_t> recovery = huffman.recovery();
    if (!recovery) {
        return {Tr::tr("The message ends before the receiver is right again."),
                Tr::tr("For that, one of its cuts must fall where a code word really ends.")};
    }
    return {Tr::tr("From bit %1, the receiver is right again.")
                .arg(formatCount(static_cast<qint64>(*recovery) + 1)),
            Tr::tr("By chance, one of its cuts falls where a code word really ends.")};
}

Narration narrateFixedLength(const Transmission& huffman, const Transmission& fixed)
{
    return {Tr::tr("A fixed length loses %1, and Huffman’s code loses %2.")
                .arg(symbolsPhrase(fixed.lostCount()), formatCount(huffman.lostCount())),
            Tr::tr("When all code words are equally long, a wrong bit cannot move a cut.")};
}

Narration narrateWrongTable(const Transmission& huffman)
{
    return {
        Tr::tr("With the wrong table, the receiver loses %1 of %2.")
            .arg(formatCount(huffman.lostCount()), symbolsPhrase(std::ssize(huffman.starts) - 1)),
        Tr::tr("The bits alone are not enough: the table has to be sent too.")};
}

} // namespace huffviz
