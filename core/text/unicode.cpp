#include "core/text/unicode.h"

#include "core/text/language.h"

#include <unicode/brkiter.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <memory>
#include <stdexcept>
#include <utility>

namespace huffviz {
namespace {

void expectSuccess(UErrorCode status)
{
    if (U_FAILURE(status)) {
        throw std::runtime_error(std::string("ICU failed: ") + u_errorName(status));
    }
}

/// Shares the characters of `text`, which must outlive it.
icu::UnicodeString icuView(QStringView text)
{
    return {false, text.utf16(), static_cast<int32_t>(text.size())};
}

/// No character below this one combines or joins with another, so ICU need not be asked.
constexpr char16_t firstCombining = 0x300;

/// Between two such units there is always a boundary.
bool standsAlone(QChar unit)
{
    if (unit.unicode() < firstCombining) {
        return unit != u'\r';
    }
    const int kind = unit.isSurrogate()
                         ? U_GCB_EXTEND
                         : u_getIntPropertyValue(unit.unicode(), UCHAR_GRAPHEME_CLUSTER_BREAK);
    return kind == U_GCB_OTHER || kind == U_GCB_CONTROL || kind == U_GCB_LV || kind == U_GCB_LVT;
}

void forEachCluster(QStringView text, std::unique_ptr<icu::BreakIterator>& breaks,
                    const std::function<void(QStringView)>& visit)
{
    if (!breaks) {
        UErrorCode status = U_ZERO_ERROR;
        breaks.reset(icu::BreakIterator::createCharacterInstance(icu::Locale::getRoot(), status));
        expectSuccess(status);
    }
    const icu::UnicodeString view = icuView(text);
    breaks->setText(view);
    int32_t start = 0;
    for (int32_t end = breaks->next(); end != icu::BreakIterator::DONE; end = breaks->next()) {
        visit(text.sliced(start, end - start));
        start = end;
    }
}

} // namespace

QString composed(const QString& text)
{
    const auto first =
        std::ranges::find_if(text, [](QChar c) { return c.unicode() >= firstCombining; });
    if (first == text.end()) {
        return text;
    }
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
    expectSuccess(status);
    if (nfc->spanQuickCheckYes(icuView(text), status) == text.size()) {
        return text;
    }
    const icu::UnicodeString result = nfc->normalize(icuView(text), status);
    expectSuccess(status);
    return QStringView(result.getBuffer(), result.length()).toString();
}

QString cleanText(QString text)
{
    if (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    // In one pass: QString::replace() is quadratic in the number of line ends.
    if (text.contains(u'\r')) {
        QChar* kept = text.data();
        bool followsReturn = false;
        for (const QChar c : std::as_const(text)) {
            if (!followsReturn || c != u'\n') {
                *kept++ = c == u'\r' ? u'\n' : c;
            }
            followsReturn = c == u'\r';
        }
        text.truncate(kept - text.constData());
    }
    return composed(text);
}

bool canCutBetween(QChar before, QChar after)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
    expectSuccess(status);
    return standsAlone(before) && standsAlone(after) && after != QChar::ByteOrderMark &&
           before != QChar::ByteOrderMark && nfc->hasBoundaryBefore(after.unicode());
}

void forEachStretch(QStringView text, const std::function<void(QStringView)>& visitUnits,
                    const std::function<void(QStringView)>& visitCluster)
{
    std::unique_ptr<icu::BreakIterator> breaks;
    while (!text.isEmpty()) {
        const qsizetype other =
            std::ranges::find_if_not(text, [](QChar unit) { return standsAlone(unit); }) -
            text.begin();
        if (other == text.size()) {
            visitUnits(text);
            return;
        }
        // ICU is asked only about the text between two boundaries that are already certain.
        const qsizetype start = std::max<qsizetype>(0, other - 1);
        qsizetype end = other + 1;
        while (end < text.size() && !(standsAlone(text[end - 1]) && standsAlone(text[end]))) {
            ++end;
        }
        visitUnits(text.first(start));
        forEachCluster(text.sliced(start, end - start), breaks, visitCluster);
        text = text.sliced(end);
    }
}

void forEachCharacter(QStringView text, const std::function<void(QStringView)>& visit)
{
    const auto visitEach = [&](QStringView units) {
        for (qsizetype at = 0; at < units.size(); ++at) {
            visit(units.sliced(at, 1));
        }
    };
    forEachStretch(text, visitEach, visit);
}

qsizetype characterCount(QStringView text)
{
    qsizetype count = 0;
    forEachCharacter(text, [&](QStringView) { ++count; });
    return count;
}

void forEachWord(QStringView text, const std::function<void(QStringView)>& visit)
{
    constexpr char16_t keycap = 0x20E3;
    QStringView word;
    const auto endWord = [&] {
        if (!word.isEmpty()) {
            visit(std::exchange(word, {}));
        }
    };
    forEachCharacter(text, [&](QStringView character) {
        const char32_t first = character.size() > 1 && character[0].isHighSurrogate()
                                   ? QChar::surrogateToUcs4(character[0], character[1])
                                   : character[0].unicode();
        if (QChar::isLetterOrNumber(first) && character.back() != keycap) {
            word = word.isEmpty() ? character : QStringView(word.begin(), character.end());
        } else {
            endWord();
            visit(character);
        }
    });
    endWord();
}

QString folded(const QString& text)
{
    return composed(text.toLower().toCaseFolded().toLower());
}

bool hasLowerCodePoints(QStringView first, QStringView second)
{
    return icuView(first).compareCodePointOrder(icuView(second)) < 0;
}

bool isEmoji(QStringView character)
{
    constexpr char16_t keycap = 0x20E3;
    if (character.size() == 1 && character[0].unicode() < 0x2000) {
        return false;
    }
    const auto first = static_cast<UChar32>(character.toUcs4().front());
    return character.contains(emojiSelector) || character.contains(keycap) ||
           u_hasBinaryProperty(first, UCHAR_EMOJI_PRESENTATION) ||
           (first > 0xFFFF && u_hasBinaryProperty(first, UCHAR_EMOJI));
}

QString scriptNameOf(char32_t point)
{
    UErrorCode status = U_ZERO_ERROR;
    return uscript_getName(uscript_getScript(static_cast<UChar32>(point), &status));
}

qsizetype terminalWidth(QStringView text)
{
    qsizetype width = 0;
    forEachCharacter(text, [&](QStringView character) {
        const auto first = static_cast<UChar32>(character.toUcs4().front());
        const int kind = u_getIntPropertyValue(first, UCHAR_EAST_ASIAN_WIDTH);
        if (kind == U_EA_WIDE || kind == U_EA_FULLWIDTH ||
            u_hasBinaryProperty(first, UCHAR_EMOJI_PRESENTATION)) {
            width += 2;
        } else if (!u_hasBinaryProperty(first, UCHAR_DEFAULT_IGNORABLE_CODE_POINT)) {
            width += 1;
        }
    });
    return width;
}

QString shortened(QStringView text, qsizetype limit)
{
    if (text.size() <= limit) {
        return text.toString();
    }
    qsizetype count = 0;
    qsizetype kept = 0;
    forEachCharacter(
        text, [&](QStringView character) { kept += ++count <= limit ? character.size() : 0; });
    return kept == text.size() ? text.toString() : text.first(kept).toString() + u'…';
}

QString placeIn(QStringView text, qsizetype offset)
{
    const QStringView before = text.first(offset);
    const QStringView inLine = before.sliced(before.lastIndexOf(u'\n') + 1);
    const QString column = formatCount(characterCount(inLine) + 1);
    if (!text.trimmed().contains(u'\n')) {
        return Tr::tr("character %1").arg(column);
    }
    return Tr::tr("line %1, character %2").arg(formatCount(before.count(u'\n') + 1), column);
}

} // namespace huffviz
