#include "core/huffman/coding.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

std::string readBits(const QString& text, int radix)
{
    constexpr QStringView separators = u"|,;/-_·[]";
    std::string bits;
    forEachCharacter(text, [&](QStringView character) {
        const int digit = character.front().unicode() - u'0';
        if (character.size() == 1 && digit >= 0 && digit < radix) {
            bits += character.front().toLatin1();
        } else if (!character.trimmed().isEmpty() && !separators.contains(character)) {
            const qsizetype offset = character.data() - text.data();
            // Tr is qualified, or lupdate loses the context here.
            throw InputError(huffviz::Tr::tr("At %1: %2.")
                                 .arg(placeIn(text, offset), notADigit(quoted(character), radix)),
                             {offset, character.size()});
        }
    });
    return bits;
}

NodeId follow(const Forest& forest, NodeId node, char bit)
{
    if (forest[node].isLeaf()) { // The root is a lone symbol, whose code word is 0.
        return bit == '0' ? node : noNode;
    }
    for (const NodeId child : forest[node].children) {
        if (forest.digitOf(child) == bit && !forest[child].isDummy()) {
            return child;
        }
    }
    return noNode;
}

NodeId nodeAt(const Forest& forest, std::string_view path)
{
    NodeId node = forest.root();
    for (const char digit : path) {
        node = *std::ranges::find(forest[node].children, digit,
                                  [&](NodeId child) { return forest.digitOf(child); });
    }
    return node;
}

Decoding decode(std::string_view bits, const Forest& forest, SymbolId endMarker)
{
    return decodeAlong(
        bits, forest.root(), [&](NodeId node, char bit) { return follow(forest, node, bit); },
        [&](NodeId node) { return forest[node].symbol; }, endMarker);
}

QString decodingProblem(const Decoding& decoding, const Code& code, int radix)
{
    if (decoding.end == Decoding::End::Complete || decoding.end == Decoding::End::AtEndMarker) {
        return {};
    }
    const QString first = formatCount(encodedLength(decoding.message, code) + 1);
    if (decoding.end == Decoding::End::NoSuchCodeWord) {
        std::size_t known = 0;
        for (const std::string& word : code) {
            known = std::max<std::size_t>(known, std::ranges::mismatch(word, decoding.rest).in1 -
                                                     word.begin());
        }
        return (radix == 2 ? Tr::tr("No code word begins with the %1 at bit %2.")
                           : Tr::tr("No code word begins with the %1 at digit %2."))
            .arg(shortened(QString::fromStdString(decoding.rest.substr(0, known + 1)), 24), first);
    }
    return (radix == 2
                ? Tr::tr("The bits stop inside a code word: %1, from bit %2 on, reaches no leaf.")
                : Tr::tr(
                      "The digits stop inside a code word: %1, from digit %2 on, reaches no leaf."))
        .arg(shortened(QString::fromStdString(decoding.rest), 24), first);
}

} // namespace huffviz
