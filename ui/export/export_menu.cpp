#include "ui/export/export_menu.h"

#include "core/formats/files/gzip_writer.h"
#include "core/formats/saving.h"
#include "core/platform/files.h"
#include "core/text/language.h"
#include "ui/lesson/lesson_reels.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace huffviz {

ExportMenu::ExportMenu(AppState& state, const LessonState& lesson, const Appearance& appearance,
                       Toast& toast, QWidget* window)
    : QMenu(tr("&Export"), window), m_state(state), m_lesson(lesson), m_appearance(appearance),
      m_toast(toast), m_gzip(window->addAction(tr("Save as .&gz…"), this, &ExportMenu::saveGzip))
{
    const auto enableGzip = [this] {
        m_gzip->setEnabled(!m_state.input().isTable() && !m_worker.isBusy());
    };
    enableGzip();
    connect(&state, &AppState::inputChanged, this, enableGzip);
    connect(&m_worker, &Worker::changed, this, enableGzip);
    const QString pdf = "PDF (*.pdf)";
    const QStringList pictures{"PNG (*.png)", "SVG (*.svg)", pdf};
    addEntry(tr("This &step…\nPNG, SVG or PDF"), Subject::Step, tr("step"), pictures);
    addEntry(tr("The finished &tree…\nPNG, SVG or PDF"), Subject::Tree, tr("tree"), pictures);
    addSeparator();
    addEntry(tr("&Every step as slides…\nPDF, with the narration"), Subject::AllSteps, tr("slides"),
             {pdf});
    addEntry(tr("Every step as an &animation…\nGIF"), Subject::AllSteps, tr("animation"),
             {"GIF (*.gif)"});
    addEntry(tr("The &lesson as slides…\nPDF, with every step that the clicker shows"),
             Subject::Lesson, tr("lesson"), {pdf});
    addSeparator();
    addEntry(tr("The tree as s&ource…\nTikZ, Graphviz or Mermaid"), Subject::Tree, tr("tree"),
             {"TikZ (*.tex)", "Graphviz (*.dot)", "Mermaid (*.mmd)"});
    addEntry(tr("The &code table…\nCSV or Markdown"), Subject::Tree, tr("codes"),
             {"CSV (*.csv)", "Markdown (*.md)"});
    addCopy(tr("Copy this &step as a picture"), Subject::Step, QKeySequence::Copy);
    addCopy(tr("Copy the t&ree as a picture"), Subject::Tree, {});

    connect(&m_worker, &Worker::ranOutOfMemory, this, [this] {
        m_toast.warn(tr("There is not enough memory for this export, so nothing was saved."));
    });
    connect(&m_worker, &Worker::changed, this, [this] {
        if (m_worker.isSlow()) {
            m_toast.showProgress(
                tr("%1… %2").arg(m_worker.title(), formatPercent(m_worker.share(), 0)),
                m_worker.share());
        }
    });
}

void ExportMenu::addEntry(const QString& text, Subject subject, const QString& name,
                          const QStringList& filters)
{
    QAction* action = addAction(text);
    connect(action, &QAction::triggered, this, [=, this] {
        const QString title = action->iconText().section(u'\n', 0, 0).remove(u'…');
        m_toast.attempt([&] { start(subject, title, name, filters); });
    });
    enableFor(action, subject);
}

void ExportMenu::addCopy(const QString& text, Subject subject, const QKeySequence& key)
{
    m_copyActions << parentWidget()->addAction(text, key, this, [this, subject] {
        m_toast.attempt([&] {
            QGuiApplication::clipboard()->setImage(
                pictureOf(reelsFor(subject).front(), m_appearance.theme()));
            m_toast.tell(tr("The picture is on the clipboard."));
        });
    });
    enableFor(m_copyActions.back(), subject);
}

void ExportMenu::enableFor(QAction* action, Subject subject)
{
    const auto enable = [this, action, subject] {
        const bool hasSubject = subject == Subject::Lesson
                                    ? m_lesson.count() > 0
                                    : !m_state.isEmpty() && m_state.mode() == Mode::Watch;
        action->setEnabled(hasSubject && !m_worker.isBusy());
    };
    enable();
    connect(&m_state, &AppState::runChanged, action, enable);
    connect(&m_state, &AppState::modeChanged, action, enable);
    connect(&m_lesson, &LessonState::changed, action, enable);
    connect(&m_worker, &Worker::changed, action, enable);
}

std::vector<Reel> ExportMenu::reelsFor(Subject subject) const
{
    if (subject == Subject::Lesson) {
        return reelsOf(m_lesson.slides(), m_appearance.theme());
    }
    const Player& player = m_state.player();
    Reel reel{std::make_shared<const Timeline>(m_state.timeline()),
              {},
              player.stepSize(),
              m_lesson.shownTitle(),
              player.asksFirst()};
    if (subject != Subject::Tree) {
        reel.steps = subject == Subject::Step ? std::vector{player.step()} : player.stops();
    }
    return {reel};
}

void ExportMenu::start(Subject subject, const QString& title, const QString& name,
                       const QStringList& filters)
{
    const std::vector<Reel> reels = reelsFor(subject);
    const auto askForFile = [=, this] {
        askToSave(parentWidget(), title, subject == Subject::Lesson ? m_lesson.name() : name,
                  filters, [this, reels](const QString& path) { exportLater(path, reels); });
    };
    if (const qsizetype pages = pageCount(reels); pages >= manyPages) {
        askWhether(parentWidget(),
                   tr("That is %1 steps, and will take a while. With a "
                      "larger size of a step there are fewer.")
                       .arg(formatCount(pages)),
                   {tr("&Export them all")}, [askForFile](int /*answer*/) { askForFile(); });
    } else {
        askForFile();
    }
}

void ExportMenu::exportLater(const QString& path, const std::vector<Reel>& reels)
{
    const auto warning = std::make_shared<QString>();
    const auto write = [=, theme = m_appearance.theme()](const ProgressCallback& onProgress) {
        exportTo(path, reels, theme, onProgress);
        *warning = exportWarning(path, reels);
    };
    writeLater(path, write, [=, this] {
        if (!warning->isEmpty()) {
            m_toast.warn(tr("Saved %1. %2").arg(QFileInfo(path).fileName(), *warning),
                         Toast::Kind::Note);
        }
    });
}

void ExportMenu::saveGzip()
{
    const Input input = m_state.input();
    const QString name = input.file ? input.fileName() : tr("message") + ".txt";
    askToSave(parentWidget(), tr("Save as .gz"), name, {"gzip (*.gz)"},
              [this, input](const QString& path) {
                  const auto write = [=](const ProgressCallback& onProgress) {
                      NewFile file(path);
                      compressInput(input, file, onProgress);
                      file.finish();
                  };
                  writeLater(path, write, [this, path] {
                      if (platform::kindOf(path) == platform::FileKind::Regular) {
                          m_state.openFile(path);
                      }
                  });
              });
}

void ExportMenu::writeLater(const QString& path,
                            const std::function<void(const ProgressCallback&)>& write,
                            const std::function<void()>& then)
{
    const QString name = QFileInfo(path).fileName();
    const QString work = tr("Writing %1").arg(name);
    m_toast.offer(work, tr("Cancel"), [this] { m_worker.cancel(); });
    m_worker.start(work, [=, this](const ProgressCallback& onProgress) -> Worker::Continuation {
        try {
            write(onProgress);
        } catch (const InputError& error) {
            return [this, message = error.message()] { m_toast.warn(message); };
        }
        return [=, this] {
            m_toast.tell(tr("Saved %1.").arg(name));
            if (then) {
                then();
            }
        };
    });
}

} // namespace huffviz
