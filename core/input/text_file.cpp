#include "core/input/text_file.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

#include <array>

namespace huffviz {
namespace {

constexpr qsizetype sampleSize = 65'536;

struct Conversion {
    QString text;
    /// The offset of the first byte that the encoding does not allow.
    std::optional<qsizetype> badByte;
};

Conversion convert(const QByteArray& bytes, const QString& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(qPrintable(encoding), &status));
    if (U_FAILURE(status)) {
        throw InputError(Tr::tr("%1 is not a known encoding. Try UTF-8, UTF-16 or windows-1252.")
                             .arg(quoted(encoding)));
    }
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    QString text;
    std::array<char16_t, 8192> buffer{};
    const char* source = bytes.constBegin();
    do {
        status = U_ZERO_ERROR;
        char16_t* target = buffer.data();
        ucnv_toUnicode(converter.getAlias(), &target, buffer.data() + buffer.size(), &source,
                       bytes.constEnd(), nullptr, true, &status);
        text += QStringView(buffer.data(), target);
    } while (status == U_BUFFER_OVERFLOW_ERROR);
    if (U_SUCCESS(status)) {
        return {text, std::nullopt};
    }
    std::array<char, 32> bad{};
    auto badLength = static_cast<int8_t>(bad.size());
    status = U_ZERO_ERROR;
    ucnv_getInvalidChars(converter.getAlias(), bad.data(), &badLength, &status);
    return {{}, source - bytes.constBegin() - badLength};
}

// Old text files carry the odd control character; other files are full of them.
bool looksLikeText(QStringView text)
{
    const auto controls = std::ranges::count_if(text, [](QChar c) {
        return c.category() == QChar::Other_Control && !c.isSpace() && c != u'\x1b';
    });
    return !text.contains(QChar::Null) && controls <= 1 + text.size() / 50;
}

/// UTF-16 without a mark gives itself away by zeros in every other byte.
QString unmarkedUtf16(QByteArrayView sample)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < sample.size(); ++at) {
        zeros[at % 2] += sample[at] == 0 ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 25 < sample.size() || fewer * 4 >= more) {
        return {};
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// Code pages, the likeliest first.
QStringList legacyCandidates(QByteArrayView sample)
{
    constexpr int weakConfidence = 30;
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<int32_t>(sample.size()),
                   &status);
    int32_t count = 0;
    const UCharsetMatch** matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    QStringList names;
    for (int32_t i = 0; U_SUCCESS(status) && i < count; ++i) {
        const QString name = QString::fromLatin1(ucsdet_getName(matches[i], &status));
        if (!name.startsWith("UTF") && !name.startsWith("IBM4") &&
            ucsdet_getConfidence(matches[i], &status) >= weakConfidence) {
            names << (name == "ISO-8859-1" ? "windows-1252" : name);
        }
    }
    return names << "windows-1252";
}

} // namespace

std::optional<DecodedText> decodeText(const QByteArray& bytes)
{
    const auto tryAs = [&](const QString& encoding, bool isGuess) -> std::optional<DecodedText> {
        Conversion conversion = convert(bytes, encoding);
        if (conversion.badByte || !looksLikeText(conversion.text)) {
            return std::nullopt;
        }
        return DecodedText{std::move(conversion.text), isGuess ? encoding : QString()};
    };
    const QByteArrayView sample = QByteArrayView(bytes).first(std::min(bytes.size(), sampleSize));
    UErrorCode status = U_ZERO_ERROR;
    if (const char* marked = ucnv_detectUnicodeSignature(
            sample.data(), static_cast<int32_t>(sample.size()), nullptr, &status);
        marked != nullptr && qstrcmp(marked, "UTF-7") != 0) {
        return tryAs(marked, false);
    }
    if (const QString utf16 = unmarkedUtf16(sample); !utf16.isEmpty()) {
        return tryAs(utf16, true);
    }
    if (bytes.contains('\0')) {
        return std::nullopt;
    }
    if (auto utf8 = tryAs("UTF-8", false)) {
        return utf8;
    }
    for (const QString& encoding : legacyCandidates(sample)) {
        if (auto legacy = tryAs(encoding, true)) {
            return legacy;
        }
    }
    return std::nullopt;
}

QString decodeAs(const QByteArray& bytes, const QString& encoding)
{
    Conversion conversion = convert(bytes, encoding);
    if (conversion.badByte) {
        throw InputError(Tr::tr("The text is not valid %1 at byte %2.")
                             .arg(encoding, formatCount(*conversion.badByte + 1)));
    }
    return std::move(conversion.text);
}

} // namespace huffviz
