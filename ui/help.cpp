#include "ui/help.h"

#include "core/text/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QVBoxLayout>

namespace huffviz {
namespace {

/// `html` is ours, never the user's.
void showPage(QWidget* parent, const QString& title, const QString& html)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* page = new QLabel("<h2>" + title + "</h2>" + html);
    page->setTextFormat(Qt::RichText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* column = new QVBoxLayout(dialog);
    const int margin = parent->fontMetrics().height();
    column->setContentsMargins(margin, margin, margin, margin);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addWidget(page);
    column->addWidget(buttons);
    dialog->open();
}

} // namespace

void showKeys(QWidget* parent)
{
    const std::vector<std::pair<QString, QString>> keys{
        {Tr::tr("Right, Page Down"), Tr::tr("Next step")},
        {Tr::tr("Left, Page Up"), Tr::tr("Previous step")},
        {Tr::tr("Space"), Tr::tr("Play or pause")},
        {Tr::tr("Home, End"), Tr::tr("First step, last step")},
        {Tr::tr("+, −, F"), Tr::tr("Zoom in, zoom out, fit the tree")},
        {Tr::tr("T"), Tr::tr("At a tie: take the other tree")},
        {Tr::tr("Click on a node"), Tr::tr("Swap its sides")},
        {Tr::tr("Ctrl+Z, Ctrl+Shift+Z"), Tr::tr("Undo, redo")},
        {Tr::tr("Ctrl+Shift+C"), Tr::tr("Copy the bits")},
        {Tr::tr("Ctrl+L"), Tr::tr("Type a new input")},
        {Tr::tr("Enter"), Tr::tr("In a field: play what was typed")},
        {Tr::tr("Shift+Enter"), Tr::tr("In the input field: add a line")},
        {Tr::tr("Esc"), Tr::tr("Leave the input field")},
    };
    QString rows;
    for (const auto& [key, meaning] : keys) {
        rows += QString("<tr><td><b>%1</b>&emsp;</td><td>%2</td></tr>").arg(key, meaning);
    }
    showPage(parent, Tr::tr("Keys"),
             "<table cellpadding=4>" + rows + "</table><p>" +
                 Tr::tr("Page Down and Page Up work while you type, too.") + "</p>");
}

void showAbout(QWidget* parent)
{
    showPage(parent, Tr::tr("About huffviz"),
             Tr::tr("<p>Watch Huffman coding happen, step by step.</p><p>Version %1, on Qt %2.</p>")
                 .arg(QCoreApplication::applicationVersion(), qVersion()));
}

} // namespace huffviz
