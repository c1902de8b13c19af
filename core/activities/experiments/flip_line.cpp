#include "core/activities/experiments/flip_line.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

StripPanel::Lane receivedLane(const Alphabet& sender, const FlipLine& line)
{
    constexpr double bitsInOneMove = 40;
    const auto ids = sender.index();
    StripPanel::Lane lane{Tr::tr("Read")};
    for (const Received& piece : line.transmission.received) {
        const double share = line.changedAt ? (static_cast<double>(piece.start + piece.length) -
                                               static_cast<double>(*line.changedAt)) /
                                                  bitsInOneMove
                                            : 0;
        lane.spans.push_back({static_cast<qsizetype>(piece.start),
                              static_cast<qsizetype>(piece.length),
                              {piece.symbol.isEmpty() ? "?" : piece.symbol,
                               piece.isRight ? ids.value(piece.symbol) : noSymbol},
                              piece.isRight ? StripPanel::Look::Filled : StripPanel::Look::Wrong,
                              share <= 1 ? share : 0});
    }
    return lane;
}

} // namespace

Panel linePanel(const Alphabet& sender, const FlipLine& line, bool marksRecovery)
{
    const Transmission& sent = line.transmission;
    const std::optional<std::size_t> marked = marksRecovery ? sent.recovery() : std::nullopt;
    const auto cellAt = [sender, marked, bits = sent.bits, starts = sent.starts](qsizetype index) {
        const SymbolId symbol = sender.message[index];
        const QString word =
            QString::fromStdString(bits.substr(starts[index], starts[index + 1] - starts[index]));
        const bool isMarked = marked == starts[index];
        return StripPanel::Cell{.tile = {sender.symbols[symbol].text, symbol},
                                .bits = word,
                                .doneBits = word.size(),
                                .tint = isMarked ? Tint::Hot : Tint::Plain,
                                .isCurrent = isMarked,
                                .firstBit = static_cast<qsizetype>(starts[index])};
    };
    // The view stays at the flip, unless the ringed symbol is too far from it to be seen too.
    constexpr std::size_t bitsInView = 60;
    const std::size_t changed = line.changedAt.value_or(0);
    const std::size_t seen = marked && *marked > changed + bitsInView ? *marked : changed;
    const qsizetype seenCell =
        std::ranges::upper_bound(sent.starts, seen) - sent.starts.begin() - 1;
    const QString length = bitsPhrase(std::ssize(sent.bits), 2);
    return {.id = line.key,
            .title = line.title,
            .content = StripPanel{StripPanel::Form::Sending,
                                  std::ssize(sender.message),
                                  cellAt,
                                  seenCell,
                                  Tr::tr("Sent"),
                                  Tr::tr("Bits"),
                                  {receivedLane(sender, line)},
                                  std::ssize(sent.bits),
                                  line.flipped},
            .place = Panel::Place::Below,
            .isMain = true,
            .note = sent.lostCount() == 0
                        ? length
                        : Tr::tr("%1, %2 lost").arg(length, symbolsPhrase(sent.lostCount()))};
}

} // namespace huffviz
