#include "core/input/code_pages.h"

#include "core/input/alphabet_fit.h"
#include "core/text/language.h"

#include <QHash>
#include <uchardet.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <array>
#include <map>
#include <memory>

namespace huffviz {
namespace {

constexpr qsizetype detectedBytes = 65'536;
constexpr qsizetype fittedBytes = 8192;

QStringList cyrillic()
{
    return {"ru", "uk", "be", "sr"};
}

bool isHighByte(char byte)
{
    return (byte & 0x80) != 0;
}

/// From a little before the first byte that is not ASCII, since only those tell anything.
QByteArray tellingPart(const QByteArray& bytes)
{
    const qsizetype first = std::ranges::find_if(bytes, isHighByte) - bytes.begin();
    return bytes.mid(std::max<qsizetype>(0, first - fittedBytes / 8), detectedBytes);
}

/// Empty where uchardet has no answer, or one that ICU cannot decode.
QString detectedEncoding(const QByteArray& sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                         uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const QString found = icuNameOf(uchardet_get_charset(detector.get()));
    // The rest of the file may have the signs that Windows added to these.
    const QHash<QString, QString> supersets{
        {"ISO-8859-1", "windows-1252"}, {"ISO-8859-8", "windows-1255"},
        {"ISO-8859-9", "windows-1254"}, {"ISO-8859-11", "windows-874"},
        {"TIS-620", "windows-874"},     {"EUC-KR", "windows-949"}};
    const QString name = supersets.value(found, found);
    UErrorCode status = U_ZERO_ERROR;
    return ucnv_countAliases(qPrintable(name), &status) > 0 ? name : QString();
}

/// The bonus for the code page that uchardet suggests. It grows with the letters seen in words: two
/// letters settle a tie, and a paragraph outweighs all but a very bad fit.
double weightOfDetection(const QByteArray& sample)
{
    const auto isOfWord = [&](qsizetype at) {
        return at >= 0 && at < sample.size() &&
               (isHighByte(sample[at]) || QChar::fromLatin1(sample[at]).isLetter());
    };
    int letters = 0;
    for (qsizetype at = 0; at < sample.size(); ++at) {
        letters += isHighByte(sample[at]) && (isOfWord(at - 1) || isOfWord(at + 1)) ? 1 : 0;
    }
    return std::min({0.1 * letters, 0.15 + 0.002 * letters, 0.5});
}

double fitOf(const QByteArray& sample, const CodePage& page)
{
    const icu::UnicodeString decoded(sample.data(),
                                     static_cast<int32_t>(std::min(sample.size(), fittedBytes)),
                                     qPrintable(page.name));
    const QString text = QStringView(decoded.getBuffer(), decoded.length()).toString();
    // Nobody writes these controls. They are letters or signs of another code page.
    const bool hasControls =
        std::ranges::any_of(text, [](QChar c) { return c >= u'\x80' && c <= u'\x9F'; });
    return alphabetFit(text, page.languages) - (hasControls ? 1 : 0);
}

/// The two have the same small letters, so uchardet often takes Windows' Cyrillic for the Mac's.
bool isRatherWindowsCyrillic(const QByteArray& sample, const QString& detected)
{
    const auto fitAs = [&](const QString& name) { return fitOf(sample, {name, {}, cyrillic()}); };
    return detected == "MAC-CYRILLIC" && fitAs("windows-1251") >= fitAs(detected);
}

/// A small bonus that settles a tie: the first two code pages are by far the commonest.
double headStart(std::size_t rank)
{
    constexpr std::array leaders{0.09, 0.03};
    return rank < leaders.size() ? leaders[rank] : -0.001 * static_cast<double>(rank);
}

} // namespace

std::vector<CodePage> codePages()
{
    const QStringList western{"de", "fr", "es", "pt", "it", "nl", "sv", "da", "is"};
    const QStringList central{"pl", "cs", "sk", "hu", "hr", "ro"};
    return {
        {"windows-1252", Tr::tr("Western European"), western},
        {"windows-1251", Tr::tr("Cyrillic"), cyrillic()},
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
        {"windows-949", Tr::tr("Korean"), {"ko"}},
        {"windows-874", Tr::tr("Thai"), {"th"}},
        {"KOI8-R", Tr::tr("Cyrillic"), {"ru"}},
        {"ISO-8859-2", Tr::tr("Central European"), central},
        {"ISO-8859-5", Tr::tr("Cyrillic"), {"ru"}},
        {"macintosh", Tr::tr("Western European"), western},
        {"IBM850", Tr::tr("Western European"), western},
        {"IBM866", Tr::tr("Cyrillic"), {"ru"}},
    };
}

QStringList likelyCodePages(const QByteArray& bytes)
{
    const QByteArray sample = tellingPart(bytes);
    QString detected = detectedEncoding(sample);
    if (isRatherWindowsCyrillic(sample, detected)) {
        detected = "windows-1251";
    }
    const auto isDetected = [&](const CodePage& page) {
        return page.name.compare(detected, Qt::CaseInsensitive) == 0;
    };
    std::vector<CodePage> pages = codePages();
    if (!detected.isEmpty() && std::ranges::none_of(pages, isDetected)) {
        CodePage rare{detected, {}, {"eo", "mt"}}; // These two have no common code page.
        for (const CodePage& page : pages) {
            rare.languages << page.languages;
        }
        rare.languages.removeDuplicates();
        pages.push_back(rare);
    }

    std::multimap<double, QString, std::greater<>> ranked;
    for (const CodePage& page : pages) {
        const double detection = isDetected(page) ? weightOfDetection(sample) : 0;
        ranked.emplace(detection + fitOf(sample, page) + headStart(ranked.size()), page.name);
    }
    QStringList names;
    for (const auto& [score, name] : ranked) {
        names << name;
    }
    return names;
}

QString escapedEncoding(const QByteArray& bytes)
{
    const qsizetype escape = bytes.indexOf("\x1B$"); // It announces characters of two bytes.
    const QString name =
        escape < 0 ? QString() : detectedEncoding(bytes.mid(escape, detectedBytes));
    return name.startsWith("ISO-2022") ? name : QString();
}

QString icuNameOf(const QString& encoding)
{
    // To ICU, cp949 is IBM's code page of that number, which lacks most syllables.
    const bool isKorean = std::ranges::any_of(std::array{"UHC", "CP949", "949"}, [&](auto* name) {
        return ucnv_compareNames(qPrintable(encoding), name) == 0;
    });
    return isKorean ? "windows-949" : encoding;
}

} // namespace huffviz
