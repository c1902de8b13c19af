#include "core/activities/assignment/file_walk.h"

#include "core/formats/assignments/byte_decoder.h"
#include "core/formats/assignments/explanations.h"
#include "core/steps/header_steps.h"
#include "core/study/code_nodes.h"
#include "core/text/language.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

/// A leaf whose symbol is not known yet has a question mark.
std::shared_ptr<const CodeNodes> nodesOfLeaves(const ByteTree& leaves,
                                               const std::function<bool(int leaf)>& isBlank)
{
    std::vector<CodeNodes::Word> words;
    for (int leaf = 0; leaf < std::ssize(leaves); ++leaf) {
        const qint64 number = leaves[leaf].number;
        words.push_back(
            isBlank(leaf)
                ? CodeNodes::Word{{"?"}, {}, Tr::tr("a symbol that is still to come")}
                : CodeNodes::Word{{signOfNumber(number), leaf}, {}, nameOfNumber(number)});
    }
    return std::make_shared<const CodeNodes>(std::make_shared<const CodeTree>(codeWordsOf(leaves)),
                                             std::move(words));
}

Narration narrateWholeField(const FileField& part)
{
    using enum LayoutField::Kind;
    const LayoutField& field = part.field;
    const QString bits = bitsPhrase(part.bitCount, 2);
    if (field.isNumber() && part.bitCount == field.bits) {
        const QString order = field.isLittleEndian ? Tr::tr("Its lowest byte comes first.")
                                                   : Tr::tr("Its highest bit comes first.");
        return {
            Tr::tr("Read %1: %2 is %3.").arg(bits, field.phrase(), field.format(part.value)),
            field.kind == Constant
                ? Tr::tr(
                      "It is the same in every file, and tells a reader what kind of file this is.")
            : field.kind == Length ? Tr::tr("So many bytes are to be decoded. %1").arg(order)
                                   : order};
    }
    if (field.kind == Padding) {
        return {Tr::tr("Skip %1 of padding.").arg(bits),
                Tr::tr("A file holds whole bytes, so the last one is filled up.")};
    }
    return {field.kind == Rest ? Tr::tr("The file should end here, but %1 follow.").arg(bits)
                               : Tr::tr("Here %1 cannot be read.").arg(field.phrase())};
}

Narration narrateWord(const FilePiece& piece, const ByteTree& leaves)
{
    const QString bits = shortened(QString::fromStdString(piece.bits), 32);
    if (piece.leaf < 0) {
        return {Tr::tr("%1 leads to no leaf.").arg(bits)};
    }
    const qint64 number = leaves[piece.leaf].number;
    return {Tr::tr("%1 leads to the leaf of %2.").arg(bits, nameOfNumber(number)),
            number == endMarkerNumber
                ? Tr::tr("So the message is over.")
                : Tr::tr("Write it down, and start again at the root with bit %1.")
                      .arg(formatCount(piece.firstBit + std::ssize(piece.bits)))};
}

} // namespace

FileWalk::FileWalk(std::shared_ptr<const Examination> found) : m_found(std::move(found))
{
    for (int index = 0; index < std::ssize(contents().fields); ++index) {
        const FileField& part = contents().fields[index];
        const bool isInWords = part.field.kind == LayoutField::Kind::Message ||
                               part.field.kind == LayoutField::Kind::EndMarker;
        const bool isInPieces =
            !part.pieces.empty() && (isInWords || part.pieces.front().headerPieces > 0);
        for (int piece = 0; isInPieces && piece < std::ssize(part.pieces); ++piece) {
            if (!part.pieces[piece].bits.empty()) {
                m_steps.push_back({index, piece});
            }
        }
        if (!isInPieces && (!part.pieces.empty() || !part.fault.isEmpty())) {
            m_steps.push_back({index, -1});
        }
    }
    findRows();
}

/// The file's fields are those of the layout, but a slip may drop, add or move one.
void FileWalk::findRows()
{
    const std::vector<FileField>& found = contents().fields;
    const std::vector<LayoutField>& wanted = m_found->layout.fields;
    const std::optional<Slip>& slip = m_found->slip;
    const int missing = slip && slip->reach == Slip::Reach::Head ? slip->missingField : -1;
    const std::vector<int> places = slip ? slip->places : std::vector<int>();
    int next = 0;
    for (int row = 0; row < std::max(std::ssize(wanted), std::ssize(places)); ++row) {
        const int place = places.empty() ? row : places[row];
        const LayoutField field =
            place < 0 ? LayoutField{LayoutField::Kind::Padding} : wanted[place];
        const bool isThere =
            next < std::ssize(found) && found[next].field.kind == field.kind && row != missing;
        m_rows.push_back(
            {field, isThere ? next++ : -1,
             m_found->rightSpans.empty() || place < 0 ? nullptr : &m_found->rightSpans[place]});
        const bool isMoved = places.size() == wanted.size() && place != row;
        m_rows.back().isWrong = places.empty() ? isWrong(m_rows.back()) : place < 0 || isMoved;
    }
    if (next < std::ssize(found)) {
        m_rows.push_back({found[next].field, next});
        m_rows.back().isWrong = isWrong(m_rows.back());
    }
}

bool FileWalk::showsWrongBit() const
{
    return m_found->firstWrongBit >= 0 && !m_found->hasSlipIn(Slip::Reach::Bytes);
}

bool FileWalk::isWrong(const Row& row) const
{
    if (!m_found->verdict) {
        // Where the message ends too soon, its length is just as likely at fault.
        const FileField* faulty = contents().faulty();
        const bool isCutShort = faulty != nullptr &&
                                faulty->field.kind == LayoutField::Kind::Message &&
                                !m_found->layout.hasEndMarker();
        return row.index >= 0 && (!contents().fields[row.index].fault.isEmpty() ||
                                  row.field.kind == LayoutField::Kind::Rest ||
                                  (isCutShort && row.field.kind == LayoutField::Kind::Length));
    }
    if (m_found->verdict == FileVerdict::Suboptimal) {
        return row.field.kind == (m_found->layout.hasTreeFile() ? LayoutField::Kind::Message
                                                                : LayoutField::Kind::Tree);
    }
    if (m_found->verdict != FileVerdict::Wrong || !showsWrongBit()) {
        return false;
    }
    if (row.right == nullptr) {
        return m_found->wrongSpan() < 0;
    }
    const bool isTurned = row.index >= 0 && contents().fields[row.index].field.isLittleEndian !=
                                                row.field.isLittleEndian;
    return isTurned || row.right - m_found->rightSpans.data() == m_found->wrongSpan();
}

int FileWalk::stepOfRow(int row) const
{
    const int field = m_rows[row].index;
    const auto step = std::ranges::find_if(
        m_steps, [field](const Step& each) { return field >= 0 && each.field >= field; });
    return static_cast<int>(step - m_steps.begin()) + 1;
}

bool FileWalk::holdsWrongBit(const Step& step) const
{
    const FileField& part = contents().fields[step.field];
    const qint64 first = step.piece < 0 ? part.firstBit : part.pieces[step.piece].firstBit;
    const qint64 end =
        step.piece < 0 ? part.endBit() : first + std::ssize(part.pieces[step.piece].bits);
    return showsWrongBit() && first <= m_found->firstWrongBit && m_found->firstWrongBit < end;
}

int FileWalk::stepOfWrongBit() const
{
    const auto step =
        std::ranges::find_if(m_steps, [this](const Step& each) { return holdsWrongBit(each); });
    if (step != m_steps.end()) {
        return static_cast<int>(step - m_steps.begin()) + 1;
    }
    const bool endsBeforeIt = showsWrongBit() && !m_steps.empty() &&
                              m_found->firstWrongBit >= contents().fields.back().endBit();
    return endsBeforeIt ? static_cast<int>(m_steps.size()) : 0;
}

Scene FileWalk::sceneAt(int step) const
{
    const Step* at = isOverview(step) ? nullptr : &m_steps[step - 1];
    Scene scene{
        .tree = treeAt(at), .panels = {listPanel(at), bitsPanel(at)}, .isQuick = at != nullptr};
    if (!scene.tree) {
        scene.invitation = {at == nullptr ? Tr::tr("No tree can be read from this file.")
                                          : Tr::tr("There is no tree yet.")};
    }
    if (at != nullptr) {
        scene.narration = narrate(*at);
        const FileField& part = contents().fields[at->field];
        const bool endsField = at->piece < 0 || at->piece + 1 == std::ssize(part.pieces);
        if (holdsWrongBit(*at)) {
            scene.narration = m_found->explanation;
            scene.tone = Tone::Wrong;
        } else if (endsField && !part.fault.isEmpty()) {
            scene.narration.detail = part.fault;
            scene.tone = Tone::Wrong;
        }
    }
    return scene;
}

std::optional<Tree> FileWalk::treeAt(const Step* step) const
{
    const Header& header = contents().tree;
    const FileField* treeField = contents().find(LayoutField::Kind::Tree);
    const FileField* part = step == nullptr ? nullptr : &contents().fields[step->field];
    if (header.leaves.empty() || (part != nullptr && treeField != nullptr && part < treeField)) {
        return std::nullopt;
    }
    const FilePiece* piece =
        step == nullptr || step->piece < 0 ? nullptr : &part->pieces[step->piece];
    const std::span known =
        std::span(header.pieces)
            .first(piece != nullptr && part == treeField ? piece->headerPieces
                                                         : header.pieces.size());
    const auto nodes = nodesOfLeaves(header.leaves, [&](int leaf) {
        return header.format.scheme == Scheme::Shape &&
               std::ranges::none_of(known, [leaf](const HeaderPiece& each) {
                   return each.leaf == leaf && each.holdsSymbol();
               });
    });
    const auto nodeOf = [&](const HeaderPiece& each) {
        return nodeAt(nodes->forest(),
                      std::string_view(header.leaves[each.leaf].word).substr(0, each.depth));
    };

    Tree tree{.nodes = nodes};
    if (piece != nullptr && part == treeField) {
        tree.isHidden =
            [isHidden = knownAfter(header, std::ssize(known), nodes->forest(), nodeOf).isHidden](
                NodeId node) { return isHidden[node]; };
        tree.pathEnd = nodeOf(known.back());
    } else if (piece != nullptr) {
        tree.pathEnd = nodeAt(nodes->forest(), piece->bits);
    }
    return tree;
}

Narration FileWalk::narrate(const Step& step) const
{
    const FileField& part = contents().fields[step.field];
    if (step.piece < 0) {
        return narrateWholeField(part);
    }
    const Header& header = contents().tree;
    const FilePiece& piece = part.pieces[step.piece];
    if (piece.headerPieces == 0) {
        return narrateWord(piece, header.leaves);
    }
    const HeaderPiece& read = header.pieces[piece.headerPieces - 1];
    return narrateReading(header, read,
                          read.holdsSymbol() ? nameOfNumber(header.leaves[read.leaf].number)
                                             : QString());
}

} // namespace huffviz
