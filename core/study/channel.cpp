#include "core/study/channel.h"

#include "core/text/language.h"

#include <ranges>

namespace huffviz {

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

Narration narrateFlips(const Transmission& huffman, const Transmission& fixed, bool hasFlips,
                       bool hasWrongTable)
{
    const QString lost = symbolsPhrase(huffman.lostCount());
    if (hasWrongTable) {
        return {Tr::tr("With the wrong table, the receiver loses %1 of %2.")
                    .arg(formatCount(huffman.lostCount()),
                         symbolsPhrase(std::ssize(huffman.starts) - 1)),
                Tr::tr("So the table has to be sent too. That does not make it encryption: the "
                       "table travels in the clear, and the same symbol is always the same word.")};
    }
    if (!hasFlips) {
        return {
            Tr::tr("Every symbol arrives. Click a bit to flip it."),
            Tr::tr("A flip hits the same symbol in both codes. With the keyboard: the arrow keys "
                   "move, and Space flips.")};
    }
    if (std::ranges::equal(huffman.received,
                           huffman.starts | std::views::take(huffman.starts.size() - 1), {},
                           &Received::start)) {
        return {Tr::tr("Huffman loses %1, and stays in step.").arg(lost),
                Tr::tr("This time the wrong word is as long as the right one, so no word end "
                       "moves. Try another bit. The fixed length loses %1.")
                    .arg(symbolsPhrase(fixed.lostCount()))};
    }
    const std::optional<std::size_t> recovery = huffman.recovery();
    return {recovery
                ? Tr::tr("Huffman loses %1, and is back in step at bit %2.")
                      .arg(lost, formatCount(static_cast<qint64>(*recovery) + 1))
                : Tr::tr("Huffman loses %1, and the message ends before it finds its way back.")
                      .arg(lost),
            Tr::tr("A wrong bit can change where a word ends, until two ends happen to meet again. "
                   "The fixed length loses %1: its words always end in the "
                   "same places.")
                .arg(symbolsPhrase(fixed.lostCount()))};
}

} // namespace huffviz
