#include "core/formats/saving.h"

#include "core/input/input_error.h"
#include "core/platform/platform.h"
#include "core/text/language.h"

namespace huffviz {

NewFile::NewFile(const QString& path) : QSaveFile(path)
{
    if (!open(WriteOnly)) {
        refuse();
    }
}

void NewFile::finish()
{
    // Flushed first, so that a full disk is certain to be noticed.
    if (!flush() || !commit()) {
        refuse();
    }
}

void NewFile::refuse() const
{
    throw InputError(
        Tr::tr("Cannot write “%1”: %2.").arg(fileName(), platform::errorPhrase(errorString())));
}

void saveFile(const QString& path, const QByteArray& bytes)
{
    NewFile file(path);
    file.write(bytes);
    file.finish();
}

} // namespace huffviz
