// Getting a file's bytes, within the limits.
#pragma once

#include "core/input/counting.h"

#include <QByteArray>

namespace huffviz {

struct File {
    QString name;
    QString path;
    QByteArray bytes;
    /// In place of the bytes, for a file that is too large to keep.
    std::optional<ByteTally> tally;
    qint64 size = 0;
};

/// Calls `visit` with each piece of a file, or of standard input for "-", and with the file's size,
/// which is 0 for a pipe. Throws InputError.
void forEachChunk(const QString& path,
                  const std::function<void(const QByteArray&, qint64 size)>& visit);

/// What a file is read for, which decides its size limit. A message that is not text has the limit
/// of `Bytes`.
/// A description is a layout, or the tree of a packed file.
enum class Purpose { Message, Bytes, Table, Lesson, Description };

/// With `Counts`, a file of 16 MB or more that is not read as text is only counted, and its bytes
/// are not kept.
enum class Keep { All, Counts };

/// Throws InputError.
File readFile(const QString& path, Purpose purpose = Purpose::Message,
              const ProgressCallback& onProgress = {}, Keep keep = Keep::All);

/// Throws InputError where `size` bytes are too many for the purpose.
void checkSize(const QString& name, qint64 size, Purpose purpose);

} // namespace huffviz
