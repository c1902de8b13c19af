// What gzip, ZIP and PNG share: a DEFLATE stream with a checksum.
#pragma once

#include "core/formats/files/inspection.h"

namespace huffviz {

enum class Checksum { Crc, Adler };

struct Unpacked {
    qint64 size = 0;
    quint32 checksum = 0;
};

/// Adds the stream's tables to `found`, as those of its last part, and reads to the byte after its
/// last block. Throws CorruptFileError or InputError.
Unpacked inspectStream(BitReader& bits, Inspection& found, Checksum kind);

void countUnpacked(QByteArrayView bytes, Inspection& found);

/// Throws CorruptFileError unless the two agree.
void expectChecksum(const BitReader& bits, quint32 stated, quint32 computed);

quint32 crcOf(QByteArrayView bytes, quint32 before = 0);
/// Reads `size` bytes for it.
quint32 crcOfNext(BitReader& bits, qint64 size, quint32 before = 0);

} // namespace huffviz
