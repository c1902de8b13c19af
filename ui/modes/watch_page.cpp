#include "ui/modes/watch_page.h"

#include "ui/panels/code_table.h"
#include "ui/panels/detail_panel.h"
#include "ui/panels/figures_view.h"
#include "ui/panels/input_bar.h"
#include "ui/panels/narration_view.h"
#include "ui/panels/pseudocode_view.h"
#include "ui/panels/transport_bar.h"
#include "ui/stage/stage_view.h"
#include "ui/widgets/notice.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>

namespace huffviz {

WatchPage::WatchPage(AppState& state, Appearance& appearance, const StepActions& steps,
                     QAction* copyBits)
    : m_appearance(appearance), m_stage(new StageView(state, appearance)),
      m_inputBar(new InputBar(state, appearance, this)), m_columns(new QSplitter(Qt::Horizontal)),
      m_main(new QSplitter(Qt::Vertical)), m_side(new QSplitter(Qt::Vertical))
{
    auto* detail = new DetailPanel(state, appearance, copyBits);
    m_main->addWidget(makeStageCard(state));
    addPanel(m_main, detail, tr("&Heap, path and bits"));
    addPanel(m_side, new Card(appearance, new PseudocodeView(state, appearance)), tr("&Algorithm"));
    addPanel(m_side, new Card(appearance, new CodeTable(state, appearance)), tr("&Code table"));
    addPanel(m_side, new Card(appearance, new FiguresView(state, appearance)), tr("&Sizes"));
    m_columns->addWidget(m_main);
    m_columns->addWidget(m_side);
    m_columns->setStretchFactor(0, 1);
    m_main->setStretchFactor(0, 1);
    m_side->setStretchFactor(1, 1);
    for (QSplitter* splitter : {m_columns, m_main, m_side}) {
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this] { m_isArrangedByUser = true; });
    }

    auto* column = new QVBoxLayout(this);
    column->addWidget(m_inputBar);
    column->addWidget(m_columns, 1);
    column->addWidget(new TransportBar(state, appearance, steps));
    appearance.follow(this, [this, column](const Theme& theme) {
        const int gap = theme.px(measure::gap);
        column->setContentsMargins(theme.px(14), theme.px(2), theme.px(14), theme.px(12));
        column->setSpacing(gap);
        for (QSplitter* splitter : {m_columns, m_main, m_side}) {
            splitter->setHandleWidth(gap);
        }
        m_main->setMinimumWidth(theme.px(600));
        m_side->setMinimumWidth(theme.px(290));
    });

    // A click on anything but a field hands the keys to the stage.
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(m_stage);
    connect(m_inputBar, &InputBar::finishedTyping, m_stage, qOverload<>(&QWidget::setFocus));
    connect(detail, &DetailPanel::finishedTyping, m_stage, qOverload<>(&QWidget::setFocus));
}

QWidget* WatchPage::makeStageCard(AppState& state)
{
    auto* notes = new Notice(Notice::Kind::Note, m_appearance);
    notes->setObjectName("notes");
    auto* card = new Card(m_appearance, notes);
    card->column()->addWidget(m_stage, 1);
    card->column()->addWidget(new NarrationView(state, m_appearance));
    m_appearance.follow(card,
                        [card](const Theme& theme) { card->setMinimumHeight(theme.px(240)); });

    const auto showNotes = [&state, notes] {
        notes->say(state.isEmpty() ? QString() : state.run().alphabet().notes.join(u' '));
    };
    showNotes();
    connect(&state, &AppState::runChanged, notes, showNotes);
    return card;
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

void WatchPage::resizeEvent(QResizeEvent* /*event*/)
{
    if (!m_isArrangedByUser) {
        sharePanels();
    }
}

void WatchPage::sharePanels()
{
    const Theme& theme = m_appearance.theme();
    const int gap = theme.px(measure::gap);
    const int side = theme.px(measure::sideWidth);
    const int strip = theme.px(measure::stripHeight);
    const int height = m_columns->height();
    const int algorithm = std::clamp(height * 33 / 100, theme.px(186), theme.px(236));
    m_columns->setSizes({m_columns->width() - gap - side, side});
    m_main->setSizes({height - gap - strip, strip});
    m_side->setSizes({algorithm, height - 2 * gap - algorithm - strip, strip});
}

} // namespace huffviz
