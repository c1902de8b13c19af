#include "core/input/alphabet_fit.h"

#include "core/text/unicode.h"

#include <unicode/ulocdata.h>

namespace huffviz {
namespace {

bool isAscii(QChar c)
{
    return c.unicode() < 0x80;
}

/// These scripts put no space before or after a Latin word.
bool isEastAsian(QChar c)
{
    return c.unicode() >= 0x3000 && c.unicode() < 0xD800;
}

bool hasAsciiLetter(QStringView word)
{
    return std::ranges::any_of(word, [](QChar c) { return isAscii(c) && c.isLetter(); });
}

/// A Latin-1 sign between two letters, as in "a³b", is likely a letter that was decoded wrongly. It
/// is replaced by U+FFFD, which fits no alphabet.
QString withoutStraySigns(QString text)
{
    for (qsizetype at = 1; at + 1 < text.size(); ++at) {
        const QChar c = text[at];
        if (c > u'\xA0' && c <= u'\xFF' && !c.isLetter() && text[at - 1].isLetter() &&
            text[at + 1].isLetter()) {
            text[at] = QChar::ReplacementCharacter;
        }
    }
    return text;
}

/// The characters above ASCII, with a null for each letter that is out of place: an accented letter
/// belongs among plain ones, a letter of another script does not, and no capital follows a small
/// one.
QString tellingCharacters(const QString& text)
{
    QList<QStringView> words;
    forEachWord(text, [&](QStringView word) { words << word; });
    const auto loneLetters = [&](bool ascii) {
        return std::ranges::count_if(words, [&](QStringView word) {
            return word.size() == 1 && word[0].isLetter() && isAscii(word[0]) == ascii;
        });
    };
    const bool hasAccentedWord = std::ranges::any_of(words, [](QStringView word) {
        return hasAsciiLetter(word) && !std::ranges::all_of(word, isAscii);
    });
    const bool mustListLatin = hasAccentedWord || 2 * loneLetters(true) >= loneLetters(false);
    const bool mayListLatin =
        mustListLatin ||
        loneLetters(true) + std::ranges::count_if(words, hasAsciiLetter) > loneLetters(false);

    QString characters;
    for (const QStringView word : std::as_const(words)) {
        const bool suitsLatin = hasAsciiLetter(word) || (word.size() == 1 && mayListLatin);
        const bool suitsOthers = !hasAsciiLetter(word) && (word.size() > 1 || !mustListLatin);
        QChar before;
        for (const QChar c : word) {
            const bool suitsWord = c.script() == QChar::Script_Latin
                                       ? suitsLatin
                                       : suitsOthers || (isEastAsian(c) && isEastAsian(before));
            const bool isInPlace = suitsWord && !(c.isUpper() && before.isLower());
            if (!isAscii(c)) {
                characters += isInPlace || !c.isLetter() ? c : QChar();
            }
            before = c;
        }
    }
    return characters;
}

template <class Predicate>
double shareOfLetters(QStringView characters, Predicate counts)
{
    return static_cast<double>(std::ranges::count_if(characters, counts)) /
           static_cast<double>(std::max<qsizetype>(1, characters.size()));
}

double shareInAlphabet(const QString& characters, const QString& language)
{
    constexpr QStringView signs = u"\u00A0–—‘’“”„«»…°€£§·×÷±²½¼¾©®™•¿¡№、。，：；！？（）「」";
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalULocaleDataPointer locale(ulocdata_open(qPrintable(language), &status));
    const icu::LocalUSetPointer letters(
        ulocdata_getExemplarSet(locale.getAlias(), nullptr, 0, ULOCDATA_ES_STANDARD, &status));
    // The code pages have these in place of today’s ș and ț.
    const QStringView older = language == "ro" ? u"şţ" : u"";
    return shareOfLetters(characters, [&](QChar c) {
        return signs.contains(c) || older.contains(c) ||
               (U_SUCCESS(status) && uset_contains(letters.getAlias(), c.unicode()));
    });
}

/// The alphabets of several scripts have the same bytes, so each fits as well as the next. But a
/// table tends to begin with common letters. Of other scripts, half are taken to be common.
double commonShare(const QString& characters)
{
    constexpr QStringView tenCommonest = u"оеаинтсрвл"
                                         u"αοιετνηυρσ"
                                         u"יוהלארתבמש"
                                         u"اليمونرتبة"
                                         u"านรอกเงมยว";
    const QString first = characters.left(8);
    const bool isListed = std::ranges::any_of(first, [&](QChar c) {
        return std::ranges::count(tenCommonest, c.script(), [](QChar x) { return x.script(); }) > 0;
    });
    return isListed ? shareOfLetters(first, [&](QChar c) { return tenCommonest.contains(c); })
                    : 0.5;
}

} // namespace

double alphabetFit(const QString& text, const QStringList& languages)
{
    QString characters = tellingCharacters(withoutStraySigns(text));
    for (QChar& c : characters) {
        c = c.toLower();
    }
    double best = 0;
    for (const QString& language : languages) {
        best = std::max(best, shareInAlphabet(characters, language));
    }
    return best + commonShare(characters) / 10;
}

} // namespace huffviz
