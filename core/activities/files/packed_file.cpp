#include "core/activities/files/packed_file.h"

#include "core/formats/files/gzip_writer.h"
#include "core/formats/files/unheld_file.h"
#include "core/input/limits.h"

#include <QFileInfo>

namespace huffviz {
namespace {

constexpr qsizetype largestAtOnce = 8000;

QString lackOfMemoryFor(const QString& name)
{
    return PackedFile::tr("There is not enough memory to look into %1.").arg(name);
}

} // namespace

PackedFile::PackedFile()
{
    connect(&m_worker, &Worker::changed, this, [this] {
        if (m_worker.isSlow()) {
            emit changed();
        }
    });
    connect(&m_worker, &Worker::ranOutOfMemory, this, [this] {
        m_problem = lackOfMemoryFor(m_name);
        emit changed();
    });
}

QByteArray PackedFile::bytes() const
{
    if (m_file->size() > limits::megabyte) {
        throw InputError(tr("A lesson carries its inputs, and takes a packed file of up to 1 MB."));
    }
    m_file->seek(0);
    return m_file->readAll();
}

void PackedFile::open(const QString& path)
{
    m_path = path;
    m_isOfInput = false;
    read(
        QFileInfo(path).fileName(),
        [path](const ProgressCallback&) { return openWithoutHolding(path); }, false);
}

void PackedFile::open(const QString& name, const QByteArray& bytes)
{
    m_path.clear();
    m_isOfInput = false;
    read(
        name, [bytes](const ProgressCallback&) { return deviceOf(bytes); },
        bytes.size() <= largestAtOnce);
}

void PackedFile::pack(const Input& input)
{
    m_path.clear();
    m_isOfInput = true;
    const auto source = [input](const ProgressCallback& onProgress) {
        std::shared_ptr<QIODevice> file = newTemporaryFile();
        compressInput(input, *file, onProgress);
        return file;
    };
    read(input.file ? input.fileName() + ".gz" : tr("Your message as .gz"), source,
         !input.file && input.text.size() <= largestAtOnce);
}

void PackedFile::close()
{
    m_worker.cancel();
    m_name.clear();
    m_path.clear();
    m_problem.clear();
    m_isOfInput = false;
    m_inspection.reset();
    m_file.reset();
    emit inspectionChanged();
}

void PackedFile::cancel()
{
    m_problem = tr("The reading of %1 was cancelled.").arg(m_name);
    m_worker.cancel();
    emit changed();
}

void PackedFile::readFrom(const std::function<void(QIODevice&)>& read)
{
    try {
        read(*m_file);
    } catch (const InputError& error) {
        m_problem = error.message();
    } catch (const std::bad_alloc&) {
        m_problem = lackOfMemoryFor(m_name);
    }
}

void PackedFile::read(const QString& name, const Source& source, bool isSmall)
{
    m_name = name;
    m_problem.clear();
    m_inspection.reset();
    m_file.reset();
    emit inspectionChanged();
    std::optional<Worker::AtOnce> atOnce;
    if (isSmall) {
        atOnce.emplace();
    }
    m_worker.start(name, [=, this](const ProgressCallback& onProgress) -> Worker::Continuation {
        try {
            const std::shared_ptr<QIODevice> file = source(onProgress);
            const auto found = std::make_shared<const Inspection>(inspect(*file, name, onProgress));
            file->moveToThread(thread());
            return [=, this] {
                m_file = file;
                m_inspection = found;
                emit inspectionChanged();
            };
        } catch (const InputError& error) {
            return [this, message = error.message()] {
                m_problem = message;
                emit changed();
            };
        }
    });
    emit changed();
}

} // namespace huffviz
