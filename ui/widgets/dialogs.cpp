#include "ui/widgets/dialogs.h"

#include "core/text/language.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace huffviz {
namespace {

constexpr auto folderKey = "folder";

// After a double click the working folder is the program's own, which an upgrade replaces.
QString lastFolder()
{
    return QSettings().value(folderKey, documentsFolder()).toString();
}

QString endingOf(const QString& filter)
{
    return filter.section("*.", -1).chopped(1);
}

QString pathFrom(QFileDialog& dialog)
{
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    if (QWidget* parent = dialog.parentWidget(); parent != nullptr && !parent->isActiveWindow()) {
        parent->activateWindow(); // A system's own dialog does not always hand the keys back.
    }
    if (!isAccepted) {
        return {};
    }
    const QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString documentsFolder()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QDir(folder).exists() ? folder : QDir::homePath();
}

QString askToOpen(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    return pathFrom(dialog);
}

QString askToSave(QWidget* parent, const QString& title, const QString& name,
                  const QStringList& filters)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endingOf(filters.front()));
    dialog.selectFile(name + u'.' + dialog.defaultSuffix());
    QObject::connect(
        &dialog, &QFileDialog::filterSelected, &dialog,
        [&dialog](const QString& filter) { dialog.setDefaultSuffix(endingOf(filter)); });
    QString path = pathFrom(dialog);
    const bool hasEnding = std::ranges::any_of(filters, [&](const QString& filter) {
        return path.endsWith(u'.' + endingOf(filter), Qt::CaseInsensitive);
    });
    if (path.isEmpty() || hasEnding) {
        return path;
    }
    // The dialog takes "week 3.1" for a name with an ending, and has not asked about this one.
    path += u'.' + dialog.defaultSuffix();
    const bool mayWrite =
        !QFile::exists(path) ||
        askWhether(parent, Tr::tr("There is a file %1 already.").arg(QFileInfo(path).fileName()),
                   {Tr::tr("Replace")}) == 0;
    return mayWrite ? path : QString();
}

int askWhether(QWidget* parent, const QString& text, const QStringList& answers)
{
    QMessageBox box(QMessageBox::NoIcon, "huffviz", {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        QPushButton* button = box.addButton(
            answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
        if (buttons.isEmpty()) {
            box.setDefaultButton(button);
        }
        buttons << button;
    }
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

} // namespace huffviz
