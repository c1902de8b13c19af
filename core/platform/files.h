// Files by their names, where QFile and QFileInfo fall short: unix_files.cpp or windows_files.cpp.
//
// A name on Unix is any bytes, but Qt takes every name for UTF-8. In a path here, a byte that is
// not UTF-8 is held as the lone surrogate U+DC00 + byte, as in Python. Qt can take such a path
// apart and show it, but only these functions can reach its file.
#pragma once

#include <QFile>

#include <memory>
#include <string>

namespace huffviz::platform {

struct FileError {
    /// In the system's words.
    QString cause;
};

/// The path that an argument of the command line names.
QString pathOfArgument(const std::string& argument);

/// QFileInfo::absoluteFilePath() spoils the bytes of any path that this has not made absolute.
QString absolutePath(const QString& path);

/// A stream is a pipe or a device.
enum class FileKind { Missing, Regular, Folder, Stream };

/// These three follow links.
FileKind kindOf(const QString& path);
qint64 sizeOf(const QString& path);
bool isSameFile(const QString& one, const QString& other);

/// Whether it is "-", or another name of the pipe or file that standard output leads to.
bool isStandardOutput(const QString& path);

/// Throws FileError.
std::unique_ptr<QFile> openToRead(const QString& path);

/// What to do about a named pipe that nothing reads yet.
enum class UnreadPipe { Refuse, Await };

/// Opens a stream or standard output, to write into it with no buffer. Throws FileError.
std::unique_ptr<QFile> openStream(const QString& path, UnreadPipe unread);

/// A temporary file that takes the place of another when it is whole, and is removed otherwise.
class Replacement {
public:
    Replacement() = default;
    Q_DISABLE_COPY_MOVE(Replacement)
    virtual ~Replacement() = default;

    virtual QFileDevice& file() = 0;
    /// Throws FileError.
    virtual void commit() = 0;
};

/// The file need not exist. Throws FileError.
std::unique_ptr<Replacement> startReplacing(const QString& path);

} // namespace huffviz::platform
