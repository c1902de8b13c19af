#include "ui/scene/media/desk_view.h"

#include "ui/scene/panels/panel_view.h"
#include "ui/scene/panels/table_view.h"
#include "ui/scene/term_marks.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/scene/verdict_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/label.h"

#include <QBoxLayout>
#include <QShortcut>

namespace huffviz {

DeskView::DeskView(LiveScene& live, const Appearance& appearance, qreal sideWidth)
    : m_live(live), m_appearance(appearance), m_tree(new TreeView(live, appearance)),
      m_searchResult(new Label({}, appearance, type::strong, &Theme::text)),
      m_band(new VerdictView(appearance)), m_tools(rowOf(appearance, {})),
      m_side(columnOf(appearance, {}))
{
    QWidget* stage = cardOf(appearance, {{m_tree, 1}, {m_searchResult}, {m_band}});
    m_stage = static_cast<Card*>(stage)->column();
    arrange(this, Qt::Vertical, appearance,
            {{rowOf(appearance, {{stage, 1}, {m_side, 0, sideWidth}}), 1}});
    m_tools->setParent(this);
    m_tools->hide();
    new TermMarks(m_band, live);
    m_searchResult->setAlignment(Qt::AlignCenter);
    makeButtons();
    live.follow(this, [this](Motion motion) { showScene(motion); });
    connect(&appearance, &Appearance::changed, this, [this] {
        if (isVisible()) {
            showScene(Motion::None);
        }
    });
}

QWidget* DeskView::keyTarget(bool prefersButton) const
{
    const std::vector<Command> commands = m_live.activity().commands();
    const auto primary = std::ranges::find_if(commands, [](const Command& command) {
        return command.kind == Command::Kind::Primary && command.isShown;
    });
    if (prefersButton && primary != commands.end()) {
        return m_buttons[primary - commands.begin()];
    }
    return m_tree->isHidden() && !m_slots.empty() ? m_slots.begin()->second.view : m_tree;
}

void DeskView::addHeader(QWidget* header)
{
    m_stage->insertWidget(m_stage->indexOf(m_tree), header);
}

void DeskView::addSide(QWidget* card)
{
    static_cast<QBoxLayout*>(m_side->layout())->insertWidget(0, card, 1);
    m_hasOwnSide = true;
}

void DeskView::widenBand()
{
    m_stage->removeWidget(m_band);
    layout()->addWidget(new Card(m_appearance, m_band));
}

void DeskView::widenAllBelow()
{
    widenBand();
    m_hasWidePanels = true;
}

void DeskView::makeButtons()
{
    for (const Command& command : m_live.activity().commands()) {
        const auto run = [this, index = m_buttons.size()] {
            if (const Command now = m_live.activity().commands()[index];
                now.isShown && now.isEnabled) {
                const bool hadFocus = m_buttons[index]->hasFocus();
                now.run();
                // Qt would give the keys of a button that goes to whatever comes after it.
                if (hadFocus && isVisible() && m_buttons[index]->isHidden()) {
                    keyTarget(true)->setFocus();
                }
                emit commanded();
            }
        };
        Button* button = makeButton(command.text, m_appearance, this, run,
                                    command.kind == Command::Kind::Primary ? Button::Look::Primary
                                                                           : Button::Look::Framed);
        if (!command.key.isEmpty()) {
            // A button's own shortcut would lose a key that comes during its little animation.
            const QKeySequence key(command.key);
            connect(new QShortcut(key, button), &QShortcut::activated, button, &Button::click);
            button->setToolTip(key.toString(QKeySequence::NativeText));
        }
        if (command.kind == Command::Kind::Tool) {
            m_tools->layout()->addWidget(button);
        } else {
            m_band->addButton(button);
        }
        m_buttons.push_back(button);
    }
}

void DeskView::showScene(Motion motion)
{
    const Scene& scene = m_live.scene();
    for (const Panel& panel : scene.panels) {
        showPanel(panel, motion);
    }
    for (const auto& [id, slot] : m_slots) {
        slot.frame->setVisible(scene.panel(id) != nullptr);
    }
    m_side->setVisible(m_hasOwnSide ||
                       std::ranges::count(scene.panels, Panel::Place::Beside, &Panel::place) > 0);
    m_tree->setVisible(scene.tree || !scene.invitation.headline.isEmpty());
    m_searchResult->setText(scene.searchResult);
    m_searchResult->setVisible(!scene.searchResult.isEmpty());
    m_band->say(scene.narration, scene.tone);
    if (QWidget* card = m_band->parentWidget(); card->parentWidget() == this) {
        card->setVisible(scene.tree || !scene.narration.headline.isEmpty()); // Its own card.
    }
    showCommands();
}

void DeskView::addSlot(const Panel& panel, qreal height)
{
    const bool isTable = std::holds_alternative<TablePanel>(panel.content);
    const bool isBeside = panel.place == Panel::Place::Beside;
    QWidget* view = isTable ? static_cast<QWidget*>(new TableView(m_live, m_appearance))
                            : new PanelView(m_live, m_appearance);
    QWidget* frame = isBeside || m_hasWidePanels ? new Card(m_appearance, view) : view;
    auto* column = static_cast<QBoxLayout*>(isBeside          ? m_side->layout()
                                            : m_hasWidePanels ? layout()
                                                              : m_stage);
    column->insertWidget(isBeside          ? -1
                         : m_hasWidePanels ? column->count() - 1
                                           : m_stage->indexOf(m_band),
                         frame, height == 0 ? 1 : 0);
    if (isBeside && height > 0) { // Alone at the side, its card is taller than it.
        frame->layout()->setAlignment(view, Qt::AlignTop);
    }
    m_slots[panel.id] = {view, frame};
}

void DeskView::showPanel(const Panel& panel, Motion motion)
{
    const bool isTable = std::holds_alternative<TablePanel>(panel.content);
    const bool isBeside = panel.place == Panel::Place::Beside;
    // Under the tree, a strip that is clear without its title leaves that room to the tree.
    Panel shown = panel;
    shown.title = !isBeside && panel.isSelfEvident ? QString() : panel.title;
    const qreal height = wantedHeightOf(shown);
    if (!m_slots.contains(panel.id)) {
        addSlot(panel, height);
    }
    QWidget* view = m_slots[panel.id].view;
    if (height > 0) {
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        view->setFixedHeight(m_appearance.theme().px(height));
    }
    if (isTable) {
        static_cast<TableView*>(view)->showPanel(&panel);
    } else {
        static_cast<PanelView*>(view)->showPanel(shown, motion);
        view->setAccessibleName(panel.title);
    }
}

void DeskView::showCommands()
{
    const std::vector<Command> commands = m_live.activity().commands();
    for (std::size_t index = 0; index < commands.size(); ++index) {
        m_buttons[index]->setPlainText(commands[index].text);
        m_buttons[index]->setEnabled(commands[index].isEnabled);
        m_buttons[index]->setVisible(commands[index].isShown);
    }
    // The band's text ends where its buttons begin, so they must be in place before it is painted.
    m_band->layout()->activate();
    m_tools->setVisible(m_tools->parentWidget() != this && m_tools->layout()->count() > 0);
}

} // namespace huffviz
