#include "core/formats/assignments/unpacker.h"

#include "core/formats/assignments/message_reader.h"
#include "core/formats/assignments/tree_reader.h"
#include "core/text/language.h"

#include <QIODevice>

namespace huffviz {
namespace {

using PartKind = LayoutField::Kind;

/// Bits that mean nothing are shown a byte at a time.
std::vector<FilePiece> inBytes(qint64 firstBit, const std::string& bits)
{
    constexpr qint64 mostBits = 512;
    std::vector<FilePiece> pieces;
    for (qint64 at = 0; at < std::min<qint64>(mostBits, std::ssize(bits)); at += 8) {
        pieces.push_back({firstBit + at, bits.substr(at, 8)});
    }
    return pieces;
}

std::vector<FilePiece> piecesOfTree(const Header& header, const Layout& layout, qint64 firstBit,
                                    const std::string& bits)
{
    std::vector<FilePiece> pieces;
    qint64 at = 0;
    int done = 0;
    for (const HeaderPiece& piece : header.pieces) {
        ++done;
        auto length = std::ssize(piece.bits);
        if (layout.countsAllBytes) {
            length = layout.tree.countBits;
            at = piece.kind == HeaderPiece::Kind::Count ? header.leaves[piece.leaf].number * length
                                                        : std::ssize(bits);
        }
        if (at < std::ssize(bits)) {
            pieces.push_back({firstBit + at, bits.substr(at, length),
                              piece.holdsSymbol() ? piece.leaf : -1, done});
        }
        at += length;
    }
    return pieces;
}

class Unpacker {
public:
    Unpacker(QIODevice& file, const Layout& layout, const Unpacking& how)
        : m_file(file), m_layout(layout), m_how(how),
          m_source(file, layout.fillsFromLowestBit, how.habits, how.onProgress)
    {
        if (layout.hasTreeFile()) {
            m_contents.tree = writeHeader(how.listedTree, layout.tree);
        }
    }

    Contents read()
    {
        try {
            for (const LayoutField& field : m_layout.fields) {
                if (field.kind == PartKind::Message && m_how.isHeadOnly) {
                    return std::move(m_contents);
                }
                if (field.kind != PartKind::EndMarker) { // The message ends with it.
                    readField(field);
                }
            }
            readRest();
            checkNumbers();
        } catch (const Unreadable& unreadable) {
            last().bitCount = m_source.position() - last().firstBit;
            last().fault = m_file.size() == 0 ? emptyFileSentence() : unreadable.cause;
        }
        return std::move(m_contents);
    }

private:
    FileField& last() { return m_contents.fields.back(); }

    void readField(const LayoutField& field)
    {
        const std::size_t index = m_contents.fields.size();
        m_contents.fields.push_back({{field, m_source.position()}});
        if (field.isNumber()) {
            readNumber();
        } else if (field.kind == PartKind::Tree) {
            readTreeField();
        } else if (field.kind == PartKind::Message) {
            last().fault =
                m_layout.hasTreeFile() ? faultIn(m_contents.tree.leaves, m_layout) : QString();
            readPackedMessage(m_source, m_layout, m_how, m_contents);
        } else {
            last().pieces =
                inBytes(last().firstBit, m_source.take((8 - m_source.position() % 8) % 8));
        }
        if (index + 1 == m_contents.fields.size()) {
            last().bitCount = m_source.position() - last().firstBit;
        }
    }

    void readNumber()
    {
        FileField& number = last();
        const LayoutField& field = number.field;
        const std::string bits = m_source.take(field.bits);
        number.pieces = inBytes(number.firstBit, bits);
        if (std::ssize(bits) < field.bits) {
            throw Unreadable{Tr::tr("The file ends at bit %1, inside %2.")
                                 .arg(formatCount(m_source.position()), field.phrase())};
        }
        number.value = numberIn(bits, field);
        if (field.kind == PartKind::Constant && number.value != field.constant) {
            number.fault = Tr::tr("The magic number at bit %1 reads as %2, and should be %3.")
                               .arg(formatCount(number.firstBit), field.format(number.value),
                                    field.format(field.constant));
        }
    }

    void readTreeField()
    {
        FileField& field = last();
        std::string bits;
        try {
            m_contents.tree =
                writeHeader(readTree(m_source, m_layout, field.field, bits), m_layout.tree);
        } catch (const Unreadable&) {
            field.pieces = inBytes(field.firstBit, bits);
            throw;
        }
        field.pieces = piecesOfTree(m_contents.tree, m_layout, field.firstBit, bits);
        field.fault = faultIn(m_contents.tree.leaves, m_layout);
    }

    void readRest()
    {
        constexpr qint64 shownBits = 64;
        const qint64 firstBit = m_source.position();
        if (const std::string bits = m_source.take(shownBits); !bits.empty()) {
            m_source.skip(std::numeric_limits<qint64>::max());
            m_contents.fields.push_back(
                {{{PartKind::Rest}, firstBit, m_source.position() - firstBit},
                 inBytes(firstBit, bits)});
        }
    }

    /// Against what has been found in the file itself.
    void checkNumbers()
    {
        const auto sizeOf = [this](PartKind kind) {
            const FileField* found = m_contents.find(kind);
            return found == nullptr ? 0 : found->bitCount;
        };
        const std::map<PartKind, qint64> values{
            {PartKind::Length, m_contents.length},
            {PartKind::TreeSize, sizeOf(PartKind::Tree)},
            {PartKind::MessageSize, sizeOf(PartKind::Message)},
            {PartKind::SymbolCount, std::ssize(m_contents.tree.leaves)},
            {PartKind::FileSize, (m_source.position() + 7) / 8}};
        for (FileField& number : m_contents.fields) {
            const LayoutField& field = number.field;
            if (!values.contains(field.kind)) {
                continue;
            }
            const quint64 value =
                field.isInBytes ? (values.at(field.kind) + 7) / 8 : values.at(field.kind);
            if (number.value != value) {
                number.fault = Tr::tr("At bit %1, %2 reads as %3, but is really %4.")
                                   .arg(formatCount(number.firstBit), field.phrase(),
                                        field.format(number.value), field.format(value));
            }
        }
    }

    QIODevice& m_file;
    const Layout& m_layout;
    const Unpacking& m_how;
    BitSource m_source;
    Contents m_contents;
};

} // namespace

const FileField* Contents::faulty() const
{
    const auto found =
        std::ranges::find_if(fields, [](const FileField& field) { return !field.fault.isEmpty(); });
    return found == fields.end() ? nullptr : &*found;
}

const FileField* Contents::find(LayoutField::Kind kind) const
{
    const auto found =
        std::ranges::find(fields, kind, [](const FileField& each) { return each.field.kind; });
    return found == fields.end() ? nullptr : &*found;
}

QString Contents::note() const
{
    const FileField* rest = find(PartKind::Rest);
    return rest == nullptr ? QString()
                           : Tr::tr("The file goes on for %1 byte(s) after its end.", nullptr,
                                    pluralFor(rest->bitCount / 8))
                                 .arg(formatCount(rest->bitCount / 8));
}

QString emptyFileSentence()
{
    return Tr::tr(
        "The file is empty. A program that does not flush or close its file can leave it so.");
}

Contents unpack(QIODevice& file, const Layout& layout, const Unpacking& how)
{
    return Unpacker(file, layout, how).read();
}

} // namespace huffviz
