#include "core/activities/experiments/prefix_panels.h"

#include "core/text/language.h"

namespace huffviz {
namespace {

QString kraftSentence(const Judgement& judgement, std::strong_ordering againstOne)
{
    if (std::is_gt(againstOne)) {
        return Tr::tr("Over 1: the words claim more than the whole tree, so any code of these "
                      "lengths is ambiguous.");
    }
    if (!judgement.isPrefixFree) {
        return Tr::tr("At most 1: there is a prefix code of the very same lengths, so nothing is "
                      "gained by this one.");
    }
    if (std::is_eq(againstOne)) {
        return Tr::tr("Exactly 1: every branch of the tree is used.");
    }
    const CodeWords& words = judgement.code.tree.words();
    return words.size() == 1 && words.front().digits.size() == 1
               ? Tr::tr("Under 1: a branch is unused, but a word cannot be empty.")
               : Tr::tr("Under 1: a branch is unused, so some word could be shorter.");
}

/// A lane for each reading, in which a gap stands for any bits that it does not reach. Of many
/// bits, only the first are shown.
StripPanel readingsStrip(const std::string& bits, const CodeWords& words,
                         const std::vector<Message>& readings)
{
    constexpr qsizetype mostShown = 18;
    const qsizetype shown = std::min<qsizetype>(mostShown, std::ssize(bits));
    const StripPanel::Cell cell{.bits = QString::fromStdString(bits.substr(0, shown)) +
                                        (shown < std::ssize(bits) ? "…" : ""),
                                .doneBits = shown};
    StripPanel strip{StripPanel::Form::Bits, 1,
                     [cell](qsizetype) { return StripPanel::Cell(cell); }};
    for (const Message& reading : readings) {
        std::vector<StripPanel::Span>& spans = strip.lanes.emplace_back().spans;
        qsizetype bit = 0;
        for (auto word = reading.begin(); word != reading.end() && bit < shown; ++word) {
            const qsizetype length = std::ssize(words[*word].digits);
            spans.push_back({bit, std::min(length, shown - bit), {words[*word].symbol, *word}});
            bit += length;
        }
        if (bit < shown) {
            spans.push_back({bit, shown - bit, {}, StripPanel::Look::Open});
        }
    }
    return strip;
}

} // namespace

QString readingsPhrase(const Weight& count)
{
    constexpr int mostDigits = 15;
    const QString digits = exactWeight(count, {});
    if (digits.size() > mostDigits) {
        return Tr::tr("%1.%2… × 10^%3 readings")
            .arg(digits.left(1), digits.mid(1, 3), QString::number(digits.size() - 1));
    }
    return count == 0
               ? Tr::tr("No reading")
               : Tr::tr("%1 reading(s)", nullptr, count == 1 ? 1 : 2).arg(groupDigits(digits));
}

Panel searchPanel(const std::string& bits, const CodeWords& words, const ReadingSearch& search)
{
    std::vector<Message> readings = search.found();
    readings.push_back(search.partial());
    return {.id = "readings",
            .title = Tr::tr("The bits to read"),
            .content = readingsStrip(bits, words, readings),
            .isMain = true,
            .isSelfEvident = true};
}

Panel readingsPanel(const std::string& bits, const CodeWords& words, const Readings& readings)
{
    return {.id = "readings",
            .title = bits.empty() ? Tr::tr("Type some bits") : readingsPhrase(readings.count),
            .content = readingsStrip(bits, words, readings.listed),
            .isMain = !bits.empty(),
            .note = readings.count > mostListedReadings ? Tr::tr("first %1").arg(mostListedReadings)
                                                        : QString(),
            .isSelfEvident = readings.count > 0};
}

Panel kraftPanel(const Judgement& judgement)
{
    const std::strong_ordering againstOne = judgement.code.tree.compareKraftSum(2);
    const QString rounded = formatRounded(judgement.kraftSum, 4);
    const bool misleads = rounded == "0" || (rounded == "1" && std::is_neq(againstOne));
    return {"kraft", Tr::tr("Kraft sum: a word of n bits claims 1/2ⁿ"),
            BarsPanel{{{Tr::tr("Sum"),
                        judgement.kraftSum,
                        {misleads ? u'≈' + rounded : rounded},
                        std::is_gt(againstOne) ? Tint::Error : Tint::Accent}},
                      1.0,
                      kraftSentence(judgement, againstOne)},
            Panel::Place::Beside, true};
}

} // namespace huffviz
