#include "core/input/file.h"

#include "core/input/limits.h"
#include "core/input/text_file.h"
#include "core/platform/files.h"
#include "core/platform/platform.h"

#include <QFileInfo>

namespace huffviz {

void forEachChunk(const QString& path,
                  const std::function<void(const QByteArray&, qint64 size)>& visit)
{
    const auto refusal = [&](const QString& cause) {
        return InputError(Tr::tr("Cannot read “%1”: %2.").arg(path, platform::errorPhrase(cause)));
    };
    if (path != "-" && platform::kindOf(path) == platform::FileKind::Folder) {
        throw refusal(Tr::tr("it is a folder"));
    }
    std::unique_ptr<QIODevice> file;
    try {
        file = path == "-" ? platform::openStandardInput() : platform::openToRead(path);
    } catch (const platform::FileError& error) {
        throw refusal(error.cause);
    }
    if (!file->isOpen()) {
        throw refusal(file->errorString());
    }
    for (const qint64 size = file->size();;) {
        QByteArray chunk(limits::megabyte, Qt::Uninitialized);
        const qint64 length = file->read(chunk.data(), chunk.size());
        if (length < 0) {
            throw refusal(file->errorString());
        }
        if (length == 0) {
            return;
        }
        chunk.truncate(length);
        visit(chunk, size);
    }
}

void checkSize(const QString& name, qint64 size, Purpose purpose)
{
    if ((purpose == Purpose::Table || purpose == Purpose::Lesson) && size > limits::tableBytes) {
        throw InputError(
            limits::withWayOut((purpose == Purpose::Table
                                    ? Tr::tr("%1 is larger than the limit of %2 MB for a table.")
                                    : Tr::tr("%1 is larger than the limit of %2 MB for a lesson."))
                                   .arg(name, formatCount(limits::tableBytes / limits::megabyte))));
    }
    if (purpose == Purpose::Description && size > limits::megabyte) {
        throw InputError(
            Tr::tr("%1 is larger than the limit of 1 MB for a layout or a list of code words.")
                .arg(name));
    }
    if (size > limits::fileBytes) {
        constexpr qint64 megabytes = limits::fileBytes / limits::megabyte;
        throw InputError(megabytes < 1024
                             ? Tr::tr("%1 is larger than the limit of %2 MB in a browser. The "
                                      "desktop program can open it.")
                                   .arg(name, formatCount(megabytes))
                             : Tr::tr("%1 is larger than the limit of %2 GB for bytes.")
                                   .arg(name, formatCount(megabytes / 1024)));
    }
    if (purpose == Purpose::Message && size > limits::textBytes) {
        throw InputError(
            Tr::tr("%1 is larger than the limit of %2 MB for a text. It can be counted in bytes.")
                .arg(name, formatCount(limits::textBytes / limits::megabyte)));
    }
}

File readFile(const QString& path, Purpose purpose, const ProgressCallback& onProgress, Keep keep)
{
    File file{path == "-" ? Tr::tr("standard input") : QFileInfo(path).fileName(), path};
    qint64 done = 0;
    forEachChunk(path, [&](const QByteArray& chunk, qint64 size) {
        if (done == 0 && purpose == Purpose::Message && !beginsAsText(chunk)) {
            purpose = Purpose::Bytes;
        }
        done += chunk.size();
        const qint64 atLeast = std::max(done, size); // A pipe has no size.
        checkSize(file.name, atLeast, purpose);
        if (!file.tally &&
            (atLeast > limits::textBytes ||
             (keep == Keep::Counts && purpose == Purpose::Bytes && atLeast > limits::tableBytes))) {
            file.tally.emplace().add(std::exchange(file.bytes, {}));
        }
        if (file.tally) {
            file.tally->add(chunk);
        } else {
            if (file.bytes.isEmpty()) {
                file.bytes.reserve(size);
            }
            file.bytes += chunk;
        }
        report(onProgress, done, size);
    });
    file.size = done;
    return file;
}

} // namespace huffviz
