// The Export menu, and the work behind it: off the GUI thread, with progress and a way to cancel.
#pragma once

#include "ui/export/export.h"
#include "ui/state/lesson_state.h"
#include "ui/theme/appearance.h"

#include <QMenu>

namespace huffviz {

class Toast;

class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(AppState& state, const LessonState& lesson, const Appearance& appearance,
               Toast& toast, QWidget* window);

    /// They put a picture on the clipboard.
    const QList<QAction*>& copyActions() const { return m_copyActions; }
    QAction* gzipAction() const { return m_gzip; }
    bool isBusy() const { return m_worker.isBusy(); }

private:
    enum class Subject { Step, Tree, AllSteps, Lesson };

    void addEntry(const QString& text, Subject subject, const QString& name,
                  const QStringList& filters);
    void addCopy(const QString& text, Subject subject, const QKeySequence& key);
    void enableFor(QAction* action, Subject subject);
    std::vector<Reel> reelsFor(Subject subject) const;
    void start(Subject subject, const QString& title, const QString& name,
               const QStringList& filters);
    void exportLater(const QString& path, const std::vector<Reel>& reels);
    void saveGzip();
    /// `write` runs on the worker, and `then` only if it succeeds.
    void writeLater(const QString& path, const std::function<void(const ProgressCallback&)>& write,
                    const std::function<void()>& then = {});

    AppState& m_state;
    const LessonState& m_lesson;
    const Appearance& m_appearance;
    Toast& m_toast;
    QList<QAction*> m_copyActions;
    QAction* m_gzip;
    Worker m_worker;
};

} // namespace huffviz
