#include "core/formats/files/inspection.h"

#include "core/input/file.h"
#include "core/input/limits.h"
#include "core/platform/platform.h"

#include <QFileInfo>
#include <QTemporaryFile>

namespace huffviz {
namespace {

[[noreturn]] void refuseTemporaryFile(const QIODevice& file)
{
    throw InputError(
        Tr::tr("Cannot keep a temporary copy: %1.").arg(platform::errorPhrase(file.errorString())));
}

} // namespace

QString formatOf(QByteArrayView head)
{
    const std::array<std::pair<QByteArrayView, const char*>, 5> signatures{
        {{"\x1F\x8B", "gzip"},
         {"PK\x03\x04", "zip"},
         {"PK\x05\x06", "zip"},
         {"\x89PNG\r\n\x1A\n", "png"},
         {"\xFF\xD8\xFF", "jpeg"}}};
    const auto found = std::ranges::find_if(
        signatures, [&](const auto& signature) { return head.startsWith(signature.first); });
    return found == signatures.end() ? QString() : found->second;
}

bool isInspectable(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           !formatOf(file.read(8)).isEmpty();
}

std::unique_ptr<QIODevice> newTemporaryFile()
{
    auto file = std::make_unique<QTemporaryFile>();
    if (!file->open()) {
        refuseTemporaryFile(*file);
    }
    return file;
}

std::unique_ptr<QIODevice> openToInspect(const QString& path)
{
    auto file = std::make_unique<QFile>(path);
    if (path != "-" && QFileInfo(path).isFile() && file->open(QIODevice::ReadOnly)) {
        return file;
    }
    std::unique_ptr<QIODevice> copy = newTemporaryFile();
    forEachChunk(path, [&](const QByteArray& chunk, qint64 /*size*/) {
        if (copy->pos() == 0 && formatOf(chunk).isEmpty()) {
            throw InputError(Tr::tr("This is not a gzip, ZIP, PNG or JPEG file."));
        }
        checkSize(path, copy->pos() + chunk.size(), Purpose::Bytes);
        if (copy->write(chunk) != chunk.size()) {
            refuseTemporaryFile(*copy);
        }
    });
    return copy;
}

void addTable(Inspection& found, const TablePlace& table)
{
    if (std::ssize(found.tables) == limits::fileTables) {
        throw InputError(Tr::tr("The file has more than %1 tables, which is the limit.")
                             .arg(formatCount(limits::fileTables)));
    }
    found.tables.push_back(table);
}

Inspection inspect(QIODevice& file, const QString& name, const Monitor& monitor)
{
    checkSize(name, file.size(), Purpose::Bytes);
    file.seek(0);
    Inspection found{formatOf(file.read(8))};
    if (found.format.isEmpty()) {
        throw InputError(Tr::tr("%1 is not a gzip, ZIP, PNG or JPEG file: it has none of their "
                                "signatures at offset 0.")
                             .arg(name));
    }
    try {
        const auto read = found.format == "gzip"  ? inspectGzip
                          : found.format == "zip" ? inspectZip
                          : found.format == "png" ? inspectPng
                                                  : inspectJpeg;
        read(file, found, monitor);
    } catch (const Damage& damage) {
        throw InputError(Tr::tr("%1 is damaged at offset %2: %3.")
                             .arg(name, QString::number(damage.offset), damage.cause));
    }
    if (found.bits) {
        found.bits->header =
            8 * file.size() - found.bits->tables - found.bits->message - found.bits->padding;
    }
    if (found.storedBlocks > 0) {
        found.notes << (found.tables.empty()
                            ? Tr::tr("Every block is stored: it holds its bytes as they are, and "
                                     "needs no table.")
                            : Tr::tr("Not listed: %n stored block(s), without coding or table.",
                                     nullptr, pluralFor(found.storedBlocks)));
    }
    return found;
}

} // namespace huffviz
