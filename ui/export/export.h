// Writes scenes as whatever a file's extension says. It uses no widget, so it can run on any
// thread.
#pragma once

#include "core/formats/saving.h"
#include "core/state/export_sequence.h"
#include "ui/theme/theme.h"

#include <QImage>

namespace huffviz {

/// Of the first page.
QImage pictureOf(const ExportSequence& sequence, const Theme& theme);
/// The worked solution of a finished run. Throws InputError for any other sequence.
QString solutionHtmlOf(const ExportSequence& sequence);

/// Whether the file is about the run itself, and is no picture of a scene.
bool isTextExport(const QString& path);

class ExportWriter;

/// Writes a file a short piece at a time. The file stays as it was unless all goes well. Throws
/// InputError.
class Export {
public:
    Export(const QString& path, ExportSequence sequence, const Theme& theme);
    Q_DISABLE_COPY_MOVE(Export)
    ~Export();

    /// Returns whether the file is then whole. Passes on what `onProgress` throws.
    bool writePiece(const ProgressCallback& onProgress);
    /// Why the program that such a file is for would refuse it, if it would.
    const QString& warning() const { return m_warning; }

private:
    void writeAtOnce();

    QString m_path;
    ExportSequence m_sequence;
    Theme m_theme;
    QString m_warning;
    qsizetype m_piecesDone = 0;
    // These two are made with the first piece, on the thread that writes.
    std::unique_ptr<NewFile> m_file;
    /// Null for a format that takes one piece.
    std::unique_ptr<ExportWriter> m_writer;
};

/// All the pieces. Returns the warning.
QString exportTo(const QString& path, const ExportSequence& sequence, const Theme& theme);

} // namespace huffviz
