#include "core/formats/assignments/message_reader.h"

#include "core/formats/assignments/byte_decoder.h"
#include "core/formats/assignments/tree_reader.h"
#include "core/input/counting.h"
#include "core/input/limits.h"

namespace huffviz {
namespace {

constexpr qint64 endless = std::numeric_limits<qint64>::max();
/// So many words are kept from the start, and so many bits around the focus and before the end.
constexpr qint64 firstWordsKept = 200;
constexpr qint64 bitsKept = 96;
constexpr qsizetype firstBytesKept = 400;

class MessageReader {
public:
    MessageReader(BitSource& source, const Layout& layout, const Unpacking& how, Contents& contents)
        : m_source(source), m_layout(layout), m_how(how), m_contents(contents),
          m_tree(contents.tree.leaves), m_start(source.position())
    {
        const FileField* length = contents.find(LayoutField::Kind::Length);
        const FileField* size = contents.find(LayoutField::Kind::MessageSize);
        if (!layout.hasEndMarker() && length != nullptr) {
            m_length = static_cast<qint64>(std::min<quint64>(length->value, endless));
        } else if (!layout.hasEndMarker() && size != nullptr) {
            m_end = m_start + static_cast<qint64>(std::min<quint64>(size->value, endless / 2));
        }
    }

    void read()
    {
        if (m_tree.empty() || m_tree.front().word.empty()) {
            readWithoutBits();
            return;
        }
        const ByteDecoder words(m_tree);
        while (decoded() < m_length && m_source.position() < m_end && !m_hasMetMarker) {
            if (m_how.known != nullptr && decoded() == firstWordsKept &&
                m_how.known->size > decoded()) {
                passOver(*m_how.known);
                continue;
            }
            const qint64 before = decoded();
            words.takeBytes(m_source, m_length - decoded(), unshownBits(), m_bytes);
            if (decoded() == before) {
                takeShownWord(words);
            }
            if (m_bytes.size() > firstBytesKept) {
                handOn();
            }
        }
        handOn();
    }

private:
    qint64 decoded() const { return m_contents.length + m_bytes.size(); }

    /// How far the table may go before a word is to be shown.
    qint64 unshownBits()
    {
        const qint64 at = m_source.position();
        if (decoded() < firstWordsKept ||
            (m_how.focus >= 0 && std::abs(at - m_how.focus) <= bitsKept)) {
            return 0;
        }
        m_source.has(4LL * endMarkerNumber);
        return std::min({m_source.bitsAtHand(), m_end - at,
                         at < m_how.focus ? m_how.focus - at : endless}) -
               bitsKept;
    }

    void takeShownWord(const ByteDecoder& words)
    {
        const qint64 firstBit = m_source.position();
        const auto [bits, leaf] = words.takeWord(m_source);
        const FilePiece piece{firstBit, bits, leaf};
        if (leaf >= 0 && m_tree[leaf].number == endMarkerNumber) {
            addEndMarker(piece);
            return;
        }
        // A word where one piece of the file meets the next is read here too, but is not shown.
        const bool isShown = decoded() < firstWordsKept ||
                             std::abs(firstBit - m_how.focus) <= 2 * bitsKept ||
                             !m_source.has(2 * bitsKept) || leaf < 0;
        if (!bits.empty() && isShown) {
            m_contents.fields.back().pieces.push_back(piece);
        }
        if (leaf < 0 || m_tree[leaf].number > endMarkerNumber) {
            handOn();
            throw Unreadable{leaf < 0 && !m_source.has(1)
                                 ? endsEarly()
                                 : Tr::tr("The bits from bit %1 on lead to no byte in the tree.")
                                       .arg(formatCount(firstBit))};
        }
        m_bytes += static_cast<char>(m_tree[leaf].number);
    }

    QString endsEarly() const
    {
        const QString bytes =
            Tr::tr("%1 byte(s)", nullptr, pluralFor(decoded())).arg(formatCount(decoded()));
        if (m_layout.hasEndMarker()) {
            return Tr::tr("The file ends after %1 of the message, and there was no end marker.")
                .arg(bytes);
        }
        const FileField* length = m_contents.find(LayoutField::Kind::Length);
        const FileField& limit =
            length != nullptr ? *length : *m_contents.find(LayoutField::Kind::MessageSize);
        return Tr::tr("The file ends after %1 of the message, but %2 reads as %3.")
            .arg(bytes, limit.field.phrase(), limit.field.format(limit.value));
    }

    void addEndMarker(const FilePiece& piece)
    {
        m_hasMetMarker = true;
        m_contents.fields.back().bitCount = piece.firstBit - m_start;
        m_contents.fields.push_back(
            {{{LayoutField::Kind::EndMarker}, piece.firstBit, std::ssize(piece.bits)}, {piece}});
    }

    void passOver(const Original& known)
    {
        handOn();
        const HeaderLeaf* marker =
            m_layout.hasEndMarker() ? leafOf(m_tree, endMarkerNumber) : nullptr;
        m_source.skip(m_start + costOf(m_tree, known, m_layout) -
                      (marker == nullptr ? 0 : std::ssize(marker->word)) - m_source.position());
        m_contents.counts = known.counts;
        m_contents.length = known.size;
    }

    /// A leaf that is the whole tree takes no bits, so only the length says how often it occurs.
    void readWithoutBits()
    {
        if (m_layout.hasEndMarker() && leafOf(m_tree, endMarkerNumber) != nullptr) {
            addEndMarker({m_start, {}, 0});
            return;
        }
        if (m_length == 0 || m_end == m_start) {
            return;
        }
        if (m_tree.empty() || m_length == endless || m_tree.front().number >= endMarkerNumber) {
            throw Unreadable{
                Tr::tr("The tree has no word of any bits, so the message cannot be read.")};
        }
        const auto byte = static_cast<char>(m_tree.front().number);
        const qint64 most = m_how.sink ? limits::textBytes : limits::fileBytes;
        if (m_length > most) {
            throw Unreadable{
                Tr::tr("The tree is a single leaf, and the length asks for it %1 times. That is "
                       "more than the limit of %2 MB, so the length is probably wrong.")
                    .arg(formatCount(m_length), formatCount(most / limits::megabyte))};
        }
        m_contents.counts[static_cast<uchar>(byte)] = m_contents.length = m_length;
        m_contents.start = QByteArray(std::min<qint64>(m_length, firstBytesKept), byte);
        for (qint64 left = m_how.sink ? m_length : 0; left > 0; left -= limits::megabyte) {
            m_how.sink(QByteArray(std::min(left, limits::megabyte), byte));
        }
    }

    void handOn()
    {
        if (m_contents.start.size() == m_contents.length) {
            m_contents.start += m_bytes.left(firstBytesKept - m_contents.start.size());
        }
        std::ranges::transform(m_contents.counts, countsOf(m_bytes), m_contents.counts.begin(),
                               std::plus());
        m_contents.length += m_bytes.size();
        if (m_how.sink) {
            m_how.sink(m_bytes);
        }
        m_bytes.resize(0);
    }

    BitSource& m_source;
    const Layout& m_layout;
    const Unpacking& m_how;
    Contents& m_contents;
    const ByteTree& m_tree;
    qint64 m_start;
    /// Where it stops, unless at an end marker: after so many bytes, or at this bit.
    qint64 m_length = endless;
    qint64 m_end = endless;
    bool m_hasMetMarker = false;
    /// Decoded, and not yet handed on.
    QByteArray m_bytes;
};

} // namespace

void readPackedMessage(BitSource& source, const Layout& layout, const Unpacking& how,
                       Contents& contents)
{
    MessageReader(source, layout, how, contents).read();
}

} // namespace huffviz
