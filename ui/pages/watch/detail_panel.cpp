#include "ui/pages/watch/detail_panel.h"

#include "core/chapters/chapter_panels.h"
#include "ui/pages/watch/decoder_controls.h"
#include "ui/scene/panels/panel_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QTimer>

namespace huffviz {

DetailPanel::DetailPanel(WatchActivity& watch, LiveScene& live, const Appearance& appearance,
                         QAction* copyBits)
    : Card(appearance), m_watch(watch), m_header(new QWidget),
      m_title(new Label({}, appearance, type::title)), m_trial(new LineField(appearance, 28)),
      m_plainBits(makeLink({}, appearance, this, [this] { m_watch.switchPlainBits(); })),
      m_back(makeLink({}, appearance, this, [this] { m_watch.showInSummary(SummaryView::Bits); })),
      m_calculations(new Button(tr("Calculations"), appearance, Button::Look::Link)),
      m_copy(makeLink({}, appearance, copyBits, &QAction::trigger)),
      m_decoder(makeDecoderControls(watch, appearance)), m_view(new PanelView(live, appearance)),
      m_lowView(new PanelView(live, appearance)), m_appearance(appearance)
{
    buildHeader(appearance, copyBits);
    column()->addWidget(m_header);
    column()->addWidget(m_view, 1);
    column()->addWidget(m_lowView);
    m_lowView->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    connect(m_trial, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (m_triesBits) {
            m_watch.tryBits(text);
        } else {
            m_watch.tryMessage(text);
        }
    });
    connect(m_trial, &QLineEdit::returnPressed, this, [this] {
        m_watch.playTrial(m_triesBits ? Phase::Decode : Phase::Encode);
        emit finishedTyping();
    });

    onKey(m_trial, this, isEscape, [this] { emit finishedTyping(); });

    live.follow(this, [this, &live](Motion motion) { showScene(live.scene(), motion); });
    connect(&appearance, &Appearance::changed, this, [this, &live] {
        if (m_lowView->isVisible()) {
            showScene(live.scene(), Motion::None);
        }
    });
}

void DetailPanel::buildHeader(const Appearance& appearance, QAction* copyBits)
{
    m_trial->setObjectName("trial");
    m_calculations->setMenu(makeCalculationsMenu());
    m_copy->reserveWidthFor({tr("Copy bits"), tr("Copied")});

    auto* restoreCopy = new QTimer(this);
    restoreCopy->setSingleShot(true);
    connect(restoreCopy, &QTimer::timeout, this, [this] { m_copy->setText(copyText()); });
    connect(copyBits, &QAction::enabledChanged, m_copy, &Button::setEnabled);

    connect(copyBits, &QAction::triggered, this, [this, restoreCopy] {
        m_copy->setText(tr("Copied"));
        restoreCopy->start(duration::confirmation);
    });

    arrange(m_header, Qt::Horizontal, appearance,
            {{m_title, 1},
             {m_trial, 1},
             {m_plainBits},
             {m_back},
             {m_calculations},
             {m_copy},
             {m_decoder}},
            {measure::inset, 0, 4, 0});
    appearance.follow(this, [this](const Theme& theme) {
        setMinimumHeight(theme.px(130));
        m_header->setFixedHeight(theme.px(measure::headerHeight));

        m_trial->setMinimumWidth(theme.px(150));
        m_trial->setMaximumWidth(theme.px(230));
    });
}

QMenu* DetailPanel::makeCalculationsMenu()
{
    auto* menu = new QMenu(this);
    QAction* saving =
        menu->addAction({}, this, [this] { m_watch.showInSummary(SummaryView::Saving); });
    QAction* working =
        menu->addAction(tr("Average length and entropy\nWith efficiency and variance"), this,
                        [this] { m_watch.showInSummary(SummaryView::Working); });
    // The button asks for the menu's size before the menu is about to show.
    connect(m_calculations, &Button::pressed, menu, [=, this] {
        saving->setText(m_isBinary ? tr("Bits saved\nWith the percentage and the ratio")
                                   : tr("Digits saved\nWith the percentage and the ratio"));
        saving->setVisible(m_watch.timeline().messages().hasSize());
        working->setVisible(!m_watch.run().isGiven());
    });
    return menu;
}

void DetailPanel::showScene(const Scene& scene, Motion motion)
{
    const auto below = std::ranges::find(scene.panels, Panel::Place::Below, &Panel::place);
    Panel panel = below == scene.panels.end() ? Panel{.content = WordsPanel()} : *below;
    m_showsWorking = std::holds_alternative<Working>(panel.content);
    m_showsSaving = panel.id == savingId;
    showControls();
    // Beside controls, the title is the header's.
    m_title->setText(panel.title);
    panel.title = m_header->isHidden() ? panel.title : QString();
    m_view->showPanel(panel, motion);
    m_view->setAccessibleName(m_title->text());

    const qreal height =
        std::max(measure::stripHeight, wantedHeightOf(panel) +
                                           showLowPanel(scene, panel.id, motion) + 2 * Card::inset +
                                           (m_header->isHidden() ? 0 : measure::headerHeight));
    if (std::exchange(m_wantedHeight, height) != height) {
        emit wantedHeightChanged();
    }
}

/// Returns its height.
qreal DetailPanel::showLowPanel(const Scene& scene, const QString& firstId, Motion motion)
{
    // On a slide the sizes may stand below too, but here they have a card of their own.
    const auto low = std::ranges::find_if(scene.panels, [&](const Panel& panel) {
        return panel.place == Panel::Place::Below && panel.id != firstId && panel.id != figuresId;
    });
    m_lowView->setVisible(low != scene.panels.end());
    if (low == scene.panels.end()) {
        return 0;
    }
    Panel untitled = *low;
    untitled.title.clear();
    const qreal height = wantedHeightOf(untitled);
    m_lowView->setFixedHeight(m_appearance.theme().px(height));
    m_lowView->showPanel(untitled, motion);
    m_lowView->setAccessibleName(low->title);
    return height;
}

void DetailPanel::showControls()
{
    using enum Chapter::Controls::Field;
    const Chapter::Controls controls =
        m_watch.isEmpty() ? Chapter::Controls()
                          : m_watch.timeline().chapterAt(m_watch.player().step()).controls();
    const bool showsBits = controls.field != None && !m_showsWorking;
    m_triesBits = controls.field == Bits;
    m_isBinary = m_watch.isEmpty() || m_watch.run().radix() == 2;
    if (m_trial->hasFocus() && !showsBits) {
        emit finishedTyping();
    }
    m_header->setVisible(controls.field != None);
    m_trial->setVisible(showsBits);
    m_copy->setVisible(showsBits && controls.copiesBits);
    m_copy->setText(copyText());
    m_decoder->setVisible(controls.choosesDecoder);
    m_calculations->setVisible(
        controls.hasViews && (m_watch.timeline().messages().hasSize() || !m_watch.run().isGiven()));
    m_plainBits->setVisible(controls.hasViews && m_showsSaving);
    m_plainBits->setText(m_showsSaving && m_watch.run().rules().plainBits == 8
                             ? tr("Against 7-bit ASCII")
                             : tr("Against 8 bits"));
    m_back->setVisible(controls.hasViews && m_showsWorking);
    m_back->setText(m_isBinary ? tr("Show the bits") : tr("Show the digits"));

    const TrialText& trial = m_triesBits ? m_watch.trials().bits : m_watch.trials().message;
    m_trial->showText(trial.text);
    m_trial->setName(!m_triesBits ? (m_watch.isEmpty() || !m_watch.run().isGiven()
                                         ? tr("Try another message")
                                         : tr("Type a message"))
                     : m_isBinary ? tr("Try other bits")
                                  : tr("Try other digits"));

    m_trial->setFaulty(!trial.problem.isEmpty());
}

QString DetailPanel::copyText() const
{
    return m_isBinary ? tr("Copy bits") : tr("Copy digits");
}

} // namespace huffviz
