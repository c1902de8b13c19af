#include "ui/widgets/dialogs.h"

#include "core/platform/browser.h"
#include "core/text/language.h"
#include "ui/widgets/download_dialog.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace huffviz {
namespace {

constexpr auto folderKey = "folder";

// The working folder would be a bad default: after a double click it is the program's own folder,
// which an upgrade replaces.
QString lastFolder()
{
    return QSettings().value(folderKey, documentsFolder()).toString();
}

QString suffixOf(const QString& filter)
{
    return filter.section("*.", -1).chopped(1);
}

/// Opens `dialog`, calls `then` however it is closed, and deletes it.
void openDialog(QDialog* dialog, const std::function<void()>& then)
{
    QObject::connect(
        dialog, &QDialog::finished, dialog,
        [dialog, then] {
            if (QWidget* parent = dialog->parentWidget();
                parent != nullptr && !parent->isActiveWindow()) {
                parent->activateWindow(); // A native dialog does not always give the focus back.
            }
            then();
            dialog->deleteLater();
        },
        Qt::SingleShotConnection);
    dialog->open();
}

void askForPath(QFileDialog* dialog, const std::function<void(const QString& path)>& then)
{
    openDialog(dialog, [dialog, then] {
        const QString path = dialog->selectedFiles().value(0);
        if (dialog->result() == QDialog::Accepted && !path.isEmpty()) {
            QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
            then(path);
        }
    });
}

void askToReplace(QWidget* parent, const QString& path,
                  const std::function<void(const QString& path)>& then)
{
    if (!QFile::exists(path)) {
        then(path);
        return;
    }
    askWhether(parent, Tr::tr("There is a file %1 already.").arg(QFileInfo(path).fileName()),
               {Tr::tr("Replace")}, [path, then](int /*answer*/) { then(path); });
}

} // namespace

QString documentsFolder()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QDir(folder).exists() ? folder : QDir::homePath();
}

void askToOpen(QWidget* parent, const QString& title,
               const std::function<void(const QString& path)>& then)
{
    if (platform::Browser* browser = platform::browser()) {
        browser->pickFile(then);
        return;
    }
    auto* dialog = new QFileDialog(parent, title, lastFolder());
    dialog->setFileMode(QFileDialog::ExistingFile);
    askForPath(dialog, then);
}

void askToSave(QWidget* parent, const QString& title, const QString& name,
               const QStringList& filters, const std::function<void(const QString& path)>& then)
{
    if (const platform::Browser* browser = platform::browser()) {
        QList<DownloadDialog::Format> formats;
        for (const QString& filter : filters) {
            formats.push_back({filter.section(" (", 0, -2), suffixOf(filter)});
        }
        auto* dialog = new DownloadDialog(parent, title, name, formats);
        openDialog(dialog, [=] {
            if (dialog->result() == QDialog::Accepted) {
                then(browser->pathOfDownload(dialog->fileName()));
            }
        });
        return;
    }
    auto* dialog = new QFileDialog(parent, title, lastFolder());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    if (filters.isEmpty()) {
        dialog->selectFile(name);
        askForPath(dialog, then);
        return;
    }
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOf(filters.front()));
    dialog->selectFile(name + u'.' + dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
        dialog->setDefaultSuffix(suffixOf(filter));
    });
    askForPath(dialog, [=](const QString& path) {
        const bool hasSuffix = std::ranges::any_of(filters, [&](const QString& filter) {
            return path.endsWith(u'.' + suffixOf(filter), Qt::CaseInsensitive);
        });
        if (hasSuffix) {
            then(path);
        } else {
            // Qt adds no suffix to "week 3.1", so it has not checked whether the full name exists.
            askToReplace(parent, path + u'.' + dialog->defaultSuffix(), then);
        }
    });
}

void askWhether(QWidget* parent, const QString& text, const QStringList& answers,
                const std::function<void(int answer)>& then)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, "huffviz", {}, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        QPushButton* button = box->addButton(
            answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
        if (buttons.isEmpty()) {
            box->setDefaultButton(button);
        }
        buttons << button;
    }
    openDialog(box, [box, buttons, then] {
        if (const qsizetype answer = buttons.indexOf(box->clickedButton()); answer >= 0) {
            then(static_cast<int>(answer));
        }
    });
}

void askForLine(QWidget* parent, const QString& title, const QString& question, const QString& text,
                const std::function<void(const QString& line)>& then)
{
    auto* dialog = new QInputDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(text);
    openDialog(dialog, [dialog, then] {
        if (dialog->result() == QDialog::Accepted) {
            then(dialog->textValue());
        }
    });
}

} // namespace huffviz
