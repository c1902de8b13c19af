// The limits on the size of an input. The message for a larger one names the limit.
#pragma once

#include "core/input/input_error.h"
#include "core/platform/system.h"
#include "core/text/language.h"

namespace huffviz::limits {

constexpr qint64 megabyte = qint64{1} << 20;

constexpr int symbols = platform::limitHere(100'000, 20'000);
constexpr int weightDigits = 300;
constexpr int jsonDepth = 32;
/// Huffman tables in a file, and as many streams or chunks.
constexpr int fileTables = platform::limitHere(1'000'000, 20'000);
/// For the steps of adaptive coding, whose numbers must fit an int and whose trees a frame.
constexpr int adaptiveLength = platform::limitHere(10'000'000, 1'000'000);
constexpr int adaptiveSymbols = platform::limitHere(20'000, 5'000);
constexpr qint64 textBytes = platform::limitHere(256, 16) * megabyte;
constexpr qint64 fileBytes = platform::limitHere(4096, 16) * megabyte;
constexpr qint64 tableBytes = platform::limitHere(16, 2) * megabyte;
constexpr int slides = platform::limitHere(std::numeric_limits<int>::max(), 200);
/// What a packed file holds. It is never kept, so on the desktop it may be any size.
constexpr qint64 unpackedBytes =
    platform::limitHere(std::numeric_limits<qint64>::max(), 256 * megabyte);

/// Adds to a refusal that the limit is the browser's, if it is.
inline QString withWayOut(const QString& refusal)
{
    return platform::limitHere(false, true)
               ? refusal + u' ' + Tr::tr("Outside a browser, huffviz takes more.")
               : refusal;
}

/// Throws InputError past the limit.
inline void checkSymbols(qint64 count)
{
    if (count > symbols) {
        throw InputError(
            withWayOut(Tr::tr("There are more than %1 different symbols, which is the limit.")
                           .arg(formatCount(symbols))));
    }
}

} // namespace huffviz::limits
