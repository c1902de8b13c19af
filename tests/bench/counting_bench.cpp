// Counting 100 MB of English, against the plain ways to do it.
#include "core/input/counting.h"
#include "tests/bench/measure.h"
#include "tests/support/samples.h"

#include <unicode/brkiter.h>

#include <unordered_map>

namespace huffviz::testing {
namespace {

/// Both return the count of the letter e, which shows that they did the same work.
template <class Ours, class Plain>
void race(const QString& what, int rounds, double factor, const Ours& ours, const Plain& plain)
{
    std::array<Samples, 2> times;
    std::array<Weight, 2> results;
    for (int round = 0; round < rounds; ++round) {
        times[0].push_back(milliseconds([&] { results[0] = ours(); }));
        times[1].push_back(milliseconds([&] { results[1] = plain(); }));
    }
    if (results[0] != results[1]) {
        qFatal("The counts differ");
    }
    report(what, percentile(times[0], 50), percentile(times[1], 50),
           percentile(times[1], 50) / factor);
}

Weight weightIn(const Alphabet& alphabet, const QString& symbol)
{
    return std::ranges::find(alphabet.symbols, symbol, &Symbol::text)->weight;
}

} // namespace

void benchCounting()
{
    const QByteArray bytes = prose(100 << 20);
    race(
        "100 MB: count the bytes (ms)", 11, 1.5,
        [&] {
            ByteTally tally;
            tally.add(bytes);
            return weightIn(tally.alphabet({}), "0x65");
        },
        [&] {
            std::vector<qint64> counts(256);
            for (const char byte : bytes) {
                ++counts[static_cast<uchar>(byte)];
            }
            return counts['e'];
        });

    const QString text = bytes;
    race(
        "100 MB: count the characters (ms)", 3, 5, [&] { return weightIn(countText(text), "e"); },
        [&] {
            UErrorCode status = U_ZERO_ERROR;
            const std::unique_ptr<icu::BreakIterator> breaks(
                icu::BreakIterator::createCharacterInstance(icu::Locale::getRoot(), status));
            const std::u16string_view units(QStringView(text).utf16(), text.size());
            const icu::UnicodeString same(false, QStringView(text).utf16(),
                                          static_cast<int32_t>(units.size()));
            breaks->setText(same);
            std::unordered_map<std::u16string_view, qint64> counts;
            for (int32_t start = 0, end = breaks->next(); end != icu::BreakIterator::DONE;
                 start = std::exchange(end, breaks->next())) {
                ++counts[units.substr(start, end - start)];
            }
            return counts[u"e"];
        });
}

} // namespace huffviz::testing
