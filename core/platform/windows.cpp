// huffviz.exe is a window program, which gets no console of its own. It borrows that of the shell,
// or of huffviz.com (windows_launcher.cpp).
#include "core/platform/platform.h"

#include <QBuffer>
#include <QFile>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <array>

namespace huffviz::platform {
namespace {

HANDLE handleOf(std::FILE* stream)
{
    const int descriptor = _fileno(stream);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library returns a handle as a number.
    return descriptor < 0 ? nullptr : reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

bool leadsSomewhere(std::FILE* stream)
{
    return GetFileType(handleOf(stream)) != FILE_TYPE_UNKNOWN;
}

bool isConsole(std::FILE* stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

void connectStream(std::FILE* stream, const char* console, const char* mode)
{
    if (leadsSomewhere(stream) || std::freopen(console, mode, stream) != nullptr) {
        // Text mode would change line ends, and end the input at the byte 0x1A.
        _setmode(_fileno(stream), _O_BINARY);
    }
}

std::wstring wideOf(std::string_view text)
{
    return QString::fromUtf8(QByteArrayView(text)).toStdWString();
}

/// A console would take bytes for its own code page, so it gets characters.
void writeTo(std::FILE* stream, std::string_view text)
{
    if (isConsole(stream)) {
        const std::wstring wide = wideOf(text);
        DWORD written = 0;
        WriteConsoleW(handleOf(stream), wide.data(), static_cast<DWORD>(wide.size()), &written,
                      nullptr);
    } else {
        std::fwrite(text.data(), 1, text.size(), stream);
    }
}

/// What is typed until Ctrl+Z, which ends the input in a console.
QString typedInConsole()
{
    constexpr QChar controlZ(0x1A);
    QString text;
    std::array<wchar_t, 1024> buffer{};
    DWORD count = 0;
    while (!text.contains(controlZ) &&
           ReadConsoleW(handleOf(stdin), buffer.data(), buffer.size(), &count, nullptr) != 0 &&
           count > 0) {
        text += QString::fromWCharArray(buffer.data(), count);
    }
    return text.section(controlZ, 0, 0);
}

} // namespace

std::vector<std::string> startProcess(int /*argc*/, char** /*argv*/)
{
    AttachConsole(ATTACH_PARENT_PROCESS);
    connectStream(stdin, "CONIN$", "r+");
    connectStream(stdout, "CONOUT$", "w+");
    connectStream(stderr, "CONOUT$", "w+");

    // In argv, a character that the system's code page lacks has already become "?".
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index) {
        arguments.push_back(QString::fromWCharArray(wide[index]).toStdString());
    }
    LocalFree(static_cast<void*>(wide));
    return arguments;
}

void leaveTerminal()
{
    FreeConsole(); // Otherwise a later Ctrl+C in that shell would close the window.
}

std::unique_ptr<QIODevice> openStandardInput()
{
    if (isConsole(stdin)) {
        auto typed = std::make_unique<QBuffer>();
        typed->setData(typedInConsole().toUtf8());
        typed->open(QIODevice::ReadOnly);
        return typed;
    }
    // By descriptor, because Qt cannot read a pipe through a FILE here.
    auto file = std::make_unique<QFile>();
    std::ignore = file->open(_fileno(stdin), QIODevice::ReadOnly);
    return file;
}

bool outputIsTerminal()
{
    return isConsole(stdout);
}

void writeOutput(std::string_view text)
{
    writeTo(stdout, text);
}

void writeError(std::string_view text)
{
    if (leadsSomewhere(stderr)) {
        writeTo(stderr, text);
        std::fflush(stderr);
    } else {
        MessageBoxW(nullptr, wideOf(text).c_str(), L"huffviz", MB_ICONWARNING | MB_SETFOREGROUND);
    }
}

} // namespace huffviz::platform
