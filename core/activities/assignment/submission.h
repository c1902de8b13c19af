// The files that a student gives, and the work of explaining them. It can run on any thread.
#pragma once

#include "core/formats/assignments/examination.h"

namespace huffviz {

struct GivenFile {
    QString name;
    /// Empty where there are only its bytes. Otherwise it is read anew each time.
    QString path;
    /// As they were last read; nothing for a file that is too large for a lesson.
    std::optional<QByteArray> bytes;

    static GivenFile at(const QString& path);
    /// Throws InputError.
    std::unique_ptr<QIODevice> open() const;
};

struct Submission {
    /// Without it, the original is packed as a right program would.
    std::optional<GivenFile> file;
    std::optional<GivenFile> original;
    /// For a layout that keeps its tree in a second file.
    std::optional<GivenFile> list;
    /// Without it, the one that fits best is proposed.
    std::optional<Layout> layout;

    /// It can be explained between two frames.
    bool isSmall() const;
};

struct Explained {
    /// With the bytes that were read.
    Submission submission;
    /// Null where there is a problem, or nothing to explain.
    std::shared_ptr<const Examination> found;
    QString problem;
};

Explained explain(Submission submission, const ProgressCallback& onProgress);

/// What can be saved from an examined file.
enum class Product { RightFile, RightList, Message };
/// Throws InputError.
void saveProduct(Product product, const Explained& explained, const QString& path,
                 const ProgressCallback& onProgress);

/// What a file that is dropped is most likely meant as.
enum class FileRole { Packed, Original, List, Layout };
FileRole roleOf(const QString& path);

} // namespace huffviz
