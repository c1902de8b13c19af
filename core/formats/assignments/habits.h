// How a program writes its bits, where a layout cannot say it. The defaults are the right ways.
#pragma once

#include <QByteArray>
#include <QtEndian>

#include <string>

namespace huffviz {

struct Habits {
    enum class Words { Right, Reversed, Inverted, AsText, Missing };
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
    /// Each byte is written as a character in UTF-8, so those above 127 become two.
    bool writesUtf8 = false;
};

/// Turns each byte round, so that its highest bit is its lowest.
inline void reverseBitsOf(QByteArray& bytes)
{
    const qsizetype size = bytes.size();
    bytes.append(sizeof(quint64), '\0');
    char* data = bytes.data();
    for (qsizetype at = 0; at < size; at += sizeof(quint64)) {
        auto eight = qFromUnaligned<quint64>(data + at);
        eight = (eight >> 1 & 0x5555555555555555) | (eight & 0x5555555555555555) << 1;
        eight = (eight >> 2 & 0x3333333333333333) | (eight & 0x3333333333333333) << 2;
        eight = (eight >> 4 & 0x0F0F0F0F0F0F0F0F) | (eight & 0x0F0F0F0F0F0F0F0F) << 4;
        qToUnaligned(eight, data + at);
    }
    bytes.resize(size);
}

/// The first of up to 64 bits becomes the lowest.
inline quint64 lowestFirst(const std::string& bits)
{
    return std::stoull('0' + std::string(bits.rbegin(), bits.rend()), nullptr, 2);
}

} // namespace huffviz
