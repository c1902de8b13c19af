#include "core/formats/assignments/packer.h"

#include "core/input/input_error.h"
#include "core/text/language.h"

#include <QIODevice>

#include <bit>

namespace huffviz {

Packer::Packer(const Original& original, Layout layout, ByteTree tree, Habits habits)
    : m_original(original), m_layout(std::move(layout)), m_tree(std::move(tree)),
      m_habits(std::move(habits))
{
    layOut();
}

std::string Packer::treeBits(const LayoutField& field) const
{
    if (m_layout.tree.scheme != Scheme::Counts) {
        return writeHeader(m_tree, m_layout.tree).bits();
    }
    const auto number = [&](qint64 value) { return bitsOf(field.inByteOrder(value), field.bits); };
    std::string bits;
    if (m_layout.countsAllBytes) {
        for (int byte = 0; byte < 256; ++byte) {
            const HeaderLeaf* leaf = leafOf(m_tree, byte);
            bits += number(leaf == nullptr ? 0 : leaf->count);
        }
        return bits;
    }
    bits = number(std::ssize(m_tree));
    for (const HeaderLeaf& leaf : m_tree) {
        bits += bitsOf(leaf.number, m_layout.tree.leafBits) + number(leaf.count);
    }
    return bits;
}

std::string Packer::writtenWord(qint64 number) const
{
    const HeaderLeaf* leaf = leafOf(m_tree, number);
    const bool isSkipped = number == endMarkerNumber ? m_habits.skipsEndMarker
                                                     : m_habits.words == Habits::Words::Missing;
    if (leaf == nullptr || isSkipped) {
        return {};
    }
    std::string word = leaf->word.empty() && m_habits.givesLoneLeafABit ? "0" : leaf->word;
    std::string text;
    for (char& bit : word) {
        text += bitsOf(bit, 8);
        bit = (bit == '0') == (m_habits.words == Habits::Words::Inverted) ? '1' : '0';
    }
    if (m_habits.words == Habits::Words::Reversed) {
        std::ranges::reverse(word);
    }
    return m_habits.words == Habits::Words::AsText ? text : word;
}

void Packer::layOut()
{
    using enum LayoutField::Kind;
    qint64 messageBits = 0;
    for (const int byte : m_original.firstSeen) {
        messageBits += m_original.counts[byte] * std::ssize(writtenWord(byte));
    }
    std::map<LayoutField::Kind, qint64> sizes{
        {Message, messageBits}, {EndMarker, std::ssize(writtenWord(endMarkerNumber))}};
    qint64 position = 0;
    for (const LayoutField& field : m_layout.fields) {
        if (field.kind == Tree) {
            sizes[Tree] = std::ssize(treeBits(field));
        }
        sizes[Padding] = (8 - position % 8) % 8;
        m_spans.push_back({field, position, field.isNumber() ? field.bits : sizes[field.kind]});
        position = m_spans.back().endBit();
    }

    const std::map<LayoutField::Kind, qint64> values{{Length, m_original.size},
                                                     {TreeSize, sizes[Tree]},
                                                     {MessageSize, messageBits},
                                                     {SymbolCount, std::ssize(m_tree)},
                                                     {FileSize, position / 8}};
    for (FieldSpan& span : m_spans) {
        const quint64 value =
            values.contains(span.field.kind) ? values.at(span.field.kind) : span.field.constant;
        span.value = span.field.isInBytes ? (value + 7) / 8 : value;
    }
}

void Packer::checkWidths() const
{
    const auto check = [this](const QString& what, quint64 value, int bits) {
        if (std::cmp_greater(std::bit_width(value), bits)) {
            throw InputError(
                Tr::tr("The layout %1 cannot hold this file: %2 is %3, which does not fit into %4.")
                    .arg(m_layout.name, what, groupDigits(QString::number(value)),
                         bitsPhrase(bits, 2)));
        }
    };
    for (const FieldSpan& span : m_spans) {
        if (span.field.isNumber()) {
            check(span.field.phrase(), span.value, span.field.bits);
        }
    }
    const bool listsSymbols = !m_layout.hasTreeFile() && !m_layout.countsAllBytes;
    for (const HeaderLeaf& leaf : m_tree) {
        if (listsSymbols) {
            check(Tr::tr("the number of %1").arg(nameOfNumber(leaf.number)), leaf.number,
                  m_layout.tree.leafBits);
        }
        if (m_layout.tree.scheme == Scheme::Counts) {
            check(Tr::tr("the count of %1").arg(nameOfNumber(leaf.number)), leaf.count,
                  m_layout.tree.countBits);
            check(Tr::tr("the number of symbols"), listsSymbols ? m_tree.size() : 0,
                  m_layout.tree.countBits);
        }
    }
}

WordTable Packer::wordTable() const
{
    std::array<std::string, 256> words;
    for (const int byte : m_original.firstSeen) {
        words[byte] = writtenWord(byte);
    }
    return WordTable(std::move(words));
}

void Packer::write(const ByteSink& sink, const ProgressCallback& onProgress) const
{
    BitSink bits(sink, m_layout.fillsFromLowestBit, m_habits);
    writeFields(bits, 0, onProgress);
}

bool Packer::endsLike(QIODevice& file) const
{
    constexpr qint64 lastWords = 64;
    if (m_original.size <= lastWords || m_tree.size() == 1) {
        return !firstDifference(file);
    }
    m_original.file.seek(m_original.size - lastWords);
    std::string words;
    for (const char byte : m_original.file.read(lastWords)) {
        words += writtenWord(static_cast<uchar>(byte));
    }
    const auto message = std::ranges::find(m_spans, LayoutField::Kind::Message,
                                           [](const FieldSpan& span) { return span.field.kind; });
    const qint64 firstBit = message->endBit() - std::ssize(words);
    const qint64 firstByte = (firstBit + 7) / 8;

    QByteArray end;
    BitSink bits(
        [&end](QByteArrayView bytes) {
            end += bytes;
            return true;
        },
        m_layout.fillsFromLowestBit, m_habits);
    bits.put(std::string_view(words).substr(
        std::min<std::size_t>(words.size(), 8 * firstByte - firstBit)));
    writeFields(bits, message - m_spans.begin() + 1, {});
    return file.seek(firstByte) && file.read(end.size() + 1) == end;
}

void Packer::writeFields(BitSink& bits, std::size_t first, const ProgressCallback& onProgress) const
{
    // The last field is the padding, which finish() writes.
    for (const auto& [field, firstBit, bitCount, value] :
         std::span(m_spans).subspan(first, m_spans.size() - 1 - first)) {
        if (field.isNumber()) {
            bits.put(bitsOf(field.inByteOrder(value), field.bits));
        } else if (field.kind == LayoutField::Kind::Tree) {
            bits.put(treeBits(field));
        } else if (field.kind == LayoutField::Kind::Message) {
            const WordTable table = wordTable();
            forEachPieceOf(
                m_original.file, table.pieceSize(),
                [&](QByteArrayView piece) {
                    bits.putWords(piece, table);
                    return bits.isOpen();
                },
                onProgress);
        } else if (field.kind == LayoutField::Kind::EndMarker) {
            bits.put(writtenWord(endMarkerNumber));
        } else {
            bits.padToByte();
        }
    }
    bits.finish();
}

void Packer::writeTo(QIODevice& file, const ProgressCallback& onProgress) const
{
    write(sinkInto(file), onProgress);
}

std::optional<qint64> Packer::firstDifference(QIODevice& file,
                                              const ProgressCallback& onProgress) const
{
    std::optional<qint64> difference;
    file.seek(0);
    write(
        [&](QByteArrayView ours) {
            const qint64 start = file.pos();
            const QByteArray theirs = file.read(ours.size());
            if (QByteArrayView(theirs) == ours) {
                return true;
            }
            const auto [their, our] = std::ranges::mismatch(theirs, ours);
            const auto differing = static_cast<uchar>(their == theirs.end() ? 0xFF : *their ^ *our);
            difference = 8 * (start + (our - ours.begin())) + (m_layout.fillsFromLowestBit
                                                                   ? std::countr_zero(differing)
                                                                   : std::countl_zero(differing));
            return false;
        },
        onProgress);
    return difference || file.pos() == file.size() ? difference : 8 * file.pos();
}

Packer packerFor(const Original& original, const Layout& layout)
{
    ByteTree tree = treeFor(original, layout);
    if (tree.empty() && layout.tree.scheme != Scheme::Counts) {
        throw InputError(Tr::tr("The original is empty, so it has no tree, and the layout %1 "
                                "cannot hold it. One with an end marker can.")
                             .arg(layout.name));
    }
    if (tree.size() == 1 && !layout.hasEndMarker() && !layout.has(LayoutField::Kind::Length)) {
        throw InputError(Tr::tr("The original has only one symbol, whose word has no bits. The "
                                "layout %1 would need a length to hold it.")
                             .arg(layout.name));
    }
    Packer packer(original, layout, std::move(tree));
    packer.checkWidths();
    return packer;
}

} // namespace huffviz
