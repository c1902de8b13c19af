// Writes a gzip file that uses Huffman coding alone, in constant memory.
#pragma once

#include "core/formats/files/bit_writer.h"
#include "core/formats/files/block_plan.h"
#include "core/formats/files/deflate.h"
#include "core/input/source/input.h"

class QIODevice;

namespace huffviz {

struct GzipReport {
    qint64 original = 0;
    deflate::Breakdown bits;
    qint64 blocks = 0;
    /// Of those, the ones that no code would shorten, which hold their bytes as they are.
    qint64 storedBlocks = 0;
    /// The message under one Huffman code for the whole file, without any table.
    qint64 textbookBits = 0;
};

class GzipWriter {
public:
    explicit GzipWriter(QIODevice& out);

    void add(const QByteArray& bytes);
    GzipReport finish();

private:
    void writeWaiting(bool isLast);
    void writeCoded(const PlannedBlock& block, const BlockCode& code, bool isLast);
    void writeStored(QByteArrayView bytes, bool isLast);
    void beginBlock(deflate::BlockType type, bool isLast);
    void drain();

    QIODevice& m_out;
    /// Held back until it is known whether more will come.
    QByteArray m_waiting;
    std::vector<uchar> m_buffer;
    BitWriter m_writer;
    quint32 m_checksum = 0;
    std::array<qint64, 256> m_counts{};
    GzipReport m_report;
};

/// The file at `path`, or standard input for "-". Throws InputError.
GzipReport compressFile(const QString& path, QIODevice& out,
                        const ProgressCallback& onProgress = {});
/// A message: its file as it is, or its text in UTF-8.
GzipReport compressInput(const Input& input, QIODevice& out,
                         const ProgressCallback& onProgress = {});

} // namespace huffviz
