#include "core/state/recovery.h"

#include "core/formats/saving.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace huffviz {
namespace {

// Both are lessons; the second has one slide, whose title and note say where in which lesson it
// was.
constexpr auto lessonEnding = ".lesson";
constexpr auto viewEnding = ".view";
constexpr auto lockEnding = ".lock";

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void removeCopy(const QString& stem)
{
    QFile::remove(stem + viewEnding);
    QFile::remove(stem + lessonEnding);
}

} // namespace

Recovery::Recovery(const AppState& state, LessonState& lesson)
    : m_state(state), m_lesson(lesson),
      m_stem(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      m_lock(m_stem + lockEnding), m_writer(std::make_unique<Worker>())
{
    m_soon.setSingleShot(true);
    m_soon.setInterval(400);
    const auto writeSoon = [this] {
        if (!m_soon.isActive()) {
            m_soon.start();
        }
    };
    connect(&m_soon, &QTimer::timeout, this, &Recovery::write);
    connect(&lesson, &LessonState::changed, this, writeSoon);
    connect(&state.document(), &Document::inputChanged, this, writeSoon);
    connect(&state, &AppState::sceneChanged, this, [this, writeSoon] {
        if (m_lesson.count() > 0) {
            writeSoon();
        }
    });
}

Recovery::~Recovery()
{
    m_writer.reset();
    removeCopy(m_stem);
}

void Recovery::write()
{
    if (!m_lock.isLocked() && !(recoveryFolder().mkpath(".") && m_lock.tryLock())) {
        return;
    }
    // An input that is faulty just now cannot be kept, and a large file is on disk anyway.
    constexpr qsizetype largestKept = 1'000'000;
    const File* file = m_state.document().input().file.get();
    Slide view;
    try {
        view = file == nullptr || file->size <= largestKept ? m_state.view() : Slide();
    } catch (const InputError&) {
        view = {};
    }
    view.title = m_lesson.path();
    view.note = QString::number(m_lesson.current());
    m_writer->start({},
                    [stem = m_stem, view, slides = m_lesson.slides(),
                     isSaved = !m_lesson.isUnsaved() && !m_lesson.path().isEmpty()](
                        const ProgressCallback&) -> Worker::Continuation {
                        try {
                            if (isSaved || slides.empty()) {
                                QFile::remove(stem + lessonEnding);
                            } else {
                                saveFile(stem + lessonEnding, lessonBytes(slides));
                            }
                            saveFile(stem + viewEnding, lessonBytes({view}));
                        } catch (const InputError& error) {
                            qInfo("%s", error.what()); // A full disk must not interrupt a lecture.
                        }
                        return [] {};
                    });
}

bool Recovery::restore(bool keepsView)
{
    const QDir folder = recoveryFolder();
    for (const QFileInfo& file :
         folder.entryInfoList({QString("*") + viewEnding}, QDir::Files, QDir::Time)) {
        const QString stem = folder.filePath(file.completeBaseName());
        QLockFile lock(stem + lockEnding);
        lock.setStaleLockTime(0); // Only the death of its owner makes it stale.
        try {
            if (lock.tryLock() && restoreFrom(stem, keepsView)) {
                return true;
            }
        } catch (const InputError&) {
            continue; // It stays for whoever wants to mend it.
        }
    }
    return false;
}

bool Recovery::restoreFrom(const QString& stem, bool keepsView)
{
    const Lesson views = readLesson(stem + viewEnding);
    const bool hasChanges = QFile::exists(stem + lessonEnding);
    if (views.empty() || (m_lesson.count() > 0 && views.front().title != m_lesson.path()) ||
        (keepsView && !hasChanges)) {
        return false;
    }
    const Slide& view = views.front();
    const bool hasView =
        !keepsView && (!view.input.text.isEmpty() || view.input.file || view.mode == Mode::Words);
    Lesson slides = hasChanges                  ? readLesson(stem + lessonEnding)
                    : QFile::exists(view.title) ? readLesson(view.title)
                                                : Lesson();
    const bool hasWork = hasView || !slides.empty();
    if (hasWork) {
        m_lesson.recover(std::move(slides), view.title, view.note.toInt(),
                         hasView ? std::optional(view) : std::nullopt, hasChanges);
    }
    // Under our name it is safe until our first copy is written.
    if (m_lock.isLocked() || m_lock.tryLock()) {
        QFile::rename(stem + lessonEnding, m_stem + lessonEnding);
        QFile::rename(stem + viewEnding, m_stem + viewEnding);
    }
    return hasWork;
}

} // namespace huffviz
