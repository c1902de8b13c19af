#include "core/formats/files/deflate_reader.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

std::vector<int> fixedLiteralLengths()
{
    std::vector<int> lengths(288, 8);
    std::fill(lengths.begin() + 144, lengths.begin() + 256, 9);
    std::fill(lengths.begin() + 256, lengths.begin() + 280, 7);
    return lengths;
}

std::vector<int> readLengths(BitReader& bits, std::size_t count)
{
    std::vector<int> ofLengths(deflate::lengthOrder.size());
    const quint32 sent = 4 + bits.take(4);
    for (quint32 index = 0; index < sent; ++index) {
        ofLengths[deflate::lengthOrder[index]] = static_cast<int>(bits.take(3));
    }
    const WordReader reader(std::move(ofLengths), bits);
    std::vector<int> lengths;
    while (lengths.size() < count) {
        const int symbol = reader.read(bits);
        if (symbol < deflate::repeatLength) {
            lengths.push_back(symbol);
            continue;
        }
        const deflate::Range range = deflate::repeatRange(symbol);
        const std::size_t size = lengths.size() + range.base + bits.take(range.extraBits);
        if (size > count || (symbol == deflate::repeatLength && lengths.empty())) {
            bits.refuse(Tr::tr("a run of code lengths does not fit its table"));
        }
        lengths.resize(size, symbol == deflate::repeatLength ? int{lengths.back()} : 0);
    }
    return lengths;
}

} // namespace

WordReader::WordReader(std::vector<int> lengths, const BitReader& bits)
    : m_lengths(std::move(lengths)), m_quick(1 << quickBits, -1)
{
    constexpr int whole = 1 << deflate::longestWord;
    int claimed = 0;
    for (int symbol = 0; symbol < std::ssize(m_lengths); ++symbol) {
        if (m_lengths[symbol] > 0) {
            m_sorted.push_back(symbol);
            ++m_counts[m_lengths[symbol]];
            claimed += whole >> m_lengths[symbol];
        }
    }
    // Only a table of no word, or of one of one bit, may leave a branch unused.
    if (claimed != whole && std::ssize(m_sorted) != m_counts[1]) {
        bits.refuse(Tr::tr("a table’s code lengths do not make a complete prefix code"));
    }
    if (claimed > whole) {
        bits.refuse(Tr::tr("a table has more words than its lengths allow"));
    }
    std::ranges::stable_sort(m_sorted, {}, [this](int symbol) { return m_lengths[symbol]; });
    std::vector<quint32> words(m_lengths.size());
    deflate::numberWords(m_lengths, words);
    for (const int symbol : m_sorted) {
        for (quint32 next = words[symbol]; m_lengths[symbol] <= quickBits && next < m_quick.size();
             next += 1U << m_lengths[symbol]) {
            m_quick[next] = static_cast<qint16>(symbol);
        }
    }
}

int WordReader::read(BitReader& bits) const
{
    quint32 next = bits.peek(deflate::longestWord);
    if (const int symbol = m_quick[next % (1U << quickBits)]; symbol >= 0) {
        bits.drop(m_lengths[symbol]);
        return symbol;
    }
    // `rank` is the place of the bits so far among the words and forks of their length.
    int rank = 0;
    int shorter = 0;
    for (int length = 1; length <= deflate::longestWord; ++length, next >>= 1) {
        rank = 2 * rank + static_cast<int>(next & 1);
        if (rank < m_counts[length]) {
            bits.drop(length);
            return m_sorted[shorter + rank];
        }
        rank -= m_counts[length];
        shorter += m_counts[length];
    }
    bits.drop(1);
    bits.refuse(Tr::tr("the bits are no word of their table"));
}

BlockHead readBlockHead(BitReader& bits)
{
    const bool isLast = bits.take(1) == 1;
    const quint32 type = bits.take(2);
    if (type == deflate::Stored) {
        return {isLast};
    }
    if (type == deflate::Fixed) {
        static const auto literals =
            std::make_shared<const WordReader>(fixedLiteralLengths(), bits);
        static const auto distances =
            std::make_shared<const WordReader>(std::vector<int>(32, 5), bits);
        return {isLast, deflate::Fixed, literals, distances};
    }
    if (type != deflate::Dynamic) {
        bits.refuse(Tr::tr("a block is of no known type"));
    }
    const int literals = deflate::firstLength + static_cast<int>(bits.take(5));
    const int distances = 1 + static_cast<int>(bits.take(5));
    if (literals > deflate::literalSymbols || distances > deflate::distanceSymbols) {
        bits.refuse(Tr::tr("a table has more symbols than there are"));
    }
    const std::vector<int> lengths = readLengths(bits, literals + distances);
    if (lengths[deflate::endOfBlock] == 0) {
        bits.refuse(Tr::tr("a table has no word for the end of its block"));
    }
    return {isLast, deflate::Dynamic,
            std::make_shared<const WordReader>(
                std::vector(lengths.begin(), lengths.begin() + literals), bits),
            std::make_shared<const WordReader>(
                std::vector(lengths.begin() + literals, lengths.end()), bits)};
}

Token readToken(BitReader& bits, const BlockHead& head)
{
    Token token{head.literals->read(bits)};
    if (token.symbol < deflate::firstLength) {
        return token;
    }
    if (token.symbol >= deflate::literalSymbols) {
        bits.refuse(Tr::tr("a word stands for no length"));
    }
    const deflate::Range lengths = deflate::lengthRange(token.symbol);
    token.length = lengths.base + static_cast<int>(bits.take(lengths.extraBits));
    token.distanceSymbol = head.distances->read(bits);
    if (token.distanceSymbol >= deflate::distanceSymbols) {
        bits.refuse(Tr::tr("a word stands for no distance"));
    }
    const deflate::Range distances = deflate::distanceRange(token.distanceSymbol);
    token.distance = distances.base + static_cast<int>(bits.take(distances.extraBits));
    return token;
}

} // namespace huffviz
