// Names are UTF-16 here, so Qt can reach every file.
#include "core/platform/files.h"
#include "core/platform/qt_replacement.h"

#include <QDir>
#include <io.h>
#include <windows.h>

#include <array>

namespace huffviz::platform {
namespace {

/// The full name of a device or a pipe, such as \\.\NUL for "nul". Empty for any other path.
std::wstring deviceName(const QString& path)
{
    std::array<wchar_t, MAX_PATH> buffer{};
    const DWORD length = GetFullPathNameW(QDir::toNativeSeparators(path).toStdWString().c_str(),
                                          buffer.size(), buffer.data(), nullptr);
    const std::wstring name(buffer.data(), length < buffer.size() ? length : 0);
    const bool isOnDrive = name.find(L":\\") != std::wstring::npos;
    return name.starts_with(LR"(\\.\)") && !isOnDrive ? name : std::wstring();
}

} // namespace

QString pathOfArgument(const std::string& argument)
{
    return QString::fromStdString(argument);
}

QString absolutePath(const QString& path)
{
    return QFileInfo(path).absoluteFilePath();
}

FileKind kindOf(const QString& path)
{
    if (!deviceName(path).empty()) {
        return FileKind::Stream;
    }
    const QFileInfo file(path);
    if (file.isDir()) {
        return FileKind::Folder;
    }
    return file.exists() ? FileKind::Regular : FileKind::Missing;
}

qint64 sizeOf(const QString& path)
{
    return kindOf(path) == FileKind::Regular ? QFileInfo(path).size() : 0;
}

bool isSameFile(const QString& one, const QString& other)
{
    return kindOf(one) == FileKind::Regular && QFileInfo(one) == QFileInfo(other);
}

bool isStandardOutput(const QString& path)
{
    return path == "-";
}

std::unique_ptr<QFile> openToRead(const QString& path)
{
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly)) {
        throw FileError{file->errorString()};
    }
    return file;
}

/// A named pipe exists only while a program serves it, so there is none to wait for.
std::unique_ptr<QFile> openStream(const QString& path, UnreadPipe /*unread*/)
{
    const bool isOutput = isStandardOutput(path);
    int descriptor = _fileno(stdout);
    if (!isOutput) {
        // QFile would try to create it, and to cut it to no length.
        HANDLE handle =
            CreateFileW(deviceName(path).c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                        nullptr, OPEN_EXISTING, 0, nullptr);
        if (handle == INVALID_HANDLE_VALUE) {
            throw FileError{qt_error_string()};
        }
        descriptor = _open_osfhandle(reinterpret_cast<intptr_t>(handle), 0);
    }
    auto file = std::make_unique<QFile>();
    if (!file->open(descriptor, QIODevice::WriteOnly | QIODevice::Unbuffered,
                    isOutput ? QFile::DontCloseHandle : QFile::AutoCloseHandle)) {
        throw FileError{file->errorString()};
    }
    return file;
}

std::unique_ptr<Replacement> startReplacing(const QString& path)
{
    return std::make_unique<QtReplacement>(path);
}

} // namespace huffviz::platform
