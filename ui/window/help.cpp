#include "ui/window/help.h"

#include "core/platform/browser.h"
#include "core/platform/platform.h"
#include "core/text/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QKeySequence>
#include <QLabel>
#include <QVBoxLayout>

namespace huffviz {
namespace {

/// `html` is not escaped, so it must not hold the user's text. The page wraps at `widthInLines`
/// times the height of a line; with 0 it does not wrap.
void showPage(QWidget* parent, const QString& title, const QString& html, int widthInLines = 0)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* page = new QLabel("<h2 style='margin-bottom: 14px'>" + title + "</h2>" + html);
    page->setTextFormat(Qt::RichText);
    page->setWordWrap(widthInLines > 0);
    if (widthInLines > 0) {
        page->setFixedWidth(widthInLines * parent->fontMetrics().height());
    }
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

/// The keys as this system writes them, such as "Ctrl+F" or "⌘F".
QString keyNames(const QList<QKeySequence>& keys)
{
    QStringList names;
    for (const QKeySequence& key : keys) {
        names << QKeySequence(platform::keyFor(key[0]))
                     .toString(QKeySequence::NativeText)
                     .toHtmlEscaped();
    }
    return names.join(", ");
}

} // namespace

void showMethod(QWidget* parent)
{
    const auto section = [](const QString& title, const QString& text) {
        return "<h3>" + title + "</h3><p>" + text + "</p>";
    };
    const QString left =
        section(Tr::tr("The idea"),
                Tr::tr("Give frequent symbols short code words and rare ones long words. Let no "
                       "word begin another, so that the bits need no gaps. Such a "
                       "<i>prefix code</i> is a tree: each symbol is a leaf, and its word is the "
                       "path from the root.")) +
        section(Tr::tr("The method"),
                Tr::tr("Make a leaf for each symbol, weighted by its count. Merge the two lightest "
                       "trees under a node that weighs their sum, and repeat until one "
                       "tree is left. Label each node’s edges 0 and 1. With a heap it takes O(n "
                       "log n) steps.")) +
        section(Tr::tr("Why it is the best"),
                Tr::tr("Moving a lighter symbol deeper, in exchange for a heavier one, never costs "
                       "more. So some best tree has the two lightest side by side "
                       "at the bottom, and merging them leaves the same problem with one symbol "
                       "fewer. Ties and sides change the words, but never the length of the "
                       "encoded message. Ties can change what it takes to send the code."));
    const QString right =
        section(Tr::tr("Its limits"),
                Tr::tr("No code averages less than the entropy, and Huffman’s is at most one bit "
                       "per symbol above it. Blocks of symbols, or arithmetic "
                       "coding, come closer. The receiver needs the code too, and on a short "
                       "message that can cost more than it saves.")) +
        section(Tr::tr("History"),
                Tr::tr("In 1951 David Huffman, a graduate student at MIT, chose a term paper in "
                       "place of Robert Fano’s final exam: find the shortest code. "
                       "Fano and Shannon had built their codes from the top down. Huffman built "
                       "his from the bottom up, and published it in 1952.")) +
        section(Tr::tr("Uses"),
                Tr::tr("It is the last stage of DEFLATE, and so of ZIP, gzip and PNG. JPEG, MP3, "
                       "bzip2, Brotli and the headers of HTTP/2 use it too."));
    constexpr int widthInLines = 50;
    showPage(parent, Tr::tr("How Huffman coding works"),
             "<table width='100%' style='margin-top: 10px'><tr><td width='48%'>" + left +
                 "</td><td width='4%'></td><td width='48%'>" + right + "</td></tr></table>",
             widthInLines);
}

void showKeys(QWidget* parent)
{
    const std::vector<std::pair<QString, QString>> keys{
        {Tr::tr("Right, Page Down"), Tr::tr("Next step, or the tab’s next move")},
        {Tr::tr("Left, Page Up"), Tr::tr("Previous step")},
        {Tr::tr("Space"), Tr::tr("In Watch: play or pause")},
        {Tr::tr("Home, End"), Tr::tr("In Watch: first step, last step")},
        {Tr::tr("+, −, F"), Tr::tr("Zoom in, zoom out, fit the tree")},
        {keyNames({QKeySequence::Find}), Tr::tr("Find a symbol")},
        {keyNames({QKeySequence::Copy}), Tr::tr("Copy the step as a picture")},
        {Tr::tr("Shift and arrows"), Tr::tr("Move a zoomed tree")},
        {Tr::tr("T"), Tr::tr("At a tie: take the other tree")},
        {Tr::tr("Up, Down, Enter"), Tr::tr("Choose a node; swap or pick it")},
        {keyNames({Qt::CTRL | Qt::Key_L, QKeySequence::Paste}),
         Tr::tr("Type a new input, paste one")},
        {Tr::tr("Enter, Shift+Enter"), Tr::tr("In the field: play, add a line")},
        {keyNames({QKeySequence::Undo, Qt::CTRL | Qt::SHIFT | Qt::Key_Z}), Tr::tr("Undo, redo")},
        {keyNames({Qt::CTRL | Qt::SHIFT | Qt::Key_C}), Tr::tr("Copy the bits")},
        {keyNames({Qt::CTRL | Qt::Key_K}), Tr::tr("Copy a link to this view")},
        {Tr::tr("%1 to %2").arg(keyNames({Qt::CTRL | Qt::Key_1}), keyNames({Qt::CTRL | Qt::Key_5})),
         Tr::tr("Go to a tab")},
        {Tr::tr("Arrows, Space"), Tr::tr("In Practice and Experiment: choose, pick")},
        {Tr::tr("F2, F3, F4"), Tr::tr("In Practice: hint, show me, try again")},
        {keyNames({platform::addSlideKey()}), Tr::tr("Add this view to the lesson")},
        {keyNames({Qt::CTRL | Qt::Key_PageDown, Qt::CTRL | Qt::Key_PageUp}),
         Tr::tr("Next slide, previous slide")},
        {Tr::tr("F5, Esc"), Tr::tr("Present, stop presenting")},
        {Tr::tr("B or period"), Tr::tr("While presenting: blank the screen")},
        {Tr::tr("S, H, P, D"), Tr::tr("While presenting: spotlight, heap, pseudocode, dark")},
        {keyNames({QKeySequence::HelpContents}), Tr::tr("How Huffman coding works")},
        {keyNames({Qt::SHIFT | Qt::Key_F1, Qt::Key_Question}),
         Tr::tr("Explain the next underlined term")},
    };
    const auto cells = [&](std::size_t index) {
        return QString("<td><b>%1</b>&emsp;</td><td>%2&emsp;</td>")
            .arg(keys[index].first, keys[index].second);
    };
    // Two columns: the first half of the keys on the left, the rest on the right.
    QString rows;
    const std::size_t rowCount = (keys.size() + 1) / 2;
    for (std::size_t row = 0; row < rowCount; ++row) {
        rows += "<tr>" + cells(row) +
                (row + rowCount < keys.size() ? cells(row + rowCount) : QString()) + "</tr>";
    }
    showPage(parent, Tr::tr("Keys"),
             "<table cellpadding=4>" + rows + "</table><p>" +
                 Tr::tr("Page Down, Page Up and F5 work while you type, too.") + "</p>");
}

void showAbout(QWidget* parent)
{
    const QString licenceOfQt =
        platform::browser() == nullptr
            ? Tr::tr("Built with Qt %1, which is under the GNU LGPL 3.")
            : Tr::tr("Built with Qt %1, which for browsers is under the GNU GPL 3.<br>"
                     "NOTICES.txt, beside this page, has all the licences.");
    showPage(parent, Tr::tr("About huffviz"),
             Tr::tr("<p>Watch Huffman coding happen, step by step.</p><p>Version %1. Free to use "
                    "and share, under the MIT licence.</p><p>%2</p>")
                 .arg(QCoreApplication::applicationVersion(), licenceOfQt.arg(qVersion())));
}

} // namespace huffviz
