#include "core/huffman/coding.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

std::string encode(std::span<const SymbolId> message, const Code& code)
{
    std::string bits;
    bits.reserve(encodedLength(message, code));
    for (const SymbolId symbol : message) {
        bits += code[symbol];
    }
    return bits;
}

qint64 encodedLength(std::span<const SymbolId> message, const Code& code)
{
    qint64 length = 0;
    for (const SymbolId symbol : message) {
        length += std::ssize(code[symbol]);
    }
    return length;
}

std::string readBits(const QString& text)
{
    std::string bits;
    forEachCharacter(text, [&](QStringView character) {
        if (character == u'0' || character == u'1') {
            bits += character.front().toLatin1();
        } else if (!character.trimmed().isEmpty()) {
            const qsizetype offset = character.data() - text.data();
            throw InputError(Tr::tr("At %1: %2 is not a bit; use 0 and 1.")
                                 .arg(placeIn(text, offset), quoted(character)),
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
    return forest[node].children[bit - '0'];
}

Decoding decode(std::string_view bits, const Forest& forest)
{
    Decoding decoding;
    NodeId node = forest.root();
    std::size_t wordStart = 0;
    for (std::size_t at = 0; at < bits.size() && node != noNode; ++at) {
        node = follow(forest, node, bits[at]);
        if (node != noNode && forest[node].isLeaf()) {
            decoding.message.push_back(forest[node].symbol);
            node = forest.root();
            wordStart = at + 1;
        }
    }
    decoding.rest = bits.substr(wordStart);
    if (!decoding.rest.empty()) {
        decoding.end =
            node == noNode ? Decoding::End::NoSuchCodeWord : Decoding::End::InsideCodeWord;
    }
    return decoding;
}

QString decodingProblem(const Decoding& decoding, const Code& code)
{
    if (decoding.end == Decoding::End::Complete) {
        return {};
    }
    const QString firstBit = formatCount(encodedLength(decoding.message, code) + 1);
    if (decoding.end == Decoding::End::NoSuchCodeWord) {
        return Tr::tr("No code word begins with the %1 at bit %2.")
            .arg(QString(QLatin1Char(decoding.rest.front())), firstBit);
    }
    return Tr::tr("The bits stop inside a code word: %1, from bit %2 on, reaches no leaf.")
        .arg(shortened(QString::fromStdString(decoding.rest), 24), firstBit);
}

} // namespace huffviz
