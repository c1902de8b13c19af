#include "ui/pages/files/assignment_page.h"

#include "core/platform/browser.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/pages/files/arrow_keys.h"
#include "ui/scene/media/desk_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/toast.h"

#include <QFileInfo>

namespace huffviz {
namespace {

QString briefName(const QString& name)
{
    constexpr qsizetype longest = 16;
    return isolated(shortened(name, longest).simplified());
}

} // namespace

AssignmentPage::AssignmentPage(AssignmentActivity& assignment, AppState& state, LiveScene& live,
                               const Appearance& appearance)
    : m_assignment(assignment), m_state(state),
      m_name(new Label({}, appearance, type::strong.sized(16), &Theme::text)),
      m_layout(makeMenuButton(appearance, &AssignmentPage::fillLayouts)),
      m_original(makeMenuButton(appearance, &AssignmentPage::fillOriginals)),
      m_list(makeButton({}, appearance, this, [this] {
          askFor(FileRole::List, tr("Open the file that lists the code words"));
      }))
{
    auto* desk = new DeskView(live, appearance, 310);
    desk->widenAllBelow();
    Button* open = makeButton(tr("Open a file…"), appearance, this, [this] {
        askFor(FileRole::Packed, tr("Open the file that your program wrote"));
    });
    Button* more = makeMenuButton(appearance, &AssignmentPage::fillMore);
    more->setText(tr("More"));
    arrange(this, Qt::Vertical, appearance,
            {{rowOf(appearance, {{m_name, 1}, {m_layout}, {m_list}, {m_original}, {open}, {more}},
                    {Card::inset, 0, 0, 0})},
             {desk, 1}});
    live.follow(this, [this, desk](Motion) {
        showControls();
        giveKeysTo(desk->keyTarget());
    });
    connect(&assignment, &AssignmentActivity::reported, this,
            [this](const QString& message, bool isProblem) {
                auto* toast = window()->findChild<Toast*>();
                if (isProblem) {
                    toast->warn(message);
                } else {
                    toast->tell(message);
                }
            });
}

Button* AssignmentPage::makeMenuButton(const Appearance& appearance,
                                       void (AssignmentPage::*fill)(QMenu&))
{
    auto* button = new Button({}, appearance);
    auto* menu = new QMenu(button);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fill] {
        menu->clear();
        (this->*fill)(*menu);
    });
    button->setMenu(menu);
    return button;
}

void AssignmentPage::fillLayouts(QMenu& menu)
{
    const std::optional<Layout>& chosen = m_assignment.submission().layout;
    const auto add = [&](const QString& text, const std::optional<Layout>& layout) {
        QAction* action =
            menu.addAction(text, this, [this, layout] { m_assignment.chooseLayout(layout); });
        action->setCheckable(true);
        action->setChecked(layout && chosen ? layout->json == chosen->json : !layout && !chosen);
    };
    add(tr("Propose one\nThe built-in layout that fits the file best"), {});
    menu.addSeparator();
    std::vector<Layout> layouts = builtInLayouts();
    if (chosen && std::ranges::count(layouts, chosen->json, &Layout::json) == 0) {
        layouts.push_back(*chosen);
    }
    for (const Layout& layout : layouts) {
        add(menuText(shortened(layout.name, 40)) +
                (layout.about.isEmpty() ? QString()
                                        : u'\n' + menuText(shortened(layout.about, 90))),
            layout);
    }
    menu.addSeparator();
    menu.addAction(tr("Another course…\nOpen a layout that is described in JSON"), this,
                   [this] { askFor(FileRole::Layout, tr("Open a layout")); });
}

void AssignmentPage::fillOriginals(QMenu& menu)
{
    menu.addAction(
        tr("Open the original…\nThe file that your program packed. You can also drop it here"),
        this, [this] { askFor(FileRole::Original, tr("Open the original")); });
    menu.addAction(tr("Use the text in Watch"), &m_assignment, &AssignmentActivity::useMessage)
        ->setEnabled(m_assignment.canUseMessage());
    menu.addAction(tr("No original"), this, [this] { m_assignment.open(FileRole::Original, {}); })
        ->setEnabled(m_assignment.submission().original.has_value());
}

void AssignmentPage::fillMore(QMenu& menu)
{
    const Submission& given = m_assignment.submission();
    const QString stem =
        given.original ? QFileInfo(given.original->name).completeBaseName() : tr("message");
    const auto addSaving = [&](const QString& text, Product product, const QString& name) {
        menu.addAction(text, this,
                       [=, this] {
                           askToSave(this, text.section(u'\n', 0, 0).remove(u'…'), name, {},
                                     [this, product](const QString& path) {
                                         m_assignment.saveAs(product, path);
                                     });
                       })
            ->setEnabled(m_assignment.canSave(product));
    };
    if (platform::browser() == nullptr) { // A browser gives us a copy of a file, and only once.
        menu.addAction(tr("Read the files again\nAfter your program has run once more"),
                       &m_assignment, &AssignmentActivity::readAgain)
            ->setEnabled(given.file || given.original);
    }
    menu.addAction(tr("Show the right file instead\nThe original, as a right program packs it"),
                   this, [this] { m_assignment.open(FileRole::Packed, {}); })
        ->setEnabled(given.file && given.original);
    menu.addSeparator();
    addSaving(tr("Save the right file…\nThe original, packed in this layout"), Product::RightFile,
              tr("%1-right.bin").arg(stem));
    if (m_assignment.canSave(Product::RightList)) {
        addSaving(tr("Save its tree…\nThe second file, which lists the code words"),
                  Product::RightList, tr("%1-right.code").arg(stem));
    }
    addSaving(tr("Save the message…\nWhat your file unpacks to"), Product::Message,
              tr("unpacked.txt"));
    menu.addSeparator();
    menu.addAction(tr("Back to gzip, ZIP, PNG and JPEG"), this,
                   [this] { m_state.choose(Mode::Files, {}); });
}

void AssignmentPage::askFor(FileRole role, const QString& title)
{
    askToOpen(this, title, [this, role](const QString& path) {
        // A layout or a list of words is never a packed file, whichever button opened it.
        const FileRole likely = role == FileRole::Packed ? roleOf(path) : role;
        m_assignment.open(likely == FileRole::Original ? role : likely, path);
    });
}

void AssignmentPage::showControls()
{
    const Submission& given = m_assignment.submission();
    const Examination* found = m_assignment.examination();
    const Layout* layout = found != nullptr ? &found->layout
                           : given.layout   ? &*given.layout
                                            : nullptr;
    m_name->setText(given.file         ? isolated(given.file->name)
                    : found == nullptr ? tr("Explain my file")
                    : given.original   ? tr("%1, packed").arg(isolated(given.original->name))
                                       : tr("Your message, packed"));
    m_layout->setPlainText(
        layout == nullptr
            ? tr("Choose a layout")
            : (given.layout || !given.file ? tr("Layout: %1") : tr("Layout: %1, proposed"))
                  .arg(briefName(layout->name)));
    m_original->setPlainText(given.original
                                 ? tr("Original: %1").arg(briefName(given.original->name))
                                 : tr("Add the original"));
    m_list->setPlainText(given.list ? tr("Tree: %1").arg(briefName(given.list->name))
                                    : tr("Add its tree…"));
    m_list->setVisible(given.file &&
                       (layout == nullptr ? given.list.has_value() : layout->hasTreeFile()));
}

void AssignmentPage::keyPressEvent(QKeyEvent* event)
{
    stepByArrowKey(m_assignment, *event);
}

} // namespace huffviz
