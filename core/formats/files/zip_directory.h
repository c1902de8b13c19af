// Finds the entries of a ZIP file: by the directory at its end, or one after another if that is cut
// off.
#pragma once

#include "core/formats/files/bit_reader.h"

#include <optional>

namespace huffviz {

struct ZipEntry {
    QString name;
    bool isEncrypted = false;
    /// It begins in an earlier file of a split archive.
    bool isElsewhere = false;
    quint32 method = 0;
    quint32 crc = 0;
    /// If the file is cut off inside this entry, it is more than the file has left.
    qint64 packedSize = 0;
    /// Of its own header.
    qint64 offset = 0;

    bool isFolder() const { return name.endsWith(u'/'); }
};

struct ZipDirectory {
    qint64 offset = 0;
    qint64 count = 0;
    /// What to add to the offsets that it states, because of bytes put before the archive.
    qint64 shift = 0;
    /// Where the archive ends, with its comment.
    qint64 end = 0;
    /// Which file of a split archive this is, from 0.
    quint32 disk = 0;
};

/// The last record of an archive, without its comment.
constexpr qint64 zipEndSize = 22;

bool beginsAsZip(QByteArrayView head);

/// Nothing where the file has none, or is no ZIP file.
std::optional<ZipDirectory> findZipDirectory(BitReader& bits);

// These two give the entries in the order of the file. They throw CorruptFileError, or InputError.
std::vector<ZipEntry> entriesIn(const ZipDirectory& directory, BitReader& bits);
std::vector<ZipEntry> entriesWithoutDirectory(BitReader& bits);

/// Leaves `bits` at the entry's packed bytes. Throws CorruptFileError.
void seekContent(BitReader& bits, const ZipEntry& entry);

} // namespace huffviz
