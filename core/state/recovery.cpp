#include "core/state/recovery.h"

#include "core/formats/saving.h"
#include "core/platform/browser.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace huffviz {
namespace {

// Both are lessons; the second has one slide, whose title and note say where in which lesson it
// was.
constexpr auto lessonEnding = ".lesson";
constexpr auto viewEnding = ".view";
/// In a browser, a lesson with no changes: its own file is out of reach after a reload.
constexpr auto savedEnding = ".saved";
/// The edits that are neither kept nor discarded: a slide for each, whose note is its index.
constexpr auto editsEnding = ".edits";
constexpr auto lockEnding = ".lock";

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QStringList filesOfCopy(const QString& stem)
{
    return {stem + viewEnding, stem + lessonEnding, stem + savedEnding, stem + editsEnding};
}

/// Null where the lesson needs no copy.
const char* endingOfCopy(const LessonState& lesson)
{
    if (lesson.count() == 0) {
        return nullptr;
    }
    if (lesson.isUnsaved()) {
        return lessonEnding;
    }
    if (platform::browser() != nullptr) {
        return savedEnding;
    }
    return lesson.path().isEmpty() ? lessonEnding : nullptr;
}

/// `ending` is that of the lesson's file, or null for none. Throws InputError.
void writeCopy(const QString& stem, const Slide& view, const Lesson& slides, const char* ending,
               const Lesson& edits)
{
    if (ending != nullptr) {
        saveFile(stem + ending, lessonBytes(slides));
    }
    for (const char* other : {lessonEnding, savedEnding}) {
        if (qstrcmp(other, ending) != 0) {
            QFile::remove(stem + other);
        }
    }
    saveFile(stem + viewEnding, lessonBytes({view}));
    if (edits.empty()) {
        QFile::remove(stem + editsEnding);
    } else {
        saveFile(stem + editsEnding, lessonBytes(edits));
    }
}

Lesson editsToCopy(const LessonState& lesson)
{
    Lesson edits;
    try {
        for (auto [index, edit] : lesson.edits()) {
            edit.note = QString::number(index);
            edits.push_back(std::move(edit));
        }
    } catch (const InputError&) {
        edits.clear(); // One has a file that is too large for a lesson.
    }
    return edits;
}

/// Throws InputError.
void restoreEdits(const QString& stem, Lesson& slides)
{
    if (!QFile::exists(stem + editsEnding)) {
        return;
    }
    for (const Slide& edit : readLesson(stem + editsEnding)) {
        if (const int index = edit.note.toInt(); index >= 0 && index < std::ssize(slides)) {
            slides[index].edited = std::make_shared<const Slide>(edit.withWordsOf(slides[index]));
        }
    }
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
        m_isTouched = true;
        if (!m_soon.isActive()) {
            m_soon.start();
        }
    };
    connect(&m_soon, &QTimer::timeout, this, &Recovery::write);
    connect(&lesson, &LessonState::changed, this, writeSoon);
    connect(&state.document(), &Document::inputChanged, this, writeSoon);
    connect(&state, &AppState::sceneChanged, this, [this, writeSoon] {
        m_isTouched = true;
        if (m_lesson.count() > 0) {
            writeSoon();
        }
    });
    if (const platform::Browser* browser = platform::browser()) {
        connect(browser, &platform::Browser::hidden, this, [this] {
            if (m_isTouched) {
                const Worker::AtOnce atOnce;
                write();
            }
        });
    }
}

Recovery::~Recovery()
{
    m_writer.reset();
    for (const QString& file : filesOfCopy(m_stem)) {
        QFile::remove(file);
    }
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
    const char* ending = endingOfCopy(m_lesson);
    m_writer->start({},
                    [stem = m_stem, view, slides = m_lesson.slides(), edits = editsToCopy(m_lesson),
                     ending](const ProgressCallback&) -> Worker::Continuation {
                        try {
                            writeCopy(stem, view, slides, ending, edits);
                        } catch (const InputError& error) {
                            qInfo("%s", error.what()); // A full disk must not interrupt a lecture.
                        }
                        return [stem] {
                            if (platform::Browser* browser = platform::browser()) {
                                browser->keep(filesOfCopy(stem));
                            }
                        };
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
    Lesson slides;
    for (const QString& file : {stem + lessonEnding, stem + savedEnding, view.title}) {
        if (QFile::exists(file)) {
            slides = readLesson(file);
            break;
        }
    }
    restoreEdits(stem, slides);
    const bool hasWork = hasView || !slides.empty();
    if (hasWork) {
        m_lesson.recover(std::move(slides), view.title, view.note.toInt(),
                         hasView ? std::optional(view) : std::nullopt, hasChanges);
    }
    // Under our name it is safe until our first copy is written.
    if (m_lock.isLocked() || m_lock.tryLock()) {
        for (const char* ending : {lessonEnding, savedEnding, editsEnding, viewEnding}) {
            QFile::rename(stem + ending, m_stem + ending);
        }
    }
    return hasWork;
}

} // namespace huffviz
