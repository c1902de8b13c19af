#include "core/formats/assignments/byte_decoder.h"

#include <QtEndian>

namespace huffviz {

CodeWords codeWordsOf(const ByteTree& tree)
{
    CodeWords words;
    for (const HeaderLeaf& leaf : tree) {
        words.push_back({signOfNumber(leaf.number), leaf.word});
    }
    return words;
}

ByteDecoder::ByteDecoder(const ByteTree& tree)
    : m_tree(tree), m_code(codeWordsOf(tree)), m_table(1 << tableBits)
{
    for (const HeaderLeaf& leaf : tree) {
        if (const int spare = tableBits - static_cast<int>(leaf.word.size());
            spare >= 0 && leaf.number < endMarkerNumber) {
            std::fill_n(
                m_table.begin() + (std::stoi(leaf.word, nullptr, 2) << spare), 1 << spare,
                Entry{static_cast<uchar>(leaf.number), static_cast<uchar>(leaf.word.size())});
        }
    }
}

std::pair<int, int> ByteDecoder::walk(const uchar* bytes, qint64 at, qint64 end) const
{
    NodeId node = CodeTree::root;
    int depth = 0;
    for (; node != noNode && m_code[node].words.empty() && at < end; ++at, ++depth) {
        node = m_code.child(node, static_cast<char>('0' + (bytes[at / 8] >> (7 - at % 8) & 1)));
    }
    return {node == noNode || m_code[node].words.empty() ? -1 : m_code[node].words.front(), depth};
}

ByteDecoder::Word ByteDecoder::takeWord(BitSource& source) const
{
    source.has(endMarkerNumber); // No word is longer.
    const auto [leaf, length] =
        walk(source.bytes(), source.offset(), source.offset() + source.bitsAtHand());
    return {source.take(length), leaf};
}

void ByteDecoder::takeBytes(BitSource& source, qint64 mostBytes, qint64 mostBits,
                            QByteArray& bytes) const
{
    const uchar* in = source.bytes();
    const Entry* table = m_table.data();
    auto at = static_cast<quint64>(source.offset());
    const qint64 span = std::min(mostBits, source.bitsAtHand());
    if (span <= tableBits) {
        return;
    }
    const quint64 end = at + span - tableBits;
    const qsizetype before = bytes.size();
    bytes.resize(before + std::min(mostBytes, span));
    char* out = bytes.data() + before;
    for (const char* full = bytes.constEnd(); out != full && at < end; ++out) {
        const Entry entry =
            table[qFromBigEndian<quint64>(in + at / 8) << at % 8 >> (64 - tableBits)];
        if (entry.length > 0) [[likely]] {
            *out = static_cast<char>(entry.byte);
            at += entry.length;
            continue;
        }
        const auto [leaf, length] = walk(in, static_cast<qint64>(at), static_cast<qint64>(end));
        if (leaf < 0 || m_tree[leaf].number >= endMarkerNumber) {
            break;
        }
        *out = static_cast<char>(m_tree[leaf].number);
        at += length;
    }
    bytes.resize(out - bytes.constData());
    source.skip(static_cast<qint64>(at) - source.offset());
}

} // namespace huffviz
