#include "ui/pages/watch/watch_page.h"

#include "core/activities/watch/watch_scene.h"
#include "core/chapters/chapter_panels.h"
#include "ui/pages/input/input_bar.h"
#include "ui/pages/input/input_notes.h"
#include "ui/pages/input/weight_grid.h"
#include "ui/pages/watch/autoplay.h"
#include "ui/pages/watch/choice_buttons.h"
#include "ui/pages/watch/detail_panel.h"
#include "ui/pages/watch/transport_bar.h"
#include "ui/scene/narration_view.h"
#include "ui/scene/panels/panel_view.h"
#include "ui/scene/panels/table_view.h"
#include "ui/scene/tree/tree_controls.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/veil.h"

#include <QAction>
#include <QMenu>
#include <QSettings>
#include <QSplitter>

namespace huffviz {

namespace {

/// While the input is empty, it keeps its title.
QWidget* makeSideView(LiveScene& live, const Appearance& appearance, const QString& id,
                      const QString& title, qreal leastHeight)
{
    auto* view = new PanelView(live, appearance);
    view->setObjectName(id);
    appearance.follow(view,
                      [=](const Theme& theme) { view->setMinimumHeight(theme.px(leastHeight)); });
    live.follow(view, [=, &live](Motion motion) {
        const Panel* panel = live.scene().panel(id);
        view->showPanel(panel != nullptr ? *panel : Panel{id, title, WordsPanel()}, motion);
    });
    return new Card(appearance, view);
}

QWidget* makeCodeTable(LiveScene& live, const Appearance& appearance)
{
    auto* view = new TableView(live, appearance);
    view->setObjectName(codeTableId);
    live.follow(view, [view, &live](Motion) { view->showPanel(live.scene().panel(codeTableId)); });
    return new Card(appearance, view);
}

/// While the input has a fault, what is shown is about the one before it.
void fadeWhileStale(QWidget* widget, LiveScene& live, const Appearance& appearance)
{
    auto* veil = new Veil(widget, appearance, staleStrength);
    live.follow(widget, [veil, &live](Motion) { veil->setVisible(live.scene().isStale); });
}

/// The tree, beside the scene's panel for the stage if it has one.
QWidget* makeStage(TreeView* tree, LiveScene& live, const Appearance& appearance)
{
    auto* view = new PanelView(live, appearance);
    QWidget* row = rowOf(appearance, {{tree, 1}, {view, 1}}, {}, 0);
    live.follow(row, [=, &live](Motion motion) {
        const Scene& scene = live.scene();
        const auto panel = std::ranges::find(scene.panels, Panel::Place::Stage, &Panel::place);
        const bool hasPanel = panel != scene.panels.end();
        view->setVisible(hasPanel);
        // The tree is not hidden, because it would lose the keys.
        tree->setMaximumWidth(hasPanel && !scene.tree ? 0 : QWIDGETSIZE_MAX);
        if (hasPanel) {
            Panel untitled = *panel;
            untitled.title.clear();
            view->showPanel(untitled, motion);
            view->setAccessibleName(panel->title);
        }
    });
    fadeWhileStale(view, live, appearance);
    return row;
}

} // namespace

WatchPage::WatchPage(AppState& state, LiveScene& live, const Appearance& appearance,
                     const StepActions& steps, QAction* copyBits, const InputBar& bar)
    : m_appearance(appearance), m_stage(new TreeView(live, appearance)),
      m_detail(new DetailPanel(state.watch(), live, appearance, copyBits)),
      m_columns(new QSplitter(Qt::Horizontal)), m_main(new QSplitter(Qt::Vertical)),
      m_side(new QSplitter(Qt::Vertical))
{
    m_main->addWidget(makeStageRow(state, live, bar));
    m_stage->controls().addControl(makeChoiceButtons(state, appearance, steps.takeOther));
    startAutoplay(state, live, this);
    addPanel(m_main, m_detail, tr("&Heap, path and bits"));
    addPanel(m_side, makeSideView(live, appearance, panelId::algorithm, tr("Algorithm"), 140),
             tr("&Algorithm"));
    addPanel(m_side, makeCodeTable(live, appearance), tr("&Code table"));
    addPanel(m_side, makeSideView(live, appearance, figuresId, tr("Sizes"), 136), tr("&Sizes"));
    m_columns->addWidget(m_main);
    m_columns->addWidget(m_side);
    m_columns->setStretchFactor(0, 1);
    m_main->setStretchFactor(0, 1);
    m_side->setStretchFactor(1, 1);
    for (QSplitter* splitter : {m_columns, m_main, m_side}) {
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this] { m_isArrangedByUser = true; });
    }

    arrange(this, Qt::Vertical, appearance,
            {{m_columns, 1}, {makeTransportBar(state.watch().player(), appearance, steps), 0, 64}});
    appearance.follow(this, [this](const Theme& theme) {
        for (QSplitter* splitter : {m_columns, m_main, m_side}) {
            splitter->setHandleWidth(theme.px(measure::gap));
        }
        m_main->widget(0)->setMinimumHeight(theme.px(240));
        m_main->setMinimumWidth(theme.px(600));
        m_side->setMinimumWidth(theme.px(290));
    });

    for (int index = 0; index < m_side->count(); ++index) {
        fadeWhileStale(m_side->widget(index), live, appearance);
    }
    fadeWhileStale(m_detail, live, appearance);
    giveKeysTo(m_stage);
    connect(m_detail, &DetailPanel::finishedTyping, m_stage, qOverload<>(&QWidget::setFocus));
    connect(m_detail, &DetailPanel::wantedHeightChanged, this, &WatchPage::sharePanels);
}

QWidget* WatchPage::makeStageRow(AppState& state, LiveScene& live, const InputBar& bar)
{
    Document& document = state.document();
    auto* grid = new WeightGrid(document, m_appearance);
    QAction* gridToggle = bar.gridToggle();
    const auto showGrid = [&document, grid, gridToggle] {
        grid->setVisible(gridToggle->isChecked() && document.input().isTable());
    };
    connect(gridToggle, &QAction::toggled, grid, showGrid);
    connect(&document, &Document::inputChanged, grid, showGrid);
    grid->hide();
    auto* notes = new InputNotes(state, m_appearance, bar.readingMenu(), bar.previewAction());
    auto* narration = new NarrationView(live, m_appearance);
    fadeWhileStale(narration, live, m_appearance);
    QWidget* card =
        cardOf(m_appearance, {{notes}, {makeStage(m_stage, live, m_appearance), 1}, {narration}});
    return rowOf(m_appearance, {{grid, 0, 210}, {card, 1}});
}

void WatchPage::addPanel(QSplitter* column, QWidget* panel, const QString& name)
{
    column->addWidget(panel);
    auto* toggle = new QAction(name, this);
    toggle->setCheckable(true);
    toggle->setChecked(true);
    connect(toggle, &QAction::toggled, this, [this, panel](bool isShown) {
        panel->setVisible(isShown);
        bool sideHasPanel = false;
        for (int index = 0; index < m_side->count(); ++index) {
            sideHasPanel = sideHasPanel || !m_side->widget(index)->isHidden();
        }
        m_side->setVisible(sideHasPanel);
    });
    m_toggles << toggle;
}

void WatchPage::saveLayout(QSettings& settings) const
{
    QVariantList shown;
    for (const QAction* toggle : m_toggles) {
        shown << toggle->isChecked();
    }
    settings.setValue("layout/panels", shown);
    settings.setValue("layout/dividers",
                      m_isArrangedByUser ? QVariantList{m_columns->saveState(), m_main->saveState(),
                                                        m_side->saveState()}
                                         : QVariantList());
}

void WatchPage::restoreLayout(const QSettings& settings)
{
    const QVariantList shown = settings.value("layout/panels").toList();
    for (qsizetype index = 0; index < m_toggles.size(); ++index) {
        m_toggles[index]->setChecked(shown.value(index, true).toBool());
    }
    const QVariantList dividers = settings.value("layout/dividers").toList();
    m_isArrangedByUser = m_columns->restoreState(dividers.value(0).toByteArray()) &&
                         m_main->restoreState(dividers.value(1).toByteArray()) &&
                         m_side->restoreState(dividers.value(2).toByteArray());
}

void WatchPage::resetLayout()
{
    for (QAction* toggle : std::as_const(m_toggles)) {
        toggle->setChecked(true);
    }
    m_isArrangedByUser = false;
    sharePanels();
}

void WatchPage::offerOnTable(QAction* action)
{
    auto* table = findChild<TableView*>(codeTableId);
    auto* menu = new QMenu(table);
    menu->addAction(action);
    table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table, &QWidget::customContextMenuRequested, menu,
            [table, menu](QPoint at) { menu->popup(table->viewport()->mapToGlobal(at)); });
}

void WatchPage::resizeEvent(QResizeEvent* /*event*/)
{
    sharePanels();
}

void WatchPage::sharePanels()
{
    if (m_isArrangedByUser) {
        return;
    }
    const Theme& theme = m_appearance.theme();
    const int gap = theme.px(measure::gap);
    const int side = theme.px(measure::sideWidth);
    const int strip = theme.px(measure::stripHeight);
    const int height = m_columns->height();
    // In a low window, the algorithm gives some of its room to the code table.
    const int roomForBoth = height - 2 * gap - strip;
    const int algorithm = std::min(std::clamp(height * 33 / 100, theme.px(186), theme.px(236)),
                                   std::max(theme.px(156), roomForBoth - theme.px(186)));
    m_columns->setSizes({m_columns->width() - gap - side, side});
    const int detail =
        std::max(strip, std::min(theme.px(m_detail->wantedHeight()), height * 48 / 100));
    m_main->setSizes({height - gap - detail, detail});
    m_side->setSizes({algorithm, roomForBoth - algorithm, strip});
}

} // namespace huffviz
