#include "core/input/long_text.h"

#include "core/input/code_pages.h"
#include "core/text/unicode.h"

#include <QStringDecoder>

namespace huffviz {
namespace {

using VisitUnits = std::function<void(QStringView)>;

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
    return decodeWithIcu(text.bytes, text.encoding, text.pieceSize, visit, onProgress);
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
