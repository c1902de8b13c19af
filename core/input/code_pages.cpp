#include "core/input/code_pages.h"

#include "core/text/language.h"
#include "core/text/unicode.h"

#include <QHash>
#include <unicode/ucsdet.h>
#include <unicode/ulocdata.h>
#include <unicode/unistr.h>

#include <map>

namespace huffviz {
namespace {

bool isAscii(QChar c)
{
    return c.unicode() < 0x80;
}

bool isAsciiLetter(QChar c)
{
    return isAscii(c) && c.isLetter();
}

/// Whole lines from the first one that is not plain ASCII, since only those tell anything.
QByteArray tellingPart(const QByteArray& bytes)
{
    constexpr qsizetype length = 16'384;
    const auto first = std::ranges::find_if(bytes, [](char byte) { return (byte & 0x80) != 0; });
    const qsizetype offset = first - bytes.begin();
    return bytes.mid(offset < length / 2 ? 0 : offset - length / 2, length);
}

QHash<QString, int> detectorConfidences(const QByteArray& sample)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<int32_t>(sample.size()),
                   &status);
    int32_t count = 0;
    const UCharsetMatch** matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    QHash<QString, int> confidences;
    for (int32_t i = 0; U_SUCCESS(status) && i < count; ++i) {
        const QString name = QString::fromLatin1(ucsdet_getName(matches[i], &status));
        const QHash<QString, QString> supersets{{"ISO-8859-1", "windows-1252"},
                                                {"ISO-8859-7", "windows-1253"},
                                                {"ISO-8859-8", "windows-1255"},
                                                {"ISO-8859-8-I", "windows-1255"},
                                                {"ISO-8859-9", "windows-1254"}};
        int& confidence = confidences[supersets.value(name, name)];
        confidence = std::max(confidence, ucsdet_getConfidence(matches[i], &status));
    }
    return confidences;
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
    const auto isAccentedWord = [](QStringView word) {
        return std::ranges::any_of(word, isAsciiLetter) && !std::ranges::all_of(word, isAscii);
    };
    const bool listsLatinLetters =
        2 * loneLetters(true) >= loneLetters(false) || std::ranges::any_of(words, isAccentedWord);

    QString characters;
    for (const QStringView word : std::as_const(words)) {
        const bool hasAscii = std::ranges::any_of(word, isAsciiLetter);
        const bool suitsLatin = hasAscii || (word.size() == 1 && listsLatinLetters);
        QChar before;
        for (const QChar c : word) {
            const bool isInPlace = (c.script() == QChar::Script_Latin ? suitsLatin : !hasAscii) &&
                                   !(c.isUpper() && before.isLower());
            if (!isAscii(c)) {
                characters += isInPlace || !c.isLetter() ? c : QChar();
            }
            before = c;
        }
    }
    return characters;
}

/// The share of `characters` that a writer of `language` would use. Capitals are rarer.
double fitness(const QString& characters, const QString& language)
{
    constexpr QStringView punctuation = u"\u00A0–—‘’“”„«»…°€£§·×、。，：；！？（）「」";
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalULocaleDataPointer locale(ulocdata_open(qPrintable(language), &status));
    const icu::LocalUSetPointer letters(
        ulocdata_getExemplarSet(locale.getAlias(), nullptr, 0, ULOCDATA_ES_STANDARD, &status));
    double fitting = 0;
    for (const QChar c : characters) {
        if (punctuation.contains(c)) {
            fitting += 1;
        } else if (U_SUCCESS(status) && uset_contains(letters.getAlias(), c.toLower().unicode())) {
            fitting += c.isUpper() ? 0.95 : 1;
        }
    }
    return fitting / static_cast<double>(std::max<qsizetype>(1, characters.size()));
}

} // namespace

std::vector<CodePage> codePages()
{
    const QStringList western{"de", "fr", "es", "pt", "it", "sv", "da", "is"};
    const QStringList central{"pl", "cs", "sk", "hu", "hr"};
    return {
        {"windows-1252", Tr::tr("Western European"), western},
        {"windows-1251", Tr::tr("Cyrillic"), {"ru", "uk", "be", "sr"}},
        {"windows-1250", Tr::tr("Central European"), central},
        {"windows-1253", Tr::tr("Greek"), {"el"}},
        {"windows-1254", Tr::tr("Turkish"), {"tr"}},
        {"windows-1255", Tr::tr("Hebrew"), {"he"}},
        {"windows-1256", Tr::tr("Arabic"), {"ar", "fa"}},
        {"windows-1257", Tr::tr("Baltic"), {"lt", "lv", "et"}},
        {"GB18030", Tr::tr("Chinese, simplified"), {"zh"}},
        {"Big5", Tr::tr("Chinese, traditional"), {"zh_Hant"}},
        {"Shift_JIS", Tr::tr("Japanese"), {"ja"}},
        {"EUC-JP", Tr::tr("Japanese"), {"ja"}},
        {"EUC-KR", Tr::tr("Korean"), {"ko"}},
        {"KOI8-R", Tr::tr("Cyrillic"), {"ru"}},
        {"ISO-8859-2", Tr::tr("Central European"), central},
        {"macintosh", Tr::tr("Western European"), western},
        {"IBM850", Tr::tr("Western European"), western},
        {"IBM866", Tr::tr("Cyrillic"), {"ru"}},
    };
}

QStringList likelyCodePages(const QByteArray& bytes)
{
    const QByteArray sample = tellingPart(bytes);
    const QHash<QString, int> confidences = detectorConfidences(sample);
    std::multimap<double, QString, std::greater<>> ranked;
    for (const CodePage& page : codePages()) {
        const icu::UnicodeString text(sample.data(), static_cast<int32_t>(sample.size()),
                                      qPrintable(page.name));
        const QString characters =
            tellingCharacters(QStringView(text.getBuffer(), text.length()).toString());
        double best = 0;
        for (const QString& language : page.languages) {
            best = std::max(best, fitness(characters, language));
        }
        // The first is by far the commonest, and each further one a little rarer.
        const double prior = ranked.empty() ? 0.2 : -0.004 * static_cast<double>(ranked.size());
        const int confidence = confidences.value(page.name);
        ranked.emplace(best + prior + (confidence > 20 ? confidence / 400.0 : 0), page.name);
    }
    QStringList names;
    for (const auto& [score, name] : ranked) {
        names << name;
    }
    return names;
}

} // namespace huffviz
