// How a program writes its bits, where a layout cannot say it. The defaults are the right ways.
#pragma once

#include <QByteArray>

#include <array>

namespace huffviz {

struct Habits {
    enum class Words { Right, Reversed, Inverted, AsText };
    /// What becomes of a last byte that is not full.
    enum class Ending { Zeros, Ones, Dropped, Unshifted };

    Words words = Words::Right;
    Ending ending = Ending::Zeros;
    /// A whole byte of zeros follows a last byte that was full.
    bool padsFullByte = false;
    bool skipsEndMarker = false;
    /// A leaf that is the whole tree gets the word 0.
    bool givesLoneLeafABit = false;
    /// Every bit is the character 0 or 1.
    bool isText = false;
    bool padsText = false;
    QByteArray textEnd;
    /// The byte 0x0A gets a 0x0D in front, as in a text file on Windows.
    bool expandsLineEnds = false;
};

/// Turns each byte round, so that its highest bit is its lowest.
inline void reverseBitsOf(char* bytes, qsizetype count)
{
    static constexpr auto reversed = [] {
        std::array<uchar, 256> table{};
        for (int byte = 1; byte < 256; ++byte) {
            table[byte] = static_cast<uchar>(table[byte >> 1] >> 1 | (byte & 1) << 7);
        }
        return table;
    }();
    for (char* at = bytes; at != bytes + count; ++at) {
        *at = static_cast<char>(reversed[static_cast<uchar>(*at)]);
    }
}

} // namespace huffviz
