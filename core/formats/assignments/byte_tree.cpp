#include "core/formats/assignments/byte_tree.h"

#include "core/input/counting.h"
#include "core/input/limits.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QIODevice>
#include <QRegularExpression>

namespace huffviz {
namespace {

struct ListLine {
    QString text;
    int number;
};

[[noreturn]] void refuseList(const QString& name, const ListLine& line, const QString& cause)
{
    throw InputError(Tr::tr("%1 is not a list of code words. At line %2: %3.")
                         .arg(name, formatCount(line.number), cause));
}

std::vector<ListLine> filledLinesOf(const QByteArray& bytes, const QString& name)
{
    const std::optional<DecodedText> decoded = decodeText(bytes);
    if (!decoded) {
        throw InputError(Tr::tr("%1 is not text, so it is not a list of code words.").arg(name));
    }
    std::vector<ListLine> lines;
    int number = 0;
    for (const QString& line : cleanText(decoded->text).split(u'\n')) {
        ++number;
        if (!line.trimmed().isEmpty()) {
            lines.push_back({line.trimmed(), number});
        }
    }
    if (lines.empty()) {
        throw InputError(Tr::tr("%1 is empty. It should have two lines for each symbol: its "
                                "number, and its code word.")
                             .arg(name));
    }
    return lines;
}

void addListed(ByteTree& tree, const ListLine& symbol, const ListLine& word, const QString& name)
{
    static const QRegularExpression bits("^[01]{0,256}$");
    bool isNumber = false;
    const HeaderLeaf leaf{symbol.text.toInt(&isNumber), word.text.toStdString()};
    if (!isNumber || leaf.number < 0 || leaf.number > endMarkerNumber) {
        refuseList(name, symbol,
                   Tr::tr("%1 is not a symbol’s number, from 0 to 256").arg(quoted(symbol.text)));
    }
    if (!word.text.contains(bits)) {
        refuseList(name, word, Tr::tr("%1 is not a word of up to 256 bits").arg(quoted(word.text)));
    }
    for (const HeaderLeaf& other : tree) {
        if (other.number == leaf.number) {
            refuseList(name, symbol,
                       Tr::tr("%1 already has a word").arg(nameOfNumber(leaf.number)));
        }
        if (other.word.starts_with(leaf.word) || leaf.word.starts_with(other.word)) {
            refuseList(
                name, word,
                Tr::tr("of the words of %1 and %2, one begins the other, so they make no tree")
                    .arg(nameOfNumber(other.number), nameOfNumber(leaf.number)));
        }
    }
    tree.push_back(leaf);
}

} // namespace

Original::Original(QIODevice& device, const ProgressCallback& onProgress) : file(device)
{
    forEachPieceOf(
        file, limits::megabyte,
        [this](QByteArrayView piece) {
            ByteCounts found = countsOf(piece);
            int unseen = 0;
            for (int byte = 0; byte < 256; ++byte) {
                unseen += counts[byte] == 0 && found[byte] > 0 ? 1 : 0;
            }
            for (const char* at = piece.begin(); unseen > 0; ++at) {
                if (const auto byte = static_cast<uchar>(*at); counts[byte] == 0) {
                    firstSeen.push_back(byte);
                    counts[byte] = std::exchange(found[byte], 0);
                    --unseen;
                }
            }
            std::ranges::transform(counts, found, counts.begin(), std::plus());
            size += piece.size();
            return true;
        },
        onProgress);
}

void forEachPieceOf(QIODevice& file, qint64 pieceSize,
                    const std::function<bool(QByteArrayView)>& visit,
                    const ProgressCallback& onProgress)
{
    QByteArray piece(std::clamp<qint64>(file.size(), 1, pieceSize), Qt::Uninitialized);
    file.seek(0);
    for (qint64 length = 0; (length = file.read(piece.data(), piece.size())) != 0;) {
        if (length < 0) {
            throw InputError(
                Tr::tr("A file could not be read to its end: %1.").arg(file.errorString()));
        }
        if (!visit(QByteArrayView(piece).first(length))) {
            return;
        }
        report(onProgress, file.pos(), file.size());
    }
}

ByteTree withWords(ByteTree leaves, const Layout& layout)
{
    if (leaves.size() < 2) {
        return leaves;
    }
    Alphabet alphabet;
    for (const HeaderLeaf& leaf : leaves) {
        alphabet.add({}, leaf.count);
    }
    Code code = runHuffman(alphabet, {.ties = layout.ties, .left = layout.zeroSide}).code;
    for (std::size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        leaves[leaf].word = std::move(code[leaf]);
    }
    return leaves;
}

ByteTree treeFor(const Original& original, const Layout& layout)
{
    std::vector<int> numbers = original.firstSeen;
    if (!layout.isOldestFirstSeen) {
        std::ranges::sort(numbers);
    }
    if (layout.hasEndMarker()) {
        numbers.push_back(endMarkerNumber);
    }
    ByteTree leaves;
    for (const int number : numbers) {
        leaves.push_back({.number = number, .count = original.countOf(number)});
    }
    return withWords(std::move(leaves), layout);
}

const HeaderLeaf* leafOf(const ByteTree& tree, qint64 number)
{
    const auto found = std::ranges::find(tree, number, &HeaderLeaf::number);
    return found == tree.end() ? nullptr : &*found;
}

QString gapIn(const ByteTree& tree, const Original& original, const Layout& layout)
{
    QStringList missing;
    for (const int byte : original.firstSeen) {
        if (leafOf(tree, byte) == nullptr) {
            missing << nameOfNumber(byte);
        }
    }
    if (layout.hasEndMarker() && leafOf(tree, endMarkerNumber) == nullptr) {
        missing << nameOfNumber(endMarkerNumber);
    }
    return missing.isEmpty() ? QString()
                             : Tr::tr("The tree has no leaf for %1.").arg(shortListPhrase(missing));
}

qint64 costOf(const ByteTree& tree, const Original& original, const Layout& layout)
{
    qint64 bits = 0;
    for (const HeaderLeaf& leaf : tree) {
        if (leaf.number < endMarkerNumber ||
            (leaf.number == endMarkerNumber && layout.hasEndMarker())) {
            bits += original.countOf(leaf.number) * std::ssize(leaf.word);
        }
    }
    return bits;
}

QString signOfNumber(qint64 number)
{
    if (number >= endMarkerNumber) {
        return number == endMarkerNumber ? "EOF" : QString::number(number);
    }
    const bool isCharacter = (number >= ' ' && number <= '~') || number == '\n' || number == '\t';
    return isCharacter ? QString(QChar(static_cast<int>(number))) : byteText(number);
}

QString nameOfNumber(qint64 number)
{
    return number == endMarkerNumber ? Tr::tr("the end marker")
                                     : symbolInSentence(signOfNumber(number));
}

ByteTree treeInList(const QByteArray& bytes, const QString& name)
{
    std::vector<ListLine> lines = filledLinesOf(bytes, name);
    if (lines.size() == 1) { // A lone leaf has an empty word.
        lines.push_back({{}, lines.front().number + 1});
    }
    ByteTree tree;
    for (std::size_t line = 0; line < lines.size(); line += 2) {
        if (line + 1 == lines.size()) {
            refuseList(name, lines[line], Tr::tr("the last symbol has no word"));
        }
        addListed(tree, lines[line], lines[line + 1], name);
    }
    return tree;
}

QByteArray listBytes(const ByteTree& tree)
{
    QByteArray text;
    for (const HeaderPiece& piece : writeHeader(tree, {Scheme::List}).pieces) {
        text += QByteArray::fromStdString(linesOf(tree[piece.leaf]));
    }
    return text;
}

} // namespace huffviz
