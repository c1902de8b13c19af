#include "core/formats/files/block_steps.h"

#include "core/formats/files/deflate_reader.h"
#include "core/huffman/canonical.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr std::size_t mostBlockSteps = 100;

BlockStep stepOf(TableKind kind, int value, const Code& words)
{
    const QString name = meaningOf(kind, value).name;
    const auto unused = std::count(words.begin(), words.begin() + value, std::string());
    // Tr is qualified, or lupdate loses the context here.
    return {.kind = kind,
            .value = value,
            .symbol = static_cast<SymbolId>(value - unused),
            .word = words[value],
            .narration = {
                huffviz::Tr::tr("%1 means %2.").arg(QString::fromStdString(words[value]), name)}};
}

/// Adds the extra bits to `step`, and returns what they say.
QString readExtra(BlockStep& step, deflate::Range range, int number)
{
    const int extra = number - range.base;
    for (int bit = 0; bit < range.extraBits; ++bit) {
        step.extraBits += (extra >> bit) % 2 == 0 ? '0' : '1';
    }
    return range.extraBits == 0
               ? QString()
               : Tr::tr("The extra bits %1, lowest first, say which: %2 + %3 = %4.")
                         .arg(QString::fromStdString(step.extraBits), QString::number(range.base),
                              QString::number(extra), QString::number(number)) +
                     u' ';
}

void addCopy(std::vector<BlockStep>& steps, const Token& token, const Code& distances,
             std::vector<int>& output)
{
    BlockStep& length = steps.back();
    length.narration.detail =
        readExtra(length, deflate::lengthRange(token.symbol), token.length) +
        Tr::tr("Copy %1 earlier bytes; the next word says from how far back.").arg(token.length);
    BlockStep step = stepOf(TableKind::Distances, token.distanceSymbol, distances);
    const bool isInBlock = token.distance <= std::ssize(output);
    for (int byte = 0; byte < token.length; ++byte) {
        const auto from = std::ssize(output) - token.distance;
        step.written.push_back(from >= 0 ? output[from] : unknownByte);
        output.push_back(step.written.back());
    }
    step.narration.detail =
        readExtra(step, deflate::distanceRange(token.distanceSymbol), token.distance) +
        (isInBlock ? Tr::tr("Go back %1, and copy %2 bytes.")
                   : Tr::tr("Go back %1, into an earlier block, and copy %2 bytes."))
            .arg(token.distance)
            .arg(token.length);
    steps.push_back(std::move(step));
}

/// `bits` is at the end of the block.
QString whatFollows(BitReader& bits, const BlockHead& head)
{
    if (head.isLast) {
        return Tr::tr("This was the last block.");
    }
    switch (readBlockHead(bits).type) {
    case deflate::Stored:
        return Tr::tr("The next block is stored as it is, and needs no table.");
    case deflate::Fixed:
        return Tr::tr("The next block uses DEFLATE’s fixed tables, which the file need not hold.");
    default:
        return Tr::tr("The next block brings tables of its own.");
    }
}

void addSteps(std::vector<BlockStep>& steps, BitReader& bits, const BlockHead& head)
{
    const Code literals = canonicalWords(head.literals->lengths());
    const Code distances = canonicalWords(head.distances->lengths());
    std::vector<int> output;
    while (steps.size() < mostBlockSteps) {
        const Token token = readToken(bits, head);
        BlockStep& step = steps.emplace_back(stepOf(TableKind::Literals, token.symbol, literals));
        if (token.symbol == deflate::endOfBlock) {
            step.narration.detail = whatFollows(bits, head);
            return;
        }
        if (token.symbol < deflate::endOfBlock) {
            step.written = {token.symbol};
            step.narration.detail = Tr::tr("Write that byte, and start again at the root.");
            output.push_back(token.symbol);
        } else {
            addCopy(steps, token, distances, output);
        }
    }
    steps.back().narration.detail += u' ' + Tr::tr("The block goes on like this; we stop here.");
}

} // namespace

std::vector<BlockStep> firstSteps(QIODevice& file, const Inspection& inspection,
                                  const TablePlace& table)
{
    std::vector<BlockStep> steps;
    readAt(file, inspection, table, [&](BitReader& bits) {
        const BlockHead head = readBlockHead(bits);
        if (head.type == deflate::Stored) {
            bits.refuse({});
        }
        try {
            addSteps(steps, bits, head);
        } catch (const CorruptFileError&) {
            if (!inspection.isCut) {
                throw;
            }
            if (!steps.empty()) {
                QString& detail = steps.back().narration.detail;
                detail = (detail + u' ' + Tr::tr("Here the file is cut off.")).trimmed();
            }
        }
    });
    return steps;
}

} // namespace huffviz
