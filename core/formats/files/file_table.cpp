#include "core/formats/files/file_table.h"

#include "core/formats/files/deflate_reader.h"
#include "core/huffman/canonical.h"
#include "core/input/counting.h"
#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

QString spanOf(int first, int last)
{
    return first == last ? QString::number(first) : QString("%1–%2").arg(first).arg(last);
}

Meaning ranged(const QString& caption, const QString& span)
{
    return {span, caption, caption + u' ' + span};
}

Meaning endOfBlockMeaning()
{
    return {Tr::tr("end"), Tr::tr("of block"), Tr::tr("end of block")};
}

Meaning unusedMeaning(int value)
{
    return ranged(Tr::tr("reserved"), QString::number(value));
}

Meaning literalMeaning(int value)
{
    if (value < deflate::endOfBlock) {
        const bool isText = isPrintableByte(value);
        const QString text = isText ? QString(QChar(value)) : byteText(value);
        return {text, Tr::tr("literal"),
                Tr::tr("literal %1").arg(isText ? symbolInSentence(text) : text)};
    }
    if (value == deflate::endOfBlock || value >= deflate::literalSymbols) {
        return value == deflate::endOfBlock ? endOfBlockMeaning() : unusedMeaning(value);
    }
    // The longest length has a symbol of its own.
    const deflate::Range range = deflate::lengthRange(value);
    return ranged(Tr::tr("length"),
                  spanOf(range.base, std::max(range.base, std::min(257, range.last()))));
}

Meaning coefficientMeaning(int value, bool isProgressive)
{
    const int run = value / 16;
    const int size = value % 16;
    if (value == 0) {
        return endOfBlockMeaning();
    }
    if (size == 0 && run == 15) {
        return {"16", Tr::tr("zeros"), Tr::tr("run of 16 zeros")};
    }
    if (size == 0 && isProgressive) {
        const QString span = spanOf(1 << run, (2 << run) - 1);
        return {span, Tr::tr("ends"), Tr::tr("end of %1 blocks").arg(span)};
    }
    return {QString("%1/%2").arg(run).arg(size), Tr::tr("run/size"),
            Tr::tr("run %1, size %2").arg(run).arg(size)};
}

} // namespace

Meaning meaningOf(TableKind kind, int value)
{
    switch (kind) {
    case TableKind::Literals:
        return literalMeaning(value);
    case TableKind::Distances:
        return value >= deflate::distanceSymbols
                   ? unusedMeaning(value)
                   : ranged(Tr::tr("distance"), spanOf(deflate::distanceRange(value).base,
                                                       deflate::distanceRange(value).last()));
    case TableKind::Dc:
    case TableKind::Lossless:
        return ranged(Tr::tr("size"), QString::number(value));
    default:
        return coefficientMeaning(value, kind == TableKind::ProgressiveAc);
    }
}

QString nameOf(const Inspection& inspection, const TablePlace& table, qsizetype longestPartName)
{
    const QList<uint> name = inspection.parts[table.part].name.toUcs4();
    const std::u32string end(name.end() - std::min(name.size(), longestPartName), name.end());
    QStringList parts{(name.size() > longestPartName ? "…" : "") + QString::fromStdU32String(end)};
    if (table.isDeflate()) {
        parts << (table.isFixed ? Tr::tr("fixed block %1") : Tr::tr("block %1")).arg(table.number)
              << (table.kind == TableKind::Literals ? Tr::tr("literal/length")
                                                    : Tr::tr("distance"));
    } else {
        parts << (table.number > 0 ? Tr::tr("scan %1").arg(table.number) : QString())
              << (table.kind == TableKind::Lossless ? Tr::tr("lossless table %1")
                  : table.kind == TableKind::Dc     ? Tr::tr("DC table %1")
                                                    : Tr::tr("AC table %1"))
                     .arg(table.slot);
    }
    parts.removeAll(QString());
    return parts.join(", ");
}

QString purposeOf(const Inspection& inspection, const TablePlace& table)
{
    const QString origin =
        table.isFixed ? Tr::tr("This table is part of DEFLATE, so the file need not hold it.")
                      : Tr::tr("The file holds only the lengths of the words.");
    switch (table.kind) {
    case TableKind::Literals:
        return (inspection.format == "png"
                    ? Tr::tr(
                          "A literal is a byte, mostly a pixel’s difference from its neighbour; a "
                          "length says how many earlier bytes to copy. %1")
                    : Tr::tr("A literal is a byte as it is. %1"))
            .arg(origin);
    case TableKind::Distances:
        return Tr::tr("After each length, a distance says how far back the copy begins. %1")
            .arg(origin);
    case TableKind::Dc:
        return Tr::tr("DC is the average of a block of 8 × 8 pixels, and a size says how many bits "
                      "its change has. Table 0 is usually for brightness, and 1 for colour. JPEG "
                      "leaves the word of all ones unused.");
    case TableKind::Lossless:
        return Tr::tr("A lossless JPEG predicts each pixel from its neighbours. A size says how "
                      "many bits the difference from that prediction has.");
    default:
        return Tr::tr("AC is the detail of a block of 8 × 8 pixels, and mostly zeros. A run says "
                      "how many to skip, and a size how many bits the next number has. An end says "
                      "that only zeros are left.");
    }
}

void readAt(QIODevice& file, const Inspection& inspection, const TablePlace& table,
            const std::function<void(BitReader&)>& read)
{
    try {
        BitReader bits(file, inspection.parts[table.part].ranges);
        bits.seek(table.position);
        read(bits);
    } catch (const CorruptFileError& error) {
        throw InputError(
            Tr::tr("The file has changed at offset %1 since it was opened.").arg(error.offset));
    }
}

std::vector<FileSymbol> symbolsOf(QIODevice& file, const Inspection& inspection,
                                  const TablePlace& table)
{
    std::vector<int> values;
    std::vector<int> lengths;
    readAt(file, inspection, table, [&](BitReader& bits) {
        if (!table.isDeflate()) {
            std::tie(values, lengths) = readJpegTable(bits);
            return;
        }
        const BlockHead head = readBlockHead(bits);
        if (head.type == deflate::Stored) {
            bits.refuse({});
        }
        lengths = (table.kind == TableKind::Literals ? head.literals : head.distances)->lengths();
    });
    Code words = canonicalWords(lengths);
    std::vector<FileSymbol> symbols;
    for (int index = 0; index < std::ssize(words); ++index) {
        if (!words[index].empty()) {
            symbols.push_back({table.isDeflate() ? index : values[index], std::move(words[index])});
        }
    }
    return symbols;
}

} // namespace huffviz
