// Reading a file for a long time without keeping it open. While it is open, Windows lets no program
// replace, rename or delete it.
#pragma once

#include <QIODevice>

#include <memory>

namespace huffviz {

std::unique_ptr<QIODevice> deviceOf(const QByteArray& bytes);

/// Any file, so that it can be read more than once: a pipe is copied. Throws InputError.
std::unique_ptr<QIODevice> openToSeek(const QString& path);

/// As openToInspect(). A small file is copied into memory. A large one is opened for each read,
/// which throws InputError if the file has changed.
std::unique_ptr<QIODevice> openWithoutHolding(const QString& path);

} // namespace huffviz
