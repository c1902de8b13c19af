// Writes a gzip file that uses Huffman coding alone, in constant memory.
#pragma once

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

/// The file at `path`, or standard input for "-". Throws InputError.
GzipReport compressFile(const QString& path, QIODevice& out,
                        const ProgressCallback& onProgress = {});
/// A message: its file as it is, or its text in UTF-8.
GzipReport compressInput(const Input& input, QIODevice& out,
                         const ProgressCallback& onProgress = {});

} // namespace huffviz
