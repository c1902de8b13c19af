// Writing a file so that it is either whole or as it was.
#pragma once

#include "core/platform/files.h"

#include <optional>

namespace huffviz {

/// Nothing changes on disk until finish(). A stream, which is a pipe, a device or "-" for standard
/// output, is written into and never replaced. The constructor and finish() throw InputError.
class NewFile : public QIODevice {
public:
    explicit NewFile(const QString& path);
    void finish();

    QString fileName() const { return m_path; }
    bool isStream() const { return m_replacement == nullptr; }
    bool isSequential() const override { return true; }

    /// A command waits until a named pipe has a reader. The window must not, so it is refused.
    static void awaitReadersOfPipes();

protected:
    qint64 readData(char* /*data*/, qint64 /*most*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override;

private:
    void passOnHeld();
    [[noreturn]] void refuse(const QString& cause) const;

    QString m_path;
    std::unique_ptr<platform::Replacement> m_replacement;
    std::unique_ptr<QFile> m_stream;
    QByteArray m_held;
    /// The first error, which finish() throws: an exception must not pass through the C code of a
    /// writer.
    std::optional<platform::FileError> m_error;
};

/// Throws InputError.
void saveFile(const QString& path, const QByteArray& bytes);

} // namespace huffviz
