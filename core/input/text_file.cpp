#include "core/input/text_file.h"

#include "core/input/code_pages.h"
#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QStringDecoder>
#include <unicode/ucnv.h>

#include <array>

namespace huffviz {
namespace {

using VisitUnits = std::function<void(QStringView)>;

constexpr qsizetype sampleSize = 65'536;

/// Stops at the first byte that the encoding does not allow, and returns its offset. Throws
/// InputError for an unknown encoding.
std::optional<qsizetype> decodeWithIcu(const LongText& text, const VisitUnits& visit,
                                       const ProgressCallback& onProgress = {})
{
    const auto& [bytes, encoding, pieceSize] = text;
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(
        ucnv_open(qPrintable(icuNameOf(encoding)), &status));
    if (U_FAILURE(status)) {
        throw InputError(Tr::tr("%1 is not a known encoding. Try UTF-8, UTF-16 or windows-1252.")
                             .arg(quoted(encoding)));
    }
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                        &status);
    std::vector<char16_t> buffer(pieceSize);
    const char* source = bytes.constBegin();
    do {
        report(onProgress, source - bytes.constBegin(), bytes.size());
        status = U_ZERO_ERROR;
        char16_t* target = buffer.data();
        ucnv_toUnicode(converter.getAlias(), &target, buffer.data() + buffer.size(), &source,
                       bytes.constEnd(), nullptr, true, &status);
        visit(QStringView(buffer.data(), target));
    } while (status == U_BUFFER_OVERFLOW_ERROR);
    if (U_SUCCESS(status)) {
        return std::nullopt;
    }
    std::array<char, 32> bad{};
    auto badLength = static_cast<int8_t>(bad.size());
    status = U_ZERO_ERROR;
    ucnv_getInvalidChars(converter.getAlias(), bad.data(), &badLength, &status);
    return source - bytes.constBegin() - badLength;
}

struct Conversion {
    QString text;
    /// The offset of the first byte that the encoding does not allow.
    std::optional<qsizetype> badByte;
};

Conversion convert(const QByteArray& bytes, const QString& encoding)
{
    if (encoding == "UTF-8" && bytes.isValidUtf8()) { // Qt's decoder is several times as fast.
        return {QString::fromUtf8(bytes), std::nullopt};
    }
    constexpr qsizetype pieceSize = 8192;
    QString text;
    const std::optional<qsizetype> badByte =
        decodeWithIcu({bytes, encoding, pieceSize}, [&](QStringView piece) { text += piece; });
    return {badByte ? QString() : text, badByte};
}

// Old text files carry the odd control character; other files are full of them.
bool looksLikeText(QStringView text, char16_t lastControl = 0x9F)
{
    const auto controls = std::ranges::count_if(text, [&](QChar character) {
        const char16_t c = character.unicode();
        return c < u' ' ? (c < u'\t' || c > u'\r') && c != u'\x1b' : c >= 0x7F && c <= lastControl;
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

/// Empty where the bytes have no byte-order mark.
QString markedEncoding(QByteArrayView sample)
{
    UErrorCode status = U_ZERO_ERROR;
    const QString marked = ucnv_detectUnicodeSignature(
        sample.data(), static_cast<int32_t>(sample.size()), nullptr, &status);
    return marked == "UTF-7" ? QString() : marked;
}

/// Qt's decoder is several times as fast as ICU's.
std::optional<qsizetype> decodeUtf8InPieces(const LongText& text, const VisitUnits& visit,
                                            const ProgressCallback& onProgress)
{
    using Flag = QStringDecoder::Flag;
    constexpr QByteArrayView mark = "\xEF\xBB\xBF";
    const QByteArrayView bytes = text.bytes;
    QStringDecoder decoder(QStringDecoder::Utf8, QFlags(Flag::Stateless) | Flag::ConvertInitialBom);
    for (qsizetype start = bytes.startsWith(mark) ? mark.size() : 0; start < bytes.size();) {
        report(onProgress, start, bytes.size());
        qsizetype end = std::min(start + text.pieceSize, bytes.size());
        while (end < bytes.size() && (bytes[end] & 0xC0) == 0x80) {
            ++end;
        }
        const QString piece = decoder.decode(bytes.sliced(start, end - start));
        if (decoder.hasError()) {
            return start;
        }
        visit(piece);
        start = end;
    }
    return std::nullopt;
}

/// If the encoding does not allow some byte, returns an offset at most one piece before it.
std::optional<qsizetype> decodeInPieces(const LongText& text, const VisitUnits& visit,
                                        const ProgressCallback& onProgress)
{
    if (text.encoding == "UTF-8") {
        return decodeUtf8InPieces(text, visit, onProgress);
    }
    return decodeWithIcu(text, visit, onProgress);
}

/// Whole characters in any encoding: it begins and ends after white space, at a multiple of four.
QByteArray excerptAround(const QByteArray& bytes, qsizetype offset)
{
    constexpr qsizetype reach = 1 << 18;
    const auto cutFrom = [&](qsizetype at) {
        at = std::max<qsizetype>(0, at / 4 * 4);
        while (at > 0 && at < bytes.size() && static_cast<uchar>(bytes[at - 1]) > ' ') {
            at += 4;
        }
        return at;
    };
    const qsizetype start = cutFrom(offset - reach);
    return bytes.mid(start, cutFrom(offset + reach) - start);
}

/// Control characters, which may mean that a file is text only at its beginning.
struct ControlCount {
    qsizetype units = 0;
    qsizetype controls = 0;
    bool hasNull = false;

    void add(QStringView text)
    {
        units += text.size();
        controls += std::ranges::count_if(text, [](QChar unit) {
            const char16_t c = unit.unicode();
            return c < u' ' ? c < u'\t' || c > u'\r' : c >= 0x7F && c <= 0x9F;
        });
        hasNull = hasNull || text.contains(QChar::Null);
    }
    bool isSuspect() const { return hasNull || controls > units / 50; }
};

} // namespace

bool beginsAsText(const QByteArray& head)
{
    const QByteArray sample = head.left(sampleSize);
    return !markedEncoding(sample).isEmpty() || !unmarkedUtf16(sample).isEmpty() ||
           looksLikeText(QString::fromLatin1(sample), 0x7F) || !escapedEncoding(sample).isEmpty();
}

std::optional<DecodedText> decodeText(const QByteArray& bytes)
{
    const auto tryAs = [&](const QString& encoding, bool isGuess) -> std::optional<DecodedText> {
        Conversion conversion = convert(bytes, encoding);
        if (conversion.badByte || !looksLikeText(conversion.text)) {
            return std::nullopt;
        }
        return DecodedText{std::move(conversion.text), encoding, isGuess};
    };

    const QByteArray sample = bytes.left(sampleSize);
    if (const QString marked = markedEncoding(sample); !marked.isEmpty()) {
        return tryAs(marked, false);
    }
    if (const QString utf16 = unmarkedUtf16(sample); !utf16.isEmpty()) {
        return tryAs(utf16, true);
    }
    if (bytes.contains('\0') || !beginsAsText(bytes)) {
        return std::nullopt;
    }
    if (const QString escaped = escapedEncoding(bytes); !escaped.isEmpty()) {
        if (auto text = tryAs(escaped, true)) {
            return text;
        }
    }
    if (auto utf8 = tryAs("UTF-8", false)) {
        return utf8;
    }
    for (const QString& encoding : likelyCodePages(bytes)) {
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

std::optional<DecodedText> encodingOfLongText(const QByteArray& bytes, const QString& given,
                                              const ProgressCallback& onProgress)
{
    if (!given.isEmpty()) {
        const bool isValid = !decodeInPieces({bytes, given}, [](QStringView) {}, onProgress);
        return isValid ? std::optional(DecodedText{{}, given}) : std::nullopt;
    }
    if (!escapedEncoding(bytes).isEmpty()) { // An excerpt would not know which escape came last.
        return std::nullopt;
    }
    // If a guess fails at some byte, the next guess also gets an excerpt from around that byte.
    constexpr int mostGuesses = 6;
    QByteArray excerpts;
    std::optional<qsizetype> fault = 0;
    for (int guesses = 0; guesses < mostGuesses; ++guesses) {
        excerpts += excerptAround(bytes, *fault);
        const std::optional<DecodedText> guess = decodeText(excerpts);
        if (!guess) {
            break;
        }
        ControlCount count;
        fault = decodeInPieces(
            {bytes, guess->encoding}, [&](QStringView units) { count.add(units); }, onProgress);
        if (!fault) {
            return count.isSuspect()
                       ? std::nullopt
                       : std::optional(DecodedText{{}, guess->encoding, guess->isGuess});
        }
    }
    return std::nullopt;
}

void forEachPiece(const LongText& text, bool keepsWords,
                  const std::function<void(const QString&)>& visit,
                  const ProgressCallback& onProgress)
{
    QString rest;
    bool isAtStart = true;
    const auto add = [&](QStringView units) {
        if (!units.isEmpty() && std::exchange(isAtStart, false) &&
            units.front() == QChar::ByteOrderMark) {
            units = units.sliced(1);
        }
        const qsizetype searched = std::max<qsizetype>(1, rest.size());
        rest += units;
        for (qsizetype cut = rest.size() - 1; cut >= searched; --cut) {
            const QChar next = rest.at(cut);
            if (canCutBetween(rest.at(cut - 1), next) && !(keepsWords && next.isLetterOrNumber())) {
                visit(rest.first(cut));
                rest = rest.sliced(cut);
                return;
            }
        }
    };
    decodeInPieces(text, add, onProgress);
    visit(rest);
}

} // namespace huffviz
