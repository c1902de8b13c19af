// Writes a file in a course's layout, in memory that does not grow with it.
#pragma once

#include "core/formats/assignments/bit_sink.h"
#include "core/formats/assignments/byte_tree.h"

namespace huffviz {

/// Where a field lies in a file. Bits count from 0, in the order of writing.
struct FieldSpan {
    LayoutField field;
    qint64 firstBit = 0;
    qint64 bitCount = 0;
    /// Of a number.
    quint64 value = 0;

    qint64 endBit() const { return firstBit + bitCount; }
};

class Packer {
public:
    /// `tree` has a leaf for each symbol of `original`, which must outlive this.
    Packer(const Original& original, Layout layout, ByteTree tree, Habits habits = {});

    const ByteTree& tree() const { return m_tree; }
    /// One for each field of the layout.
    const std::vector<FieldSpan>& spans() const { return m_spans; }
    /// Unless the habits turn it into text or drop a byte.
    qint64 byteCount() const { return m_spans.back().endBit() / 8; }

    /// Throws InputError where a symbol or a number is too large for its field.
    void checkWidths() const;
    void write(const ByteSink& sink, const ProgressCallback& onProgress = {}) const;
    void writeTo(QIODevice& file, const ProgressCallback& onProgress = {}) const;
    /// Nothing, where `file` is exactly what write() gives.
    std::optional<qint64> firstDifference(QIODevice& file,
                                          const ProgressCallback& onProgress = {}) const;

    /// Whether its last bytes are, for a file that is known to be right up to its last words.
    bool endsLike(QIODevice& file) const;

private:
    WordTable wordTable() const;
    /// From the field at `first` on.
    void writeFields(BitSink& bits, std::size_t first, const ProgressCallback& onProgress) const;
    std::string treeBits(const LayoutField& field) const;
    std::string writtenWord(qint64 number) const;
    void layOut();

    const Original& m_original;
    Layout m_layout;
    ByteTree m_tree;
    Habits m_habits;
    std::vector<FieldSpan> m_spans;
};

/// With the layout's own tree. Throws InputError where the layout cannot hold the original.
Packer packerFor(const Original& original, const Layout& layout);

} // namespace huffviz
