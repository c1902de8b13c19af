// Explains a file that a student's program wrote, and with the original, judges it.
#pragma once

#include "core/formats/assignments/slips.h"
#include "core/formats/assignments/unpacker.h"
#include "core/scene/marks.h"

namespace huffviz {

enum class FileVerdict {
    Identical,  ///< It is what the packer writes.
    Valid,      ///< Another optimal tree, rightly used.
    Suboptimal, ///< It unpacks to the original, with a tree that costs more.
    Wrong,
};

/// What there is to examine.
struct Evidence {
    QIODevice& file;
    /// Null where it is not known.
    const Original* original = nullptr;
    /// For a layout whose tree is a second file. Without it, the original's own tree stands in.
    ByteTree listedTree;
    ProgressCallback onProgress;
};

struct Examination {
    Layout layout;
    /// Where a slip hides what the file holds, it is read with that slip undone.
    Contents contents;
    Narration explanation;
    /// Nothing without an original.
    std::optional<FileVerdict> verdict;

    // For a wrong file. The right one has the student's own tree, where that can be used.
    std::vector<FieldSpan> rightSpans;
    qint64 firstWrongBit = -1;
    /// Making it gives exactly this file.
    std::optional<Slip> slip;
    /// In the last byte, another slip can give the same file.
    std::optional<Slip> otherSlip;

    bool hasSlipIn(Slip::Reach reach) const { return slip && slip->reach == reach; }
    bool isSound() const
    {
        return verdict ? verdict < FileVerdict::Suboptimal : contents.faulty() == nullptr;
    }
    /// The field of the right file that holds the first wrong bit; -1 where the file is too long.
    int wrongSpan() const;
};

/// Throws InputError where the layout cannot hold the original, or needs a tree that is not given.
Examination examine(const Evidence& evidence, const Layout& layout);

/// Writes the message of a file that can be unpacked. Throws InputError.
void writeMessage(const Evidence& evidence, const Examination& found, QIODevice& out);

/// With the built-in layout that fits best; nothing where none does.
std::optional<Examination> examineByBestLayout(const Evidence& evidence);
/// What to say then.
QString noLayoutFits(const Evidence& evidence);

} // namespace huffviz
