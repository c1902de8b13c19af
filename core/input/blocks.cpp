#include "core/input/blocks.h"

#include "core/input/counting.h"
#include "core/input/limits.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <map>
#include <span>

namespace huffviz {
namespace {

using Block = std::span<const SymbolId>;

struct BlockOrder {
    bool operator()(Block a, Block b) const { return std::ranges::lexicographical_compare(a, b); }
};

QString textOfBlock(Block block, const Alphabet& base)
{
    QStringList texts;
    for (const SymbolId symbol : block) {
        texts << base.symbols[symbol].text;
    }
    const bool runTogether = std::ranges::any_of(
        texts, [](const QString& text) { return text.size() > 1 && characterCount(text) > 1; });
    const bool keepsSpaces =
        base.counting && base.counting->unit == Unit::Word && !base.counting->ignoresSpaces;
    return texts.join(runTogether && !keepsSpaces ? " " : "");
}

SymbolId addBlock(Alphabet& blocks, Block block, const Weight& weight)
{
    blocks.parts.emplace_back(block.begin(), block.end());
    return blocks.add(textOfBlock(block, *blocks.base), weight);
}

template <class Symbols, class Visit>
void forEachBlock(const Symbols& message, std::size_t length, const Visit& visit)
{
    Message block;
    for (const SymbolId symbol : message) {
        block.push_back(symbol);
        if (block.size() == length) {
            visit(block);
            block.clear();
        }
    }
    if (!block.empty()) {
        visit(block);
    }
}

void countBlocks(Alphabet& blocks)
{
    MessageWriter writer(blocks);
    std::map<Message, SymbolId, BlockOrder> known;
    forEachBlock(blocks.base->message, blocks.blockLength, [&](const Message& block) {
        const auto [entry, isNew] = known.try_emplace(block, blocks.size());
        if (isNew) {
            addBlock(blocks, block, 0);
        }
        writer.write(entry->second);
    });
    writer.finish();
}

void drawBlocks(Alphabet& blocks)
{
    const Alphabet& base = *blocks.base;
    const int length = blocks.blockLength;
    checkBlocks(base, length);
    blocks.scale = {pow(base.scale.denominator, length), base.scale.decimals * length,
                    base.scale.asFraction};
    // Counts through the blocks as an odometer does.
    for (Message block(length);;) {
        Weight weight = 1;
        for (const SymbolId symbol : block) {
            weight *= base.symbols[symbol].weight;
        }
        addBlock(blocks, block, weight);
        int place = length - 1;
        for (; place >= 0 && ++block[place] == base.size(); --place) {
            block[place] = 0;
        }
        if (place < 0) {
            return;
        }
    }
}

} // namespace

void checkBlocks(const Alphabet& table, int length)
{
    if (std::pow(table.size(), length) > limits::symbols) {
        throw InputError(
            Tr::tr("Blocks of %1 from %2 are more than %3 different symbols, which is the limit.")
                .arg(formatCount(length), symbolsPhrase(table.size()),
                     formatCount(limits::symbols)));
    }
    const Weight largest = std::max(table.totalWeight(), table.scale.denominator);
    if (std::log10(ratio(largest, 1)) * length > limits::weightDigits) {
        throw InputError(
            Tr::tr("In blocks of %1, a weight would have more than %2 digits, which is the limit.")
                .arg(formatCount(length), formatCount(limits::weightDigits)));
    }
}

Alphabet inBlocks(Alphabet alphabet, int length)
{
    if (length == 1 || alphabet.symbols.empty()) {
        return alphabet;
    }
    if (!alphabet.isTable() && !alphabet.hasMessage()) {
        throw InputError(
            Tr::tr("Only the counts of this file are kept, so it cannot be cut into blocks."));
    }
    Alphabet blocks{.counting = alphabet.counting, .blockLength = length, .notes = alphabet.notes};
    blocks.base = std::make_shared<const Alphabet>(std::move(alphabet));
    if (blocks.isTable()) {
        drawBlocks(blocks);
    } else {
        countBlocks(blocks);
    }
    blocks.notes << Tr::tr("Each symbol here is a block of %1, and lengths are per block.")
                        .arg(formatCount(length));
    return blocks;
}

Message inBlocks(const Message& message, const Alphabet& blocks)
{
    std::map<Block, SymbolId, BlockOrder> known;
    for (SymbolId symbol = 0; symbol < blocks.size(); ++symbol) {
        known.emplace(blocks.parts[symbol], symbol);
    }
    Message result;
    forEachBlock(message, blocks.blockLength, [&](Block block) {
        const auto found = known.find(block);
        if (found == known.end()) {
            throw InputError(Tr::tr("Block %1, %2, has no code word.")
                                 .arg(formatCount(std::ssize(result) + 1),
                                      quoted(textOfBlock(block, *blocks.base))));
        }
        result.push_back(found->second);
    });
    return result;
}

double symbolsPerBlock(const Alphabet& blocks)
{
    return blocks.base && blocks.hasMessage() ? static_cast<double>(blocks.base->message.size()) /
                                                    static_cast<double>(blocks.message.size())
                                              : blocks.blockLength;
}

} // namespace huffviz
