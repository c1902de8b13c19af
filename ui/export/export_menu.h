// The Export menu, and the work behind it: off the GUI thread, with progress and a way to cancel.
#pragma once

#include "core/state/export_sequence.h"
#include "core/state/lesson_state.h"
#include "ui/scene/live_scene.h"

#include <QMenu>

class QMimeData;

namespace huffviz {

class Toast;

class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(AppState& state, const LessonState& lesson, const LiveScene& live,
               const Appearance& appearance, Toast& toast, QWidget* window);

    /// They put a picture on the clipboard.
    const QList<QAction*>& copyActions() const { return m_copyActions; }
    QAction* copyTableAction() const { return m_copyTable; }
    QAction* gzipAction() const { return m_gzip; }
    bool isBusy() const { return m_worker.isBusy(); }

private:
    enum class Subject { Step, Tree, AllSteps, Lesson, Code };
    /// Gives the pages. It runs on the worker, because those of a lesson take a while.
    using Source = std::function<ExportSequence(const ProgressCallback&)>;
    /// Writes the next piece of a file, and returns whether the file is then whole.
    using PieceWriter = std::function<bool(const ProgressCallback&)>;

    void addEntry(const QString& text, Subject subject, const QString& name,
                  const QStringList& filters);
    void addCopy(const QString& text, Subject subject, const QKeySequence& key);
    void enableFor(QAction* action, Subject subject);
    bool has(Subject subject) const;
    Source sourceOf(Subject subject) const;
    void gather(const QString& path, const Source& source);
    void write(const QString& path, const ExportSequence& sequence);
    QAction* addTextCopy(const QString& text, const QString& confirmation,
                         const std::function<void(QMimeData&)>& fill);
    void saveHandout();
    void saveGzip();
    /// As Worker::startInPieces(). Shows the progress, a way to cancel, and any InputError.
    void start(const QString& path, const Worker::Work& piece);
    /// Starts to write the pieces, and calls `then` after the last.
    void startWriting(const QString& path, const PieceWriter& writePiece,
                      const Worker::Continuation& then);
    void reportSaved(const QString& path, const QString& warning = {});

    AppState& m_state;
    const LessonState& m_lesson;
    const LiveScene& m_live;
    const Appearance& m_appearance;
    Toast& m_toast;
    QList<QAction*> m_copyActions;
    QAction* m_gzip;
    QAction* m_copyTable = nullptr;
    Worker m_worker;
};

} // namespace huffviz
