#include "core/formats/files/inspection.h"

#include "core/formats/files/zip_directory.h"
#include "core/input/file.h"
#include "core/input/limits.h"
#include "core/platform/files.h"
#include "core/platform/platform.h"

#include <QFileInfo>
#include <QTemporaryFile>

namespace huffviz {
namespace {

[[noreturn]] void refuseTemporaryFile(const QIODevice& file)
{
    throw InputError(
        Tr::tr("Cannot keep a temporary copy: %1.").arg(platform::errorPhrase(file.errorString())));
}

QString formatBySignature(QByteArrayView head)
{
    // Stray bytes may come before the first marker of a JPEG. No text has a zero so early.
    const bool isJpeg =
        head.startsWith("\xFF\xD8\xFF") ||
        (head.startsWith("\xFF\xD8") && head.contains('\0') && head.sliced(2).contains('\xFF'));
    return head.startsWith("\x1F\x8B")            ? "gzip"
           : head.startsWith("\x89PNG\r\n\x1A\n") ? "png"
           : beginsAsZip(head)                    ? "zip"
           : isJpeg                               ? "jpeg"
                                                  : "";
}

/// Empty unless the file is a gzip, ZIP, PNG or JPEG file.
QString formatOf(QIODevice& file)
{
    constexpr qint64 headSize = 64;
    file.seek(0);
    if (QString format = formatBySignature(file.read(headSize)); !format.isEmpty()) {
        return format;
    }
    try {
        BitReader bits(file);
        return findZipDirectory(bits) ? "zip" : ""; // Anything may come before an archive.
    } catch (const CorruptFileError&) {
        return {}; // The file is shorter than the system says.
    }
}

void readTables(BitReader bits, const QString& name, Inspection& found)
{
    try {
        const auto read = found.format == "gzip"  ? inspectGzip
                          : found.format == "zip" ? inspectZip
                          : found.format == "png" ? inspectPng
                                                  : inspectJpeg;
        read(bits, found);
    } catch (const CorruptFileError& error) {
        // Only a file that is cut off is shown in part: other damage may have changed the tables.
        found.isCut = error.offset == bits.size() && !found.tables.empty();
        if (!found.isCut) {
            throw InputError(Tr::tr("%1 is damaged at offset %2: %3.")
                                 .arg(name, QString::number(error.offset), error.cause));
        }
        found.notes.prepend(Tr::tr("%1 ends too soon, at offset %2, as if it were cut off. The "
                                   "tables before the cut are listed.")
                                .arg(name, QString::number(error.offset)));
    }
}

} // namespace

bool isInspectable(const QString& path)
{
    try {
        return platform::kindOf(path) == platform::FileKind::Regular &&
               !formatOf(*platform::openToRead(path)).isEmpty();
    } catch (const platform::FileError&) {
        return false;
    }
}

std::unique_ptr<QIODevice> newTemporaryFile()
{
    auto file = std::make_unique<QTemporaryFile>();
    if (!file->open()) {
        refuseTemporaryFile(*file);
    }
    return file;
}

std::unique_ptr<QIODevice> openToInspect(const QString& path)
{
    auto file = std::make_unique<QFile>(path);
    if (path != "-" && QFileInfo(path).isFile() && file->open(QIODevice::ReadOnly)) {
        return file;
    }
    // A pipe may have no end, so only so much of it may come before a ZIP archive.
    constexpr qint64 longestPrefix = 16 * limits::megabyte;
    bool mayBePacked = false;
    return temporaryCopyOf(path, [&](const QByteArray& chunk, qint64 offset) {
        mayBePacked = mayBePacked || (offset == 0 && !formatBySignature(chunk).isEmpty()) ||
                      chunk.contains("PK\x03\x04");
        if (!mayBePacked && offset >= longestPrefix) {
            throw InputError(Tr::tr("This is not a gzip, ZIP, PNG or JPEG file."));
        }
    });
}

std::unique_ptr<QIODevice> temporaryCopyOf(const QString& path, const ChunkCheck& check)
{
    std::unique_ptr<QIODevice> copy = newTemporaryFile();
    forEachChunk(path, [&](const QByteArray& chunk, qint64 /*size*/) {
        if (check) {
            check(chunk, copy->pos());
        }
        checkSize(path, copy->pos() + chunk.size(), Purpose::Bytes);
        if (copy->write(chunk) != chunk.size()) {
            refuseTemporaryFile(*copy);
        }
    });
    return copy;
}

void addTable(Inspection& found, const TablePlace& table)
{
    if (std::ssize(found.tables) == limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 tables, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    found.tables.push_back(table);
}

void noteWhatFollows(qint64 end, const BitReader& bits, Inspection& found)
{
    if (const qint64 count = bits.size() - end; count > 0) {
        found.notes << Tr::tr(
                           "Left out: %1 byte(s) after the end of the %2 data, from offset %3 on.",
                           nullptr, pluralFor(count))
                           .arg(formatCount(count), found.formatName(), QString::number(end));
    }
}

Inspection inspect(QIODevice& file, const QString& name, const ProgressCallback& onProgress)
{
    checkSize(name, file.size(), Purpose::Bytes);
    Inspection found{formatOf(file)};
    if (found.format.isEmpty()) {
        throw InputError(Tr::tr("%1 is not a gzip, ZIP, PNG or JPEG file: it has none of their "
                                "signatures at offset 0.")
                             .arg(name));
    }
    readTables(BitReader(file, onProgress), name, found);
    found.bits.header =
        8 * file.size() - found.bits.tables - found.bits.message - found.bits.padding;
    if (found.storedBlocks > 0) {
        found.notes << (found.tables.empty()
                            ? Tr::tr("Every block is stored: it holds its bytes as they are, and "
                                     "needs no table.")
                            : Tr::tr("Not listed: %n stored block(s), without coding or table.",
                                     nullptr, pluralFor(found.storedBlocks)));
    }
    return found;
}

} // namespace huffviz
