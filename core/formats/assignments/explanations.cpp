#include "core/formats/assignments/explanations.h"

#include "core/formats/assignments/tree_reader.h"
#include "core/input/limits.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QIODevice>

namespace huffviz {
namespace {

QString shownBits(const std::string& bits)
{
    return shortened(QString::fromStdString(bits), 32);
}

/// Up to `count` bits from `first` on, as the layout reads them.
std::string bitsAt(QIODevice& file, const Layout& layout, qint64 first, qint64 count)
{
    BitSource source(file, layout.fillsFromLowestBit, {});
    source.skip(first);
    return source.take(count);
}

/// A rarer symbol with a shorter word is the plainest sign that a tree is not Huffman's.
QString whyCostlier(const ByteTree& tree, const Original& original)
{
    for (const HeaderLeaf& leaf : tree) {
        if (original.countOf(leaf.number) == 0) {
            return Tr::tr("It has a leaf for %1, which is not in the original.")
                .arg(nameOfNumber(leaf.number));
        }
    }
    for (const HeaderLeaf& common : tree) {
        for (const HeaderLeaf& rare : tree) {
            if (original.countOf(common.number) > original.countOf(rare.number) &&
                common.word.size() > rare.word.size()) {
                return Tr::tr("It gives %1 (count %2) a longer word than %3 (count %4). Check the "
                              "counts, and that the two lightest are merged.")
                    .arg(nameOfNumber(common.number), formatCount(original.countOf(common.number)),
                         nameOfNumber(rare.number), formatCount(original.countOf(rare.number)));
            }
        }
    }
    return Tr::tr("Check that each merge takes the two lightest trees, and puts their sum back in "
                  "its right place.");
}

QString inMessage(const Examination& found, const FieldSpan& span, const ByteTree& tree,
                  const Evidence& evidence)
{
    std::array<qint64, 256> lengths{};
    for (const HeaderLeaf& leaf : tree) {
        if (leaf.number < endMarkerNumber) {
            lengths[leaf.number] = std::ssize(leaf.word);
        }
    }
    qint64 start = span.firstBit;
    qint64 index = 0;
    uchar byte = 0;
    forEachPieceOf(evidence.original->file, limits::megabyte, [&](QByteArrayView piece) {
        for (const char next : piece) {
            byte = static_cast<uchar>(next);
            if (start + lengths[byte] > found.firstWrongBit) {
                return false;
            }
            start += lengths[byte];
            ++index;
        }
        return true;
    });
    const std::string& word = leafOf(tree, byte)->word;
    return Tr::tr("Byte %1 of the original is %2, whose word is %3. The file has %4 there.")
        .arg(formatCount(index), nameOfNumber(byte), shownBits(word),
             shownBits(bitsAt(evidence.file, found.layout, start, std::ssize(word))));
}

/// Where no slip gives the file: what stands at the first wrong bit, and what should.
QString atWrongBit(const Examination& found, const ByteTree& tree, const Evidence& evidence)
{
    if (evidence.file.size() == 0) {
        return emptyFileSentence();
    }
    if (found.wrongSpan() < 0) {
        return Tr::tr("The file should end there, but goes on for %1.")
            .arg(bytesPhrase(evidence.file.size() - found.firstWrongBit / 8));
    }
    const FieldSpan& span = found.rightSpans[found.wrongSpan()];
    const FileField* treeField = found.contents.find(LayoutField::Kind::Tree);
    if (span.field.kind == LayoutField::Kind::Tree && treeField != nullptr) {
        const QString fault = treeField->fault.isEmpty() ? gapIn(found.contents.tree.leaves,
                                                                 *evidence.original, found.layout)
                                                         : treeField->fault;
        return Tr::tr("%1 So the file is compared with our tree.").arg(fault).trimmed();
    }
    if (found.firstWrongBit == 8 * evidence.file.size()) {
        return Tr::tr("The file ends there, %1 too soon.")
            .arg(bytesPhrase(found.rightSpans.back().endBit() / 8 - evidence.file.size()));
    }
    if (span.field.kind == LayoutField::Kind::Message) {
        return inMessage(found, span, tree, evidence);
    }
    const std::string bits = bitsAt(evidence.file, found.layout, span.firstBit, span.bitCount);
    if (span.field.isNumber() && std::ssize(bits) == span.bitCount) {
        return Tr::tr("It %1.").arg(misreading(span, bits));
    }
    if (span.field.kind == LayoutField::Kind::EndMarker) {
        return Tr::tr("Its word is %1, and the file has %2 there.")
            .arg(shownBits(leafOf(tree, endMarkerNumber)->word), shownBits(bits));
    }
    return span.field.isNumber() ? found.contents.fault()
                                 : Tr::tr("It should be zeros, and is %1.").arg(shownBits(bits));
}

} // namespace

QString bytesPhrase(qint64 count)
{
    return Tr::tr("%1 byte(s)", nullptr, pluralFor(count)).arg(formatCount(count));
}

QString messageExcerpt(const Contents& contents, qsizetype mostBytes)
{
    const QByteArray bytes = contents.start.left(mostBytes);
    QString text;
    for (const QChar character : QString::fromUtf8(bytes)) {
        const bool isOdd = character == QChar::ReplacementCharacter ||
                           character.category() == QChar::Other_Control;
        text += character == u'\n' ? u'↵' : isOdd ? u'·' : character;
    }
    return isolated(text) + (contents.length > bytes.size() ? "…" : "");
}

QString misreading(const FieldSpan& right, const std::string& bits)
{
    const LayoutField& field = right.field;
    const QString read = field.format(numberIn(bits, field));
    return field.kind == LayoutField::Kind::Length
               ? Tr::tr("reads as %1; the original has %2")
                     .arg(read, bytesPhrase(static_cast<qint64>(right.value)))
               : Tr::tr("reads as %1; it should be %2").arg(read, field.format(right.value));
}

Narration explainUnjudged(const Examination& found)
{
    const Contents& contents = found.contents;
    if (const FileField* faulty = contents.faulty()) {
        return {Tr::tr("It cannot be unpacked in the layout %1.").arg(found.layout.name),
                faulty->fault, Tr::tr("Add the original to find the first wrong bit.")};
    }
    return {Tr::tr("It unpacks to %1, with a tree of %2.")
                .arg(bytesPhrase(contents.length), symbolsPhrase(std::ssize(contents.tree.leaves))),
            contents.note(), Tr::tr("Add the original to see whether that is right.")};
}

Narration explainUnpackable(const Examination& found, const ByteTree& ours,
                            const Original& original)
{
    const ByteTree& tree = found.contents.tree.leaves;
    const qint64 cost = costOf(tree, original, found.layout);
    const qint64 best = costOf(ours, original, found.layout);
    if (found.verdict == FileVerdict::Identical) {
        return {Tr::tr("Right: it is identical to ours, bit for bit."),
                Tr::tr("It holds the %1 of the original in the layout %2.")
                    .arg(bytesPhrase(original.size), found.layout.name)};
    }
    if (found.verdict == FileVerdict::Suboptimal) {
        return {Tr::tr("It unpacks to the original, but its tree is not Huffman’s."),
                Tr::tr("The message takes %1, where %2 would do. %3")
                    .arg(bitsPhrase(cost, 2), formatCount(best), whyCostlier(tree, original))};
    }
    if (ours.size() == 1) {
        return {
            Tr::tr("Right, though not identical to ours."),
            Tr::tr(
                "There is only one symbol. You give it a word of one bit, and we give it none.")};
    }
    return {Tr::tr("Right: the ties or sides differ from ours, but the tree is as good."),
            Tr::tr("It unpacks to the original, and the message takes %1, as with our tree. A test "
                   "that compares bytes would still fail it.")
                .arg(bitsPhrase(cost, 2))};
}

Narration explainWrong(const Examination& found, const ByteTree& tree, qint64 loss,
                       const Evidence& evidence)
{
    const int span = found.wrongSpan();
    const QString bit = formatCount(found.firstWrongBit);
    const QString headline = span < 0
                                 ? Tr::tr("The first wrong bit is bit %1, after the end.").arg(bit)
                                 : Tr::tr("The first wrong bit is bit %1, in %2.")
                                       .arg(bit, found.rightSpans[span].field.phrase());
    if (found.slip && found.otherSlip) {
        return {headline, Tr::tr("%1 Another mistake gives the same file: %2")
                              .arg(found.slip->explanation, found.otherSlip->explanation)};
    }
    if (found.slip) {
        return {headline,
                found.slip->explanation + u' ' +
                    (loss == 0 ? Tr::tr("With that fixed, the rest is right.")
                               : Tr::tr("With that fixed, the tree still costs %1 too many.")
                                     .arg(bitsPhrase(loss, 2)))};
    }
    const Contents& contents = found.contents;
    QString detail = atWrongBit(found, tree, evidence);
    if (!evidence.listedTree.empty() && found.layout.hasTreeFile()) {
        detail = (gapIn(evidence.listedTree, *evidence.original, found.layout) + u' ' + detail)
                     .trimmed();
    }
    const bool lacksReturns = evidence.original->countOf('\r') > 0 &&
                              leafOf(contents.tree.leaves, '\r') == nullptr &&
                              leafOf(contents.tree.leaves, '\n') != nullptr;
    if (lacksReturns) {
        return {headline,
                Tr::tr("%1 Was the original read as text? That drops the 0x0D of each line end.")
                    .arg(detail)};
    }
    const LayoutField::Kind kind =
        span < 0 ? LayoutField::Kind::Rest : found.rightSpans[span].field.kind;
    if (kind == LayoutField::Kind::Message && found.layout.tree.scheme == Scheme::Counts) {
        return {headline, Tr::tr("%1 A reader builds the tree anew from the counts, so your ties "
                                 "and sides must be exactly the layout’s.")
                              .arg(detail)};
    }
    if (contents.faulty() == nullptr && contents.note().isEmpty() &&
        contents.tree.leaves.size() > 1 && contents.length != evidence.original->size) {
        return {headline,
                kind == LayoutField::Kind::Length
                    ? Tr::tr("%1 The file is whole, so was another file packed?").arg(detail)
                    : Tr::tr("%1 The file unpacks to %2, and the original has %3: was another file "
                             "packed?")
                          .arg(detail, bytesPhrase(contents.length),
                               formatCount(evidence.original->size))};
    }
    return {headline,
            evidence.file.size() == 0
                ? detail
                : Tr::tr("%1 No mistake that we know gives exactly this file.").arg(detail)};
}

} // namespace huffviz
