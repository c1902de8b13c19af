#include "ui/export/export_menu.h"

#include "core/formats/files/gzip_writer.h"
#include "core/formats/report.h"
#include "core/formats/saving.h"
#include "core/text/language.h"
#include "ui/export/export.h"
#include "ui/export/handout_writer.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace huffviz {

ExportMenu::ExportMenu(AppState& state, const LessonState& lesson, const LiveScene& live,
                       const Appearance& appearance, Toast& toast, QWidget* window)
    : QMenu(tr("&Export"), window), m_state(state), m_lesson(lesson), m_live(live),
      m_appearance(appearance), m_toast(toast),
      m_gzip(window->addAction(tr("Save as .&gz…"), this, &ExportMenu::saveGzip))
{
    const auto enableGzip = [this] {
        m_gzip->setEnabled(m_state.document().input().isMessage() && !m_worker.isBusy());
    };
    enableGzip();
    connect(&state.document(), &Document::inputChanged, this, enableGzip);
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
    enableFor(
        addAction(tr("The lesson as a &handout…\nPDF to print, with the key steps six to a page"),
                  this, &ExportMenu::saveHandout),
        Subject::Lesson);
    addSeparator();
    addEntry(tr("The tree as s&ource…\nTikZ, Graphviz or Mermaid"), Subject::Code, tr("tree"),
             {"TikZ (*.tex)", "Graphviz (*.dot)", "Mermaid (*.mmd)"});
    addEntry(tr("The &code table…\nCSV or Markdown"), Subject::Code, tr("codes"),
             {"CSV (*.csv)", "Markdown (*.md)"});
    addEntry(tr("The &worked solution…\nHTML, with the counts, merges, tree, table and sums"),
             Subject::Code, tr("solution"), {"HTML (*.html)"});
    m_copyTable = addTextCopy(
        tr("Copy the &code table"), tr("The table is on the clipboard."), [this](QMimeData& data) {
            const ReportTable table = codeTableOf(sourceOf(Subject::Code)({}).run->result());
            data.setHtml(htmlOf(table));
            data.setText(plainTextOf(table));
        });
    addTextCopy(tr("Copy the &worked solution"), tr("The solution is on the clipboard."),
                [this](QMimeData& data) {
                    const ExportSequence finished = sourceOf(Subject::Code)({});
                    data.setHtml(solutionHtmlOf(finished));
                    data.setText(plainTextOf(finished.solution()));
                });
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
        m_toast.attempt([&] {
            askToSave(
                parentWidget(), action->iconText().section(u'\n', 0, 0).remove(u'…'),
                subject == Subject::Lesson ? m_lesson.name() : name, filters,
                [this, source = sourceOf(subject)](const QString& path) { gather(path, source); });
        });
    });
    enableFor(action, subject);
}

void ExportMenu::addCopy(const QString& text, Subject subject, const QKeySequence& key)
{
    m_copyActions << parentWidget()->addAction(text, key, this, [this, subject] {
        m_toast.attempt([&] {
            QGuiApplication::clipboard()->setImage(
                pictureOf(sourceOf(subject)({}), m_appearance.theme()));
            m_toast.tell(tr("The picture is on the clipboard."));
        });
    });
    enableFor(m_copyActions.back(), subject);
}

QAction* ExportMenu::addTextCopy(const QString& text, const QString& confirmation,
                                 const std::function<void(QMimeData&)>& fill)
{
    m_copyActions << parentWidget()->addAction(text, this, [=, this] {
        m_toast.attempt([&] {
            auto data = std::make_unique<QMimeData>();
            fill(*data);
            QGuiApplication::clipboard()->setMimeData(data.release());
            m_toast.tell(confirmation);
        });
    });
    enableFor(m_copyActions.back(), Subject::Code);
    return m_copyActions.back();
}

void ExportMenu::enableFor(QAction* action, Subject subject)
{
    const auto enable = [this, action, subject] {
        action->setEnabled(has(subject) && !m_worker.isBusy());
    };
    enable();
    connect(&m_live, &LiveScene::changed, action, enable);
    connect(&m_lesson, &LessonState::changed, action, enable);
    connect(&m_worker, &Worker::changed, action, enable);
}

bool ExportMenu::has(Subject subject) const
{
    const Scene& scene = m_live.scene();
    const bool hasRun = m_state.mode() == Mode::Watch && !m_state.document().isEmpty();
    switch (subject) {
    case Subject::Lesson:
        return m_lesson.count() > 0;
    case Subject::Code:
        return hasRun;
    case Subject::Tree:
        return hasRun || (scene.tree && scene.tree->arrangement == Tree::Arrangement::Whole);
    default:
        return scene.tree || scene.statement || !scene.panels.empty();
    }
}

ExportMenu::Source ExportMenu::sourceOf(Subject subject) const
{
    if (subject == Subject::Lesson) {
        return [slides = m_lesson.slides()](const ProgressCallback& onProgress) {
            return sequenceOf(slides, onProgress);
        };
    }
    const Scene& scene = m_live.scene();
    ExportSequence sequence;
    if (subject == Subject::Step || subject == Subject::AllSteps) {
        sequence.sections = {{m_lesson.shownTitle(), subject == Subject::Step
                                                         ? listOf({scene})
                                                         : m_live.activity().steps(true)}};
    } else if (has(Subject::Code)) {
        sequence = finishedSequenceOf(m_state.watch().timeline());
    } else if (scene.tree) {
        sequence = sequenceOf(Tree{.nodes = scene.tree->nodes});
    }
    return [sequence](const ProgressCallback&) { return ExportSequence(sequence); };
}

void ExportMenu::gather(const QString& path, const Source& source)
{
    start(path, [=, this](const ProgressCallback& onProgress) -> Worker::Continuation {
        return [=, this, sequence = source(onProgress)] {
            if (sequence.pageCount() < manyPages) {
                write(path, sequence);
                return;
            }
            m_toast.say({});
            askWhether(parentWidget(),
                       tr("That is %1 steps, and will take a while. With a larger size of a step "
                          "there are fewer.")
                           .arg(formatCount(sequence.pageCount())),
                       {tr("&Export them all")},
                       [=, this](int /*answer*/) { write(path, sequence); });
        };
    });
}

void ExportMenu::write(const QString& path, const ExportSequence& sequence)
{
    m_toast.attempt([&] {
        const auto file = std::make_shared<Export>(path, sequence, m_appearance.theme());
        startWriting(path, std::bind_front(&Export::writePiece, file),
                     [this, path, file] { reportSaved(path, file->warning()); });
    });
}

void ExportMenu::saveHandout()
{
    askToSave(parentWidget(), tr("The lesson as a handout"), tr("%1 handout").arg(m_lesson.name()),
              {"PDF (*.pdf)"},
              [this, title = m_lesson.name(), slides = m_lesson.slides()](const QString& path) {
                  m_toast.attempt([&] {
                      const auto file =
                          std::make_shared<HandoutWriter>(path, title, slides, Paper::Local);
                      startWriting(path, std::bind_front(&HandoutWriter::writePiece, file),
                                   [this, path] { reportSaved(path); });
                  });
              });
}

void ExportMenu::saveGzip()
{
    const Input input = m_state.document().input();
    const QString name = input.file ? input.fileName() : tr("message") + ".txt";
    askToSave(parentWidget(), tr("Save as .gz"), name, {"gzip (*.gz)"},
              [this, input](const QString& path) {
                  start(path,
                        [=, this](const ProgressCallback& onProgress) -> Worker::Continuation {
                            NewFile file(path);
                            compressInput(input, file, onProgress);
                            file.finish();
                            return [this, path] {
                                reportSaved(path);
                                if (platform::kindOf(path) == platform::FileKind::Regular) {
                                    m_state.openFile(path);
                                }
                            };
                        });
              });
}

void ExportMenu::start(const QString& path, const Worker::Work& piece)
{
    const QString title = tr("Writing %1").arg(QFileInfo(path).fileName());
    m_toast.offer(title, tr("Cancel"), [this] { m_worker.cancel(); });
    m_worker.startInPieces(
        title, [this, piece](const ProgressCallback& onProgress) -> Worker::Continuation {
            try {
                return piece(onProgress);
            } catch (const InputError& error) {
                return [this, message = error.message()] { m_toast.warn(message); };
            }
        });
}

void ExportMenu::startWriting(const QString& path, const PieceWriter& writePiece,
                              const Worker::Continuation& then)
{
    start(path, [=](const ProgressCallback& onProgress) {
        return writePiece(onProgress) ? then : nullptr;
    });
}

void ExportMenu::reportSaved(const QString& path, const QString& warning)
{
    const QString name = QFileInfo(path).fileName();
    if (warning.isEmpty()) {
        m_toast.tell(tr("Saved %1.").arg(name));
    } else {
        m_toast.warn(tr("Saved %1. %2").arg(name, warning), Toast::Kind::Note);
    }
}

} // namespace huffviz
