#include "core/formats/assignments/byte_decoder.h"

#include <QtEndian>

#include <cstring>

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
    // By the next bits: the leaf of the short word of a byte that they begin.
    std::vector<const HeaderLeaf*> leaves(m_table.size());
    for (const HeaderLeaf& leaf : tree) {
        if (leaf.word.size() <= tableBits && leaf.number < endMarkerNumber) {
            for (quint64 index = lowestFirst(leaf.word); index < leaves.size();
                 index += quint64{1} << leaf.word.size()) {
                leaves[index] = &leaf;
            }
        }
    }
    for (std::size_t index = 0; index < m_table.size(); ++index) {
        Entry& entry = m_table[index];
        while (entry.byteCount < bytesInEntry) {
            const HeaderLeaf* leaf = leaves[index >> entry.length];
            if (leaf == nullptr || entry.length + leaf->word.size() > tableBits) {
                break;
            }
            entry.bytes[entry.byteCount++] = static_cast<char>(leaf->number);
            entry.length += leaf->word.size();
        }
    }
}

std::pair<int, int> ByteDecoder::walk(const BitSource& source, qint64 at, qint64 end) const
{
    NodeId node = CodeTree::root;
    int depth = 0;
    for (; node != noNode && m_code[node].words.empty() && at < end; ++at, ++depth) {
        node = m_code.child(node, source.bitAt(at));
    }
    return {node == noNode || m_code[node].words.empty() ? -1 : m_code[node].words.front(), depth};
}

ByteDecoder::Word ByteDecoder::takeWord(BitSource& source) const
{
    source.has(endMarkerNumber); // No word is longer.
    const auto [leaf, length] =
        walk(source, source.offset(), source.offset() + source.bitsAtHand());
    return {source.take(length), leaf};
}

void ByteDecoder::takeBytes(BitSource& source, qint64 mostBytes, qint64 mostBits,
                            QByteArray& bytes) const
{
    constexpr qsizetype entriesInLoad = 4;
    const uchar* in = source.bytes();
    const Entry* table = m_table.data();
    auto at = static_cast<quint64>(source.offset());
    const qint64 span = std::min(mostBits, source.bitsAtHand());
    if (span <= tableBits || mostBytes < bytesInEntry) {
        return;
    }
    const quint64 end = at + span - tableBits;
    const qsizetype before = bytes.size();
    bytes.resize(before + std::min(mostBytes, span));
    char* out = bytes.data() + before;
    for (const char* full = bytes.constEnd() - (bytesInEntry - 1); out < full && at < end;) {
        // Several entries share one load where there is room. One of no bits changes nothing.
        const bool hasRoom =
            full - out >= bytesInEntry * entriesInLoad && end - at >= entriesInLoad * tableBits;
        quint64 bits = qFromLittleEndian<quint64>(in + at / 8) >> at % 8;
        const quint64 start = at;
        for (qsizetype left = hasRoom ? entriesInLoad : 1; left > 0; --left) {
            const Entry& entry = table[bits & ((1 << tableBits) - 1)];
            const unsigned length = entry.length;
            const unsigned byteCount = entry.byteCount;
            std::memcpy(out, entry.bytes.data(), entry.bytes.size());
            out += byteCount;
            bits >>= length;
            at += length;
        }
        if (at != start) [[likely]] {
            continue;
        }
        const auto [leaf, length] = walk(source, static_cast<qint64>(at), static_cast<qint64>(end));
        if (leaf < 0 || m_tree[leaf].number >= endMarkerNumber) {
            break;
        }
        *out++ = static_cast<char>(m_tree[leaf].number);
        at += length;
    }
    bytes.resize(out - bytes.constData());
    source.skip(static_cast<qint64>(at) - source.offset());
}

} // namespace huffviz
