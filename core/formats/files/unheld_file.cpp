#include "core/formats/files/unheld_file.h"

#include "core/formats/files/inspection.h"
#include "core/input/file.h"
#include "core/input/limits.h"
#include "core/platform/files.h"

#include <QBuffer>
#include <QDateTime>
#include <QFileInfo>

namespace huffviz {
namespace {

class ReopenedFile : public QIODevice {
public:
    explicit ReopenedFile(const QFileInfo& file)
        : m_path(file.absoluteFilePath()), m_size(file.size()), m_modified(file.lastModified())
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    qint64 size() const override { return m_size; }

protected:
    qint64 readData(char* data, qint64 most) override
    {
        if (pos() < m_blockStart || pos() + most > m_blockStart + m_block.size()) {
            loadBlock(std::max(most, limits::megabyte)); // Opening is slow on Windows.
        }
        const QByteArrayView rest = QByteArrayView(m_block).sliced(pos() - m_blockStart);
        return std::copy_n(rest.data(), std::min<qint64>(most, rest.size()), data) - data;
    }

    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    void loadBlock(qint64 size)
    {
        QFile file(m_path);
        if (!file.open(ReadOnly) || file.size() != m_size ||
            file.fileTime(QFile::FileModificationTime) != m_modified || !file.seek(pos())) {
            throw InputError(Tr::tr("%1 has changed or moved since it was opened. Open it again.")
                                 .arg(QFileInfo(m_path).fileName()));
        }
        m_blockStart = pos();
        m_block = file.read(size);
    }

    QString m_path;
    qint64 m_size;
    QDateTime m_modified;
    qint64 m_blockStart = 0;
    QByteArray m_block;
};

} // namespace

std::unique_ptr<QIODevice> deviceOf(const QByteArray& bytes)
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

std::unique_ptr<QIODevice> openToSeek(const QString& path)
{
    if (path != "-" && platform::kindOf(path) == platform::FileKind::Regular &&
        platform::sizeOf(path) > 0) {
        checkSize(path, platform::sizeOf(path), Purpose::Bytes);
        try {
            return platform::openToRead(path);
        } catch (const platform::FileError&) {
            return temporaryCopyOf(path); // It fails too, and names the cause.
        }
    }
    return temporaryCopyOf(path);
}

std::unique_ptr<QIODevice> openWithoutHolding(const QString& path)
{
    constexpr qint64 largestCopied = 16 * limits::megabyte;
    if (!isInspectable(path)) {
        return openToInspect(path); // Copies a pipe; for other paths it reports the fault.
    }
    if (const QFileInfo file(path); file.size() > largestCopied) {
        return std::make_unique<ReopenedFile>(file);
    }
    return deviceOf(readFile(path, Purpose::Bytes).bytes);
}

} // namespace huffviz
