// Writing a file so that it is either whole or as it was.
#pragma once

#include <QSaveFile>

namespace huffviz {

/// Nothing changes on disk until finish(). All three throw InputError.
class NewFile : public QSaveFile {
public:
    explicit NewFile(const QString& path);
    void finish();

private:
    [[noreturn]] void refuse() const;
};

void saveFile(const QString& path, const QByteArray& bytes);

} // namespace huffviz
