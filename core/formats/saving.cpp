#include "core/formats/saving.h"

#include "core/input/input_error.h"
#include "core/input/limits.h"
#include "core/platform/browser.h"
#include "core/platform/platform.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

platform::UnreadPipe& onUnreadPipe()
{
    static platform::UnreadPipe choice = platform::UnreadPipe::Refuse;
    return choice;
}

void writeWhole(QFileDevice& file, QByteArrayView bytes)
{
    if (file.write(bytes.data(), bytes.size()) != bytes.size()) {
        throw platform::FileError{file.errorString()};
    }
}

} // namespace

NewFile::NewFile(const QString& path) : m_path(path)
{
    const platform::FileKind kind = platform::kindOf(path);
    if (kind != platform::FileKind::Stream && !platform::isStandardOutput(path)) {
        if (kind == platform::FileKind::Folder) {
            refuse(Tr::tr("it is a folder"));
        }
        try {
            m_replacement = platform::startReplacing(path);
        } catch (const platform::FileError& error) {
            refuse(error.cause);
        }
    }
    QIODevice::open(WriteOnly | Unbuffered);
}

void NewFile::finish()
{
    if (m_error) {
        refuse(m_error->cause);
    }
    try {
        if (isStream()) {
            passOnHeld();
            m_stream.reset();
        } else {
            m_replacement->commit();
        }
    } catch (const platform::FileError& error) {
        refuse(error.cause);
    }
    if (platform::Browser* browser = platform::browser()) {
        browser->fileWritten(m_path);
    }
}

void NewFile::awaitReadersOfPipes()
{
    onUnreadPipe() = platform::UnreadPipe::Await;
}

qint64 NewFile::writeData(const char* data, qint64 size)
{
    // Writing to a stream cannot be undone, so the output is held until finish() unless it is
    // large.
    constexpr qint64 mostHeld = 8 * limits::megabyte;
    if (m_error) {
        return -1;
    }
    try {
        if (!isStream()) {
            writeWhole(m_replacement->file(), QByteArrayView(data, size));
        } else if (m_held.append(data, size).size() > mostHeld) {
            passOnHeld();
        }
        return size;
    } catch (const platform::FileError& error) {
        m_error = error;
        return -1;
    }
}

void NewFile::passOnHeld()
{
    if (!m_stream) {
        m_stream = platform::openStream(m_path, onUnreadPipe());
    }
    writeWhole(*m_stream, std::exchange(m_held, {}));
}

void NewFile::refuse(const QString& cause) const
{
    const QString phrase = platform::errorPhrase(cause);
    throw InputError(m_path == "-" ? Tr::tr("The output could not be written: %1.").arg(phrase)
                                   : Tr::tr("Cannot write “%1”: %2.").arg(m_path, phrase));
}

void saveFile(const QString& path, const QByteArray& bytes)
{
    NewFile file(path);
    file.write(bytes);
    file.finish();
}

} // namespace huffviz
