#include "ui/lesson/lesson_actions.h"

#include "core/platform/browser.h"
#include "core/platform/platform.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <QDir>
#include <QResource>
#include <QSettings>

namespace huffviz {
namespace {

constexpr auto recentKey = "recentLessons";
constexpr qsizetype mostRecent = 8;
// Positions in slideActions().
constexpr qsizetype moveUpIndex = 1;
constexpr qsizetype moveDownIndex = 2;

/// "slide 3", "slides 3 and 5".
QString slidesPhrase(const std::vector<int>& indices)
{
    QStringList numbers;
    for (const int index : indices) {
        numbers << QString::number(index + 1);
    }
    return LessonActions::tr("slide(s) %1", nullptr, pluralFor(numbers.size()))
        .arg(shortListPhrase(numbers));
}

} // namespace

LessonActions::LessonActions(LessonState& lesson, Toast& toast, QWidget* window)
    : QObject(window), m_lesson(lesson), m_toast(toast), m_window(window),
      m_addView(window->addAction(tr("&Add this view as a slide"), platform::addSlideKey(), this,
                                  &LessonActions::addViewOrExplain)),
      m_addWords(window->addAction(tr("Add a &slide of words\nA title, or a question to the class"),
                                   this,
                                   [this] { m_toast.attempt([this] { m_lesson.addWords(); }); })),
      m_lectures{addLecture(tr("Open the ready &lecture"), "lecture.huffviz"),
                 addLecture(tr("Open the se&cond lecture\nCanonical codes, limits, look-up tables "
                               "and adaptive coding"),
                            "second-lecture.huffviz")}
{
    m_slideActions = {
        window->addAction(
            tr("&Replace the slide with this view"),
            QKeyCombination(platform::addSlideKey().keyboardModifiers() | Qt::ShiftModifier,
                            platform::addSlideKey().key()),
            this,
            [this] {
                if (m_toast.attempt([this] { m_lesson.replaceWithView(); })) {
                    offerUndo(tr("The slide now shows this view."));
                }
            }),
        window->addAction(tr("Move the slide &up"), Qt::ALT | Qt::Key_Up, this,
                          [this] { m_lesson.moveTo(m_lesson.current() - 1); }),
        window->addAction(tr("Move the slide &down"), Qt::ALT | Qt::Key_Down, this,
                          [this] { m_lesson.moveTo(m_lesson.current() + 1); }),
        window->addAction(tr("Give it a &title and a note"), Qt::CTRL | Qt::Key_T, this,
                          &LessonActions::titleWanted),
        window->addAction(tr("Re&move the slide"), this, [this] {
            const QString name = m_lesson.slides()[m_lesson.current()].name();
            m_lesson.remove();
            offerUndo(tr("Removed %1.").arg(quoted(name)));
        })};
    m_fileActions = {
        window->addAction(tr("&Save the lesson"), QKeySequence::Save, this, [this] { save(); }),
        window->addAction(tr("Save the lesson &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                          [this] { saveAs(); }),
        window->addAction(tr("&Close the lesson"), Qt::CTRL | Qt::Key_W, this,
                          [this] { whenClosable([this] { m_lesson.adopt({}, {}); }); })};
    connect(&lesson, &LessonState::changed, this, &LessonActions::updateActions);
    connect(&lesson, &LessonState::editLeft, this, [this](int index) {
        offerToKeep(tr("You edited slide %1.").arg(index + 1), tr("Keep it"),
                    [this, index] { keepEdits({index}); });
    });
    updateActions();
}

QAction* LessonActions::addLecture(const QString& text, const QString& file)
{
    return m_window->addAction(text, this, [this, file] {
        whenClosable([this, file] {
            m_lesson.adopt(lessonIn(QResource(":/" + file).uncompressedData(), file), {});
        });
    });
}

void LessonActions::updateActions()
{
    const int current = m_lesson.current();
    for (QAction* action : std::as_const(m_slideActions)) {
        action->setEnabled(current >= 0);
    }
    m_slideActions[moveUpIndex]->setEnabled(current > 0);
    m_slideActions[moveDownIndex]->setEnabled(current + 1 < m_lesson.count());
    m_fileActions.back()->setEnabled(m_lesson.count() > 0 || !m_lesson.path().isEmpty());
    // Hide a toast whose link would no longer work.
    if ((!m_lesson.canBringBack() && m_toast.text() == m_undoOffer) ||
        (!m_lesson.showsOtherInput() && m_toast.text() == m_addOffer) ||
        (m_lesson.editedSlides() != m_offered && m_toast.text() == m_keepOffer)) {
        m_toast.say({});
    }
}

bool LessonActions::undo()
{
    const bool isOffered = m_lesson.canBringBack() && m_toast.text() == m_undoOffer;
    if (isOffered) {
        m_lesson.bringBack();
    }
    return isOffered;
}

void LessonActions::offerUndo(const QString& message)
{
    m_undoOffer = message;
    m_toast.offer(message, tr("Undo"), [this] { m_lesson.bringBack(); });
}

void LessonActions::offerToKeep(const QString& message, const QString& link,
                                const std::function<void()>& keep)
{
    m_keepOffer = message;
    m_offered = m_lesson.editedSlides();
    m_toast.offer(message, link, keep);
}

bool LessonActions::keepEdits(const std::vector<int>& indices)
{
    if (indices.empty()) {
        return true;
    }
    const bool isKept = m_toast.attempt([&] { m_lesson.keepEdits(indices); });
    if (isKept) {
        offerUndo(tr("Changed %1.").arg(slidesPhrase(indices)));
    }
    return isKept;
}

void LessonActions::addViewOrExplain()
{
    if (m_lesson.showsWords()) {
        m_lesson.leaveWords();
        m_toast.tell(tr("Set up a view here, and then add it."));
    } else {
        m_toast.attempt([this] { m_lesson.addView(); });
    }
}

QMenu* LessonActions::makeRecentMenu(QWidget* parent)
{
    auto* menu = new QMenu(tr("&Recent lessons"), parent);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : QSettings().value(recentKey).toStringList()) {
            const QFileInfo file(path);
            menu->addAction(menuText(file.fileName()) + u'\n' +
                                menuText(QDir::toNativeSeparators(file.path())),
                            this, [this, path] { open(path); });
        }
        if (menu->isEmpty()) {
            menu->addAction(tr("None yet"))->setEnabled(false);
        }
    });
    return menu;
}

void LessonActions::remember()
{
    QSettings settings;
    QStringList paths = settings.value(recentKey).toStringList();
    paths.removeAll(m_lesson.path());
    paths.prepend(m_lesson.path());
    settings.setValue(recentKey, paths.mid(0, mostRecent));
}

void LessonActions::open(const QString& path, const std::function<void()>& then)
{
    // A damaged file is refused before the user is asked anything.
    if (!m_toast.attempt([&] { readLesson(path); })) {
        return;
    }
    whenClosable([this, path, then] {
        m_toast.say({});
        m_toast.attempt([&] {
            // Read it again, because the user may just have saved to this file.
            m_lesson.adopt(readLesson(path), path);
            remember();
            if (then) {
                then();
            }
        });
    });
}

void LessonActions::whenClosable(const std::function<void()>& then)
{
    if (!m_lesson.hasChanges()) {
        then();
        return;
    }
    constexpr int saveAnswer = 0;
    const std::vector<int> edited = m_lesson.editedSlides();
    QString question = tr("%1 has changes that are not saved.").arg(quoted(m_lesson.name()));
    if (!edited.empty()) {
        question += u' ' + tr("Saving keeps your edit to %1.").arg(slidesPhrase(edited));
    }
    askWhether(m_window, question, {tr("&Save"), tr("&Discard")}, [this, edited, then](int answer) {
        if (answer != saveAnswer) {
            then();
        } else if (keepEdits(edited)) {
            save(then);
        }
    });
}

void LessonActions::save(const std::function<void()>& then)
{
    if (m_lesson.path().isEmpty()) {
        saveAs(then);
    } else if (const platform::Browser* browser = platform::browser()) {
        saveTo(browser->pathOfDownload(QFileInfo(m_lesson.path()).fileName()), then);
    } else {
        saveTo(m_lesson.path(), then);
    }
}

void LessonActions::saveAs(const std::function<void()>& then)
{
    askToSave(m_window, tr("Save the lesson"), m_lesson.name(), {tr("Lesson") + " (*.huffviz)"},
              [this, then](const QString& path) { saveTo(path, then); });
}

void LessonActions::saveTo(const QString& path, const std::function<void()>& then)
{
    const bool isSaved = m_toast.attempt([&] {
        if (m_lesson.count() == 0 && m_lesson.path().isEmpty()) {
            m_lesson.addView(); // There is no lesson yet, so the user wants to save this view.
            m_lesson.edit([](Slide& slide) { slide.until = Phase::Summary; });
        }
        m_lesson.save(path);
        remember();
        reportSaved();
    });
    if (isSaved && then) {
        then();
    }
}

void LessonActions::reportSaved()
{
    const QString name = QFileInfo(m_lesson.path()).fileName();
    const std::vector<int> edited = m_lesson.editedSlides();
    const auto addAndSave = [this] {
        if (m_toast.attempt([this] { m_lesson.addView(); })) {
            save();
        }
    };
    if (!edited.empty()) {
        offerToKeep(tr("Saved %1, but without your edit to %2.").arg(name, slidesPhrase(edited)),
                    tr("Keep and save"), [this, edited] {
                        if (keepEdits(edited)) {
                            save();
                        }
                    });
        if (m_lesson.showsOtherInput()) {
            m_toast.addLink(tr("Add as a new slide"), addAndSave);
            m_toast.showProgress(m_keepOffer, 0);
        }
    } else if (m_lesson.showsOtherInput()) {
        m_addOffer = tr("Saved %1, but this view is not a slide of it.").arg(name);
        m_toast.offer(m_addOffer, tr("Add it"), addAndSave);
    } else {
        m_toast.tell(tr("Saved %1.").arg(name));
    }
}

} // namespace huffviz
