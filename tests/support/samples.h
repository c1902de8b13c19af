// Seeded stand-ins for the files that people have.
#pragma once

#include <QByteArray>

namespace huffviz::testing {

/// English of about `size` bytes: the words of the help, in a seeded order.
QByteArray prose(qsizetype size);
QByteArray noise(qsizetype size);
/// A gzip file by zlib, with one of its strategies.
QByteArray zlibGzip(const QByteArray& bytes, int strategy, int level = 9, int memoryLevel = 8);

} // namespace huffviz::testing
