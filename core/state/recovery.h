// Keeps a copy of unsaved work on disk, which only a crash or a kill leaves behind. In a browser,
// it is what a reload brings back.
#pragma once

#include "core/state/lesson_state.h"

#include <QLockFile>

namespace huffviz {

class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(const AppState& state, LessonState& lesson);
    ~Recovery() override;

    /// Takes over what a window that died has left. With a lesson open, only changes to that
    /// lesson count; with `keepsView`, only a lesson does. Returns whether something came back.
    bool restore(bool keepsView);

private:
    bool restoreFrom(const QString& stem, bool keepsView);
    void write();

    const AppState& m_state;
    LessonState& m_lesson;
    /// The path of our files, without their endings.
    QString m_stem;
    QLockFile m_lock;
    QTimer m_soon;
    /// Something has changed since the start.
    bool m_isTouched = false;
    std::unique_ptr<Worker> m_writer;
};

} // namespace huffviz
