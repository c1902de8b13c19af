// The Huffman tables inside a gzip, ZIP, PNG or JPEG file. Only their places are kept, and a table
// is read again when it is wanted, so that a huge file takes little memory.
#pragma once

#include "core/formats/files/bit_reader.h"
#include "core/formats/files/deflate.h"

#include <QStringList>

#include <memory>

namespace huffviz {

enum class TableKind : quint8 { Literals, Distances, Dc, Ac, ProgressiveAc, Lossless };

struct TablePlace {
    /// The bit of its part at which its block, or its counts, begin.
    qint64 position;
    int part;
    /// For DEFLATE the block, from 1; for JPEG the scan that follows, or 0 if there is only one.
    int number;
    TableKind kind;
    /// DEFLATE's own table, which the file does not hold.
    bool isFixed = false;
    /// The number by which JPEG's scans refer to it.
    quint8 slot = 0;

    bool isDeflate() const { return kind <= TableKind::Distances; }
};

/// One stream: an entry of a ZIP file, say.
struct FilePart {
    /// Empty where there is only one.
    QString name;
    std::vector<ByteRange> ranges;
};

struct Inspection {
    /// "gzip", "zip", "png" or "jpeg".
    QString format;
    std::vector<FilePart> parts;
    std::vector<TablePlace> tables;
    /// What was left out or tolerated, and why there is no table where there is none.
    QStringList notes;
    /// The file ends too soon. The first note says where, and the tables are those before that.
    bool isCut = false;
    /// For DEFLATE; whatever is outside the streams and entries counts as header.
    deflate::Breakdown bits;
    /// By byte, of all that could be unpacked.
    std::array<qint64, 256> counts{};
    bool isAllUnpacked = true;
    qint64 storedBlocks = 0;

    QString formatName() const { return format == "gzip" ? format : format.toUpper(); }
};

/// Only a regular file is looked at.
bool isInspectable(const QString& path);

/// Open, and removed when it is destroyed. Throws InputError.
std::unique_ptr<QIODevice> newTemporaryFile();
/// It sees each piece of a file before that is copied, and may throw InputError.
using ChunkCheck = std::function<void(const QByteArray&, qint64 offset)>;
std::unique_ptr<QIODevice> temporaryCopyOf(const QString& path, const ChunkCheck& check = {});

/// Standard input, for "-", and other pipes are copied to a temporary file. Throws InputError.
std::unique_ptr<QIODevice> openToInspect(const QString& path);

/// Reads all of `file`, and checks its checksums. Throws InputError, but not for a file that is
/// only cut off after a table.
Inspection inspect(QIODevice& file, const QString& name, const ProgressCallback& onProgress = {});

// The readers of the formats, given the whole file. They throw CorruptFileError or InputError.
void inspectGzip(BitReader& bits, Inspection& found);
void inspectZip(BitReader& bits, Inspection& found);
void inspectPng(BitReader& bits, Inspection& found);
void inspectJpeg(BitReader& bits, Inspection& found);

/// Throws InputError past the limit.
void addTable(Inspection& found, const TablePlace& table);

/// Notes that the file goes on after `end`, if it does.
void noteWhatFollows(qint64 end, const BitReader& bits, Inspection& found);

/// What a reader passes over, to be said in one note.
struct Skipped {
    qint64 count = 0;
    /// The offset of the first.
    qint64 first = 0;

    void add(qint64 offset, qint64 more)
    {
        first = count == 0 ? offset : first;
        count += more;
    }
};

/// One table of JPEG, from its counts on: values and lengths, in the order of their words.
std::pair<std::vector<int>, std::vector<int>> readJpegTable(BitReader& bits);

} // namespace huffviz
