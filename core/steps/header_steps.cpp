#include "core/steps/header_steps.h"

#include "core/text/language.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

using PieceKind = HeaderPiece::Kind;

QString markOf(const HeaderPiece& piece)
{
    return QLatin1Char(piece.bits.front()) + QString();
}

/// "g is number 103, or 01100111 in 8 bits."
QString numberSentence(const Header& header, const HeaderPiece& piece, const QString& name)
{
    const qint64 number = header.leaves[piece.leaf].number;
    return Tr::tr("%1 is number %2, which is %3 in %4.")
        .arg(name, QString::number(number),
             QString::fromStdString(bitsOf(number, header.format.leafBits)),
             bitsPhrase(header.format.leafBits, 2));
}

QString wordOfPiece(const Header& header, const HeaderPiece& piece)
{
    return shortened(QString::fromStdString(header.leaves[piece.leaf].word), 32);
}

/// A line of pseudocode, which runs for each piece of some kinds.
struct PieceLine {
    int indent;
    QString text;
    std::vector<PieceKind> kinds;
};

Pseudocode counted(const std::vector<PieceLine>& lines, const Header& header, qsizetype done,
                   bool isCurrent)
{
    const std::span pieces = std::span(header.pieces).first(done);
    Pseudocode code;
    for (const PieceLine& line : lines) {
        const auto runs = [&](const HeaderPiece& piece) {
            return std::ranges::count(line.kinds, piece.kind) > 0;
        };
        code.push_back({line.indent, line.text, std::ranges::count_if(pieces, runs),
                        isCurrent && done > 0 && runs(pieces.back())});
    }
    return code;
}

} // namespace

QString schemeName(Scheme scheme)
{
    const std::array names{Tr::tr("None"),      Tr::tr("Preorder"),
                           Tr::tr("Postorder"), Tr::tr("Shape, then leaves"),
                           Tr::tr("Counts"),    Tr::tr("List of words")};
    return names[static_cast<int>(scheme)];
}

QString schemeSentence(const HeaderFormat& format)
{
    const QLatin1Char inner(format.innerMark());
    const QLatin1Char leaf(format.leafMark());
    switch (format.scheme) {
    case Scheme::Preorder:
        return Tr::
            tr("An inner node is %1, and then its two sides. A leaf is %2, and then its symbol.")
                .arg(inner)
                .arg(leaf);
    case Scheme::Postorder:
        return Tr::tr(
                   "A leaf is %2, and then its symbol. An inner node is %1, after its two sides.")
            .arg(inner)
            .arg(leaf);
    case Scheme::Shape:
        return Tr::tr("First the shape: %1 for an inner node and %2 for a leaf. Then the symbols.")
            .arg(inner)
            .arg(leaf);
    case Scheme::Counts:
        return Tr::tr(
            "Each symbol is sent with its count, and the receiver builds the tree again.");
    default:
        return Tr::tr("Each leaf gets two lines of text: its number, and its code word.");
    }
}

Narration narrateWriting(const Header& header, const HeaderPiece& piece, const QString& name)
{
    const HeaderLeaf& leaf = header.leaves[piece.leaf];
    switch (piece.kind) {
    case PieceKind::Inner:
        return {Tr::tr("An inner node: write %1.").arg(markOf(piece)),
                header.format.scheme == Scheme::Postorder
                    ? Tr::tr("Both of its sides have been written.")
                    : Tr::tr("Its 0 side comes next, and then its 1 side.")};
    case PieceKind::Leaf:
        return {Tr::tr("A leaf: write %1, and then %2.").arg(markOf(piece), name),
                numberSentence(header, piece, name)};
    case PieceKind::BareLeaf:
        return {Tr::tr("A leaf: write %1.").arg(markOf(piece)),
                Tr::tr("Its symbol comes later, after the whole shape.")};
    case PieceKind::Symbol:
        return {Tr::tr("Write the symbol of the next leaf: %1.").arg(name),
                numberSentence(header, piece, name)};
    case PieceKind::End:
        return {Tr::tr("Write one more %1.").arg(markOf(piece)),
                Tr::tr("It tells the receiver that the tree is over.")};
    case PieceKind::LeafCount:
        return {Tr::tr("Write how many symbols follow: %1.")
                    .arg(formatCount(std::ssize(header.leaves))),
                Tr::tr("That number takes %1.").arg(bitsPhrase(header.format.countBits, 2))};
    case PieceKind::Count:
        return {Tr::tr("Write %1, and its count %2.").arg(name, formatCount(leaf.count)),
                Tr::tr("The symbol takes %1, and the count %2.")
                    .arg(bitsPhrase(header.format.leafBits, 2))
                    .arg(header.format.countBits)};
    default:
        return {Tr::tr("For %1, write the lines %2 and %3.")
                    .arg(name, QString::number(leaf.number), wordOfPiece(header, piece)),
                Tr::tr("They are text, so each digit and each line break takes 8 bits.")};
    }
}

Narration narrateReading(const Header& header, const HeaderPiece& piece, const QString& name)
{
    const bool isPostorder = header.format.scheme == Scheme::Postorder;
    switch (piece.kind) {
    case PieceKind::Inner:
        return {isPostorder ? Tr::tr("Read %1: join the last two trees.").arg(markOf(piece))
                            : Tr::tr("Read %1: an inner node.").arg(markOf(piece)),
                isPostorder ? Tr::tr("The earlier one becomes the 0 side.")
                            : Tr::tr("What comes next is its 0 side, and after that its 1 side.")};
    case PieceKind::Leaf:
        return {Tr::tr("Read %1: a leaf. The next %2 say %3.")
                    .arg(markOf(piece), bitsPhrase(header.format.leafBits, 2), name),
                numberSentence(header, piece, name)};
    case PieceKind::BareLeaf:
        return {Tr::tr("Read %1: a leaf.").arg(markOf(piece)),
                Tr::tr("Its symbol is not known yet.")};
    case PieceKind::Symbol:
        return {Tr::tr("The next leaf is %1.").arg(name), numberSentence(header, piece, name)};
    case PieceKind::End:
        return {Tr::tr("Read %1, with only one tree left: that is the end.").arg(markOf(piece)),
                Tr::tr("There is nothing to join it with.")};
    case PieceKind::LeafCount:
        return {
            Tr::tr("Read how many symbols follow: %1.").arg(formatCount(std::ssize(header.leaves))),
            Tr::tr("So the receiver knows where the header ends.")};
    case PieceKind::Count:
        return {Tr::tr("Read %1, with the count %2.")
                    .arg(name, formatCount(header.leaves[piece.leaf].count)),
                Tr::tr("It becomes a leaf, to be merged once all are read.")};
    default:
        return {Tr::tr("Read %1 and %2: put %3 at the end of that path.")
                    .arg(QString::number(header.leaves[piece.leaf].number),
                         wordOfPiece(header, piece), name),
                Tr::tr("Make whatever nodes are missing on the way.")};
    }
}

QString signOf(const HeaderPiece& piece)
{
    return piece.kind == PieceKind::Inner      ? "∧"
           : piece.kind == PieceKind::BareLeaf ? "□"
           : piece.kind == PieceKind::End      ? Tr::tr("end")
                                               : "#";
}

KnownTree knownAfter(const Header& header, qsizetype count, const Forest& forest,
                     const std::function<NodeId(const HeaderPiece&)>& nodeOf)
{
    KnownTree known{std::vector(forest.size(), true), std::vector(forest.size(), false)};
    for (const HeaderPiece& piece : std::span(header.pieces).first(count)) {
        if (piece.kind == PieceKind::LeafCount) {
            continue;
        }
        NodeId node = nodeOf(piece);
        known.isBlank[node] = piece.kind == PieceKind::BareLeaf;
        do {
            known.isHidden[node] = false;
            node = forest[node].parent;
        } while (piece.kind == PieceKind::Lines && node != noNode && known.isHidden[node]);
    }
    return known;
}

Pseudocode writingCode(const Header& header, qsizetype done, bool isCurrent)
{
    using enum PieceKind;
    const PieceLine start{0, Tr::tr("to write(node):")};
    const PieceLine test{1, Tr::tr("if node is a leaf")};
    const PieceLine otherwise{1, Tr::tr("else")};
    const PieceLine leaf{2, Tr::tr("put 1, then its symbol"), {Leaf}};
    const PieceLine sides{2, Tr::tr("write(0 side); write(1 side)")};
    const std::array<std::vector<PieceLine>, 5> byScheme{{
        {start, test, leaf, otherwise, {2, Tr::tr("put 0"), {Inner}}, sides},
        {start,
         test,
         leaf,
         otherwise,
         sides,
         {2, Tr::tr("put 0"), {Inner}},
         {0, Tr::tr("write(root); put 0"), {End}}},
        {start,
         test,
         {2, Tr::tr("put 0"), {BareLeaf}},
         otherwise,
         {2, Tr::tr("put 1"), {Inner}},
         sides,
         {0, Tr::tr("then put each leaf’s symbol"), {Symbol}}},
        {{0, Tr::tr("put the number of symbols"), {LeafCount}},
         {0, Tr::tr("for each symbol s")},
         {1, Tr::tr("put s, then count(s)"), {Count}}},
        {{0, Tr::tr("for each leaf s, in order")}, {1, Tr::tr("print s, then code(s)"), {Lines}}},
    }};
    return counted(byScheme[static_cast<int>(header.format.scheme) - 1], header, done, isCurrent);
}

Pseudocode readingCode(const Header& header, qsizetype done, bool isCurrent)
{
    using enum PieceKind;
    const PieceLine start{0, Tr::tr("to read():")};
    const PieceLine otherwise{1, Tr::tr("else")};
    const PieceLine inner{2, Tr::tr("return node(read(), read())"), {Inner}};
    const std::array<std::vector<PieceLine>, 5> byScheme{{
        {start,
         {1, Tr::tr("if the next bit is 1")},
         {2, Tr::tr("return leaf(next symbol)"), {Leaf}},
         otherwise,
         inner},
        {{0, Tr::tr("for each next bit")},
         {1, Tr::tr("if it is 1")},
         {2, Tr::tr("push leaf(next symbol)"), {Leaf}},
         {1, Tr::tr("else if 2 or more trees wait")},
         {2, Tr::tr("pop y, x; push node(x, y)"), {Inner}},
         otherwise,
         {2, Tr::tr("return the last tree"), {End}}},
        {start,
         {1, Tr::tr("if the next bit is 0")},
         {2, Tr::tr("return an empty leaf"), {BareLeaf}},
         otherwise,
         inner,
         {0, Tr::tr("then fill in each leaf"), {Symbol}}},
        {{0, Tr::tr("n ← the number of symbols"), {LeafCount}},
         {0, Tr::tr("n times")},
         {1, Tr::tr("leaf(symbol, count)"), {Count}},
         {0, Tr::tr("merge as the sender did")}},
        {{0, Tr::tr("for each two lines s, word")},
         {1, Tr::tr("put s at the end of word"), {Lines}}},
    }};
    return counted(byScheme[static_cast<int>(header.format.scheme) - 1], header, done, isCurrent);
}

} // namespace huffviz
