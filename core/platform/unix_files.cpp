#include "core/platform/files.h"
#include "core/platform/qt_replacement.h"
#include "core/text/language.h"

#include <QDir>
#include <QUuid>
#include <fcntl.h>
#include <sys/stat.h>
#include <unicode/utf8.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <optional>

namespace huffviz::platform {
namespace {

constexpr char16_t escapedByteBase = 0xDC00;

std::string nativeName(const QString& path)
{
    std::string bytes;
    for (qsizetype at = 0; at < path.size();) {
        const qsizetype length = path[at].isHighSurrogate() ? 2 : 1;
        if (path[at].isLowSurrogate()) {
            bytes += static_cast<char>(path[at].unicode() - escapedByteBase);
        } else {
            bytes += path.mid(at, length).toStdString();
        }
        at += length;
    }
    return bytes;
}

using FileStatus = struct stat;

std::optional<FileStatus> statusOf(const std::string& name)
{
    FileStatus status{};
    return stat(name.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool isOneFile(const std::optional<FileStatus>& one, const std::optional<FileStatus>& other)
{
    return one && other && one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

/// Passes on the result of a system call, unless it says that the call has failed.
int succeeded(int result)
{
    if (result < 0) {
        throw FileError{qt_error_string(errno)};
    }
    return result;
}

std::unique_ptr<QFile> fileOfDescriptor(int descriptor, QIODevice::OpenMode mode)
{
    auto file = std::make_unique<QFile>();
    if (!file->open(succeeded(descriptor), mode | QIODevice::Unbuffered, QFile::AutoCloseHandle)) {
        close(descriptor);
        throw FileError{file->errorString()};
    }
    return file;
}

/// Where the name leads, even if no file is there yet.
std::filesystem::path linkTarget(const std::string& name)
{
    constexpr int mostLinks = 40;
    std::error_code error;
    std::filesystem::path path = std::filesystem::absolute(name, error);
    for (int links = 0; links < mostLinks; ++links) {
        const std::filesystem::path next = std::filesystem::read_symlink(path, error);
        if (error) {
            const std::filesystem::path folder =
                std::filesystem::canonical(path.parent_path(), error);
            return error ? path : folder / path.filename();
        }
        path = path.parent_path() / next;
    }
    throw FileError{qt_error_string(ELOOP)};
}

/// Does what QSaveFile does, for a file name that is not UTF-8.
class ByteNamedReplacement : public Replacement {
public:
    explicit ByteNamedReplacement(const std::filesystem::path& target)
        : m_target(target), m_temporary(target.parent_path() /
                                        QUuid::createUuid().toString(QUuid::Id128).toStdString())
    {
        const std::optional<FileStatus> old = statusOf(target);
        if (old) {
            succeeded(access(target.c_str(), W_OK));
        }
        m_file = fileOfDescriptor(
            open(m_temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666),
            QIODevice::WriteOnly);
        if (old) {
            fchmod(m_file->handle(), old->st_mode & 0777);
        }
    }
    Q_DISABLE_COPY_MOVE(ByteNamedReplacement)
    ~ByteNamedReplacement() override { unlink(m_temporary.c_str()); }

    QFileDevice& file() override { return *m_file; }

    void commit() override
    {
        if (fsync(m_file->handle()) != 0 && errno != EINVAL) { // Not every file system can.
            throw FileError{qt_error_string(errno)};
        }
        succeeded(std::rename(m_temporary.c_str(), m_target.c_str()));
    }

private:
    std::filesystem::path m_target;
    std::filesystem::path m_temporary;
    std::unique_ptr<QFile> m_file;
};

} // namespace

QString pathOfArgument(const std::string& argument)
{
    QString path;
    for (QByteArrayView rest(argument); !rest.isEmpty();) {
        const auto lead = static_cast<uchar>(rest.front());
        const QByteArrayView character =
            rest.first(std::min<qsizetype>(rest.size(), 1 + U8_COUNT_TRAIL_BYTES(lead)));
        if (character.isValidUtf8()) {
            // Qt would drop U+FEFF at the start, as a byte-order mark.
            path += character.startsWith("\xEF\xBB\xBF") ? QString(QChar::ByteOrderMark)
                                                         : QString::fromUtf8(character);
            rest = rest.sliced(character.size());
        } else {
            path += QChar(escapedByteBase + lead);
            rest = rest.sliced(1);
        }
    }
    return path;
}

QString absolutePath(const QString& path)
{
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(nativeName(path), error);
    return error ? path : QDir::cleanPath(pathOfArgument(absolute));
}

FileKind kindOf(const QString& path)
{
    const std::optional<FileStatus> status = statusOf(nativeName(path));
    if (!status) {
        return FileKind::Missing;
    }
    if (S_ISDIR(status->st_mode)) {
        return FileKind::Folder;
    }
    return S_ISREG(status->st_mode) ? FileKind::Regular : FileKind::Stream;
}

qint64 sizeOf(const QString& path)
{
    return statusOf(nativeName(path)).value_or(FileStatus()).st_size;
}

bool isSameFile(const QString& one, const QString& other)
{
    return isOneFile(statusOf(nativeName(one)), statusOf(nativeName(other)));
}

bool isStandardOutput(const QString& path)
{
    // Nothing gets mixed up in a device such as /dev/null, so that may take two outputs.
    FileStatus output{};
    return path == "-" || (fstat(STDOUT_FILENO, &output) == 0 && !S_ISCHR(output.st_mode) &&
                           isOneFile(output, statusOf(nativeName(path))));
}

std::unique_ptr<QFile> openToRead(const QString& path)
{
    return fileOfDescriptor(open(nativeName(path).c_str(), O_RDONLY | O_CLOEXEC),
                            QIODevice::ReadOnly);
}

std::unique_ptr<QFile> openStream(const QString& path, UnreadPipe unread)
{
    if (isStandardOutput(path)) {
        return fileOfDescriptor(dup(STDOUT_FILENO), QIODevice::WriteOnly);
    }
    const std::string name = nativeName(path);
    const bool isPipe = S_ISFIFO(statusOf(name).value_or(FileStatus()).st_mode);
    const int haste = isPipe && unread == UnreadPipe::Refuse ? O_NONBLOCK : 0;
    const int descriptor = open(name.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC | haste);
    if (descriptor < 0 && errno == ENXIO && isPipe) {
        throw FileError{Tr::tr("it is a pipe that no program reads")};
    }
    std::unique_ptr<QFile> file = fileOfDescriptor(descriptor, QIODevice::WriteOnly);
    fcntl(descriptor, F_SETFL, 0); // From here on, a slow reader is waited for.
    return file;
}

std::unique_ptr<Replacement> startReplacing(const QString& path)
{
    const std::filesystem::path target = linkTarget(nativeName(path));
    if (QByteArrayView(target.native()).isValidUtf8()) {
        return std::make_unique<QtReplacement>(QString::fromStdString(target));
    }
    return std::make_unique<ByteNamedReplacement>(target);
}

} // namespace huffviz::platform
