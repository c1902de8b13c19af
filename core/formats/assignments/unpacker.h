// Reads a file in a course's layout, field by field, as far as it can be read.
#pragma once

#include "core/formats/assignments/packer.h"

namespace huffviz {

/// Some bits of a field, as they are shown.
struct FilePiece {
    qint64 firstBit = 0;
    std::string bits;
    /// The leaf whose symbol it names or whose word it is; otherwise -1.
    int leaf = -1;
    /// In a tree: so many pieces of its header are known after this one.
    int headerPieces = 0;
};

struct FileField : FieldSpan {
    /// Of a long message: its start, its end, and what is around the bit in focus.
    std::vector<FilePiece> pieces;
    /// What is wrong with it, as a sentence.
    QString fault;
};

struct Contents {
    /// In the order of the layout. They stop after one that cannot be read.
    std::vector<FileField> fields;
    /// It has no leaves where it cannot be read.
    Header tree;
    /// How often each byte was decoded, how many in all, and the first ones.
    std::array<qint64, 256> counts{};
    qint64 length = 0;
    QByteArray start;

    /// The first field with a fault, or null.
    const FileField* faulty() const;
    const FileField* find(LayoutField::Kind kind) const;
    /// Why the file cannot be unpacked; empty where it can.
    QString fault() const { return faulty() == nullptr ? QString() : faulty()->fault; }
    /// On bytes after the end, which are no fault.
    QString note() const;
};

struct Unpacking {
    /// For a layout whose tree is a second file.
    ByteTree listedTree;
    Habits habits;
    /// It stops before the message.
    bool isHeadOnly = false;
    /// The words around this bit are kept, to be shown.
    qint64 focus = -1;
    /// Where the message is known to be this, most of it is passed over.
    const Original* known = nullptr;
    /// Gets the message. May be null.
    ByteSink sink;
    ProgressCallback onProgress;
};

QString emptyFileSentence();

/// Whatever the file holds, it needs little memory, and time only for the file's own bits.
Contents unpack(QIODevice& file, const Layout& layout, const Unpacking& how = {});

} // namespace huffviz
