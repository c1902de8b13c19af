#include "ui/export/worksheet_dialog.h"

#include "core/input/input_error.h"
#include "core/input/whole_number.h"
#include "core/platform/browser.h"
#include "core/text/language.h"
#include "ui/export/worksheet.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_field.h"
#include "ui/widgets/label.h"
#include "ui/widgets/notice.h"

#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QLayout>

namespace huffviz {
namespace {

constexpr int mostStudents = 300;
constexpr int defaultStudents = 30;
constexpr qreal worksheetDialogWidth = 660;
constexpr QMarginsF worksheetDialogInset(20, 16, 20, 16);
constexpr qreal seedFieldWidth = 190;
constexpr qreal studentsFieldWidth = 125;
constexpr qreal worksheetResultHeight = 72;

class WorksheetDialog : public QDialog {
public:
    WorksheetDialog(QWidget* parent, const Appearance& appearance, quint32 seed, Level level)
        : QDialog(parent), m_level(level),
          m_seed(new FormField(Tr::tr("First number"), appearance, this,
                               [](const QString& text) { wholeNumberIn(text, 0, largestSeed); })),
          m_count(new FormField(Tr::tr("Students"), appearance, this,
                                [](const QString& text) { wholeNumberIn(text, 1, mostStudents); })),
          m_path(new FormField(Tr::tr("Save as"), appearance, this,
                               [this](const QString&) { forgetResult(); })),
          m_result(new Notice(Notice::Kind::Note, appearance)),
          m_save(makeButton(
              Tr::tr("Save"), appearance, this, [this] { save(); }, Button::Look::Primary))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Worksheet"));
        m_result->setObjectName("worksheetResult");
        m_save->reserveWidthFor({Tr::tr("Replace")});
        auto* title = new Label(Tr::tr("A different exercise for each student"), appearance,
                                type::figure, &Theme::text);
        auto* detail = new Label(Tr::tr("A page each, and a second file with the key."), appearance,
                                 type::body);

        std::vector<Part> choices{
            {m_seed, 0, seedFieldWidth}, {m_count, 0, studentsFieldWidth}, {}};
        for (const Level each : allLevels) {
            m_levels.push_back(
                makeButton(levelName(each), appearance, this, [this, each] { choose(each); }));
            choices.push_back({m_levels.back()});
        }
        choose(level);
        Button* browse = makeButton(Tr::tr("Browse…"), appearance, this, [this] { choosePath(); });
        arrange(this, Qt::Vertical, appearance,
                {{title},
                 {detail},
                 {rowOf(appearance, choices)},
                 {rowOf(appearance, {{m_path, 1}, {browse}})},
                 {columnOf(appearance, {{m_result}, {}}), 0, worksheetResultHeight},
                 {rowOf(appearance,
                        {{},
                         {makeButton(Tr::tr("Close"), appearance, this, [this] { close(); })},
                         {m_save}})}},
                worksheetDialogInset);
        setMinimumWidth(appearance.theme().px(worksheetDialogWidth));

        m_seed->showText(QString::number(seed));
        m_count->showText(QString::number(defaultStudents));
        // A browser chooses the folder itself.
        const QString name = "worksheet.pdf";
        browse->setHidden(m_browser != nullptr);
        m_path->showText(m_browser != nullptr ? name : QDir(documentsFolder()).filePath(name));
        m_save->setDefault(true);
    }

private:
    void choose(Level level)
    {
        m_level = level;
        for (const Level each : allLevels) {
            m_levels[static_cast<int>(each)]->showChecked(each == level);
        }
    }

    void choosePath()
    {
        auto* dialog = new QFileDialog(this, windowTitle(), m_path->text(), "PDF (*.pdf)");
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setOption(QFileDialog::DontConfirmOverwrite); // save() asks, for both files.
        connect(dialog, &QFileDialog::fileSelected, m_path, &FormField::enter);
        dialog->open();
    }

    void forgetResult()
    {
        m_result->say({});
        m_save->setText(Tr::tr("Save"));
        m_mayReplace = false;
    }

    void save()
    {
        QString stem = m_path->text().trimmed();
        if (const QString suffix = ".pdf"; stem.endsWith(suffix, Qt::CaseInsensitive)) {
            stem.chop(suffix.size());
        }
        if (m_browser != nullptr) {
            stem = m_browser->pathOfDownload(stem);
        }
        const std::array<QFileInfo, 2> files{QFileInfo(stem + ".pdf"),
                                             QFileInfo(Tr::tr("%1-key").arg(stem) + ".pdf")};
        const bool mayReplace = m_mayReplace || m_browser != nullptr;
        forgetResult();
        if (const auto old =
                std::ranges::find_if(files, [](const QFileInfo& file) { return file.exists(); });
            old != files.end() && !mayReplace) {
            m_result->say(Tr::tr("There is a file %1 already.").arg(old->fileName()));
            m_save->setText(Tr::tr("Replace"));
            m_mayReplace = true;
            return;
        }
        try {
            if (files[0].completeBaseName().isEmpty()) {
                throw InputError(Tr::tr("Give the file a name."));
            }
            const ExerciseShape shape = shapeOf(m_level);
            writeWorksheet(differentExercises(wholeNumberIn(m_seed->text(), 0, largestSeed),
                                              wholeNumberIn(m_count->text(), 1, mostStudents),
                                              shape),
                           shape, files[0].filePath(), files[1].filePath());
            const QString sheet = files[0].fileName();
            const QString key = files[1].fileName();
            m_result->say(
                m_browser != nullptr
                    ? Tr::tr("%1 and %2 go to your downloads. If the browser asks, allow "
                             "it to download both.")
                          .arg(sheet, key)
                    : Tr::tr("Saved %1 and %2 in %3.")
                          .arg(sheet, key, QDir::toNativeSeparators(files[0].absolutePath())));
        } catch (const InputError& error) {
            m_result->say(Tr::tr("Nothing was saved. %1").arg(error.message()));
        } catch (const std::bad_alloc&) {
            m_result->say(Tr::tr("Nothing was saved. There is not enough memory."));
        }
    }

    const platform::Browser* m_browser = platform::browser();
    Level m_level;
    /// The user has been told that a file exists, so the next click replaces it.
    bool m_mayReplace = false;
    std::vector<Button*> m_levels;
    FormField* m_seed;
    FormField* m_count;
    FormField* m_path;
    Notice* m_result;
    Button* m_save;
};

} // namespace

void askForWorksheet(QWidget* parent, const Appearance& appearance, quint32 seed, Level level)
{
    (new WorksheetDialog(parent, appearance, seed, level))->open();
}

} // namespace huffviz
