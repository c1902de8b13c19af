// Writes bits into memory, the lowest of each byte first.
#pragma once

#include <QtEndian>

namespace huffviz {

/// Packs bits into bytes, lowest first. It is small, so that the compiler can keep it in registers.
/// The caller provides the buffer, which must be eight bytes longer than the output.
struct BitWriter {
    uchar* at = nullptr;
    quint64 waiting = 0;
    unsigned count = 0;

    /// At most 56 bits. Those that make whole bytes are written.
    void put(quint64 bits, unsigned length)
    {
        waiting |= bits << count;
        count += length;
        qToLittleEndian(waiting, at);
        at += count / 8;
        waiting >>= count & ~7U;
        count %= 8;
    }

    /// Returns how many bits that took.
    unsigned padToByte()
    {
        const unsigned padding = (8 - count) % 8;
        put(0, padding);
        return padding;
    }
};

} // namespace huffviz
