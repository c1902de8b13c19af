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
    const auto fill = [this](const std::string& bits, uchar byteCount, qint64 first,
                             qint64 second) {
        if (bits.size() > tableBits || std::max(first, second) >= endMarkerNumber) {
            return;
        }
        for (quint64 index = lowestFirst(bits); index < m_table.size();
             index += quint64{1} << bits.size()) {
            m_table[index] = {static_cast<uchar>(bits.size()),
                              byteCount,
                              {static_cast<char>(first), static_cast<char>(second)}};
        }
    };
    for (const HeaderLeaf& first : tree) {
        fill(first.word, 1, first.number, 0);
        for (const HeaderLeaf& second : tree) {
            if (first.word.size() + second.word.size() <= tableBits) {
                fill(first.word + second.word, 2, first.number, second.number);
            }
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
    for (const char* full = bytes.constEnd() - 1; out < full && at < end;) {
        const Entry& entry =
            table[qFromLittleEndian<quint32>(in + at / 8) >> at % 8 & ((1 << tableBits) - 1)];
        if (entry.length > 0) [[likely]] {
            at += entry.length;
            std::memcpy(out, entry.bytes.data(), entry.bytes.size());
            out += entry.byteCount;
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
