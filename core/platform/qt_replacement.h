// Replaces a file through QSaveFile, which works on every system.
#pragma once

#include "core/platform/files.h"

#include <QSaveFile>

namespace huffviz::platform {

class QtReplacement : public Replacement {
public:
    explicit QtReplacement(const QString& path) : m_file(path)
    {
        if (!m_file.open(QIODevice::WriteOnly)) {
            throw FileError{m_file.errorString()};
        }
    }

    QFileDevice& file() override { return m_file; }

    void commit() override
    {
        // Flushed first, so that a full disk is certain to be noticed.
        if (!m_file.flush() || !m_file.commit()) {
            throw FileError{m_file.errorString()};
        }
    }

private:
    QSaveFile m_file;
};

} // namespace huffviz::platform
