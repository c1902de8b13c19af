#include "ui/pages/watch/detail_panel.h"

#include "ui/panels/columns_view.h"
#include "ui/panels/phase_strip.h"
#include "ui/widgets/button.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"

#include <QAction>
#include <QBoxLayout>

namespace huffviz {

DetailPanel::DetailPanel(AppState& state, const Appearance& appearance, QAction* copyBits)
    : Card(appearance), m_state(state), m_header(new QWidget),
      m_title(new Label(appearance, type::title)), m_trial(new LineField(appearance)),
      m_switch(new Button({}, appearance, Button::Look::Link)),
      m_copy(new Button(tr("Copy bits"), appearance, Button::Look::Link)),
      m_strip(new PhaseStrip(state, appearance))
{
    buildHeader(appearance, copyBits);
    column()->addWidget(m_header);
    column()->addWidget(m_strip, 1);
    appearance.follow(this, [this](const Theme& theme) { setMinimumHeight(theme.px(130)); });

    connect(m_trial, &QLineEdit::textEdited, this, [this](const QString& text) {
        isDecoding() ? m_state.tryBits(text) : m_state.tryMessage(text);
    });
    connect(m_trial, &QLineEdit::returnPressed, this, [this] {
        m_state.player().playFrom(
            m_state.timeline().firstStep(isDecoding() ? Phase::Decode : Phase::Encode));
        emit finishedTyping();
    });
    connect(m_switch, &Button::clicked, m_strip, &PhaseStrip::switchSummary);
    connect(m_strip, &PhaseStrip::shown, this, &DetailPanel::showStep);
    connect(&state, &AppState::inputChanged, this, &DetailPanel::showTrial);
    showStep();
}

void DetailPanel::buildHeader(const Appearance& appearance, QAction* copyBits)
{
    m_trial->setObjectName("trial");
    m_switch->reserveWidthFor({tr("Show the working"), tr("Show the bits")});
    m_copy->reserveWidthFor({tr("Copy bits"), tr("Copied")});

    auto* restoreCopy = new QTimer(this);
    restoreCopy->setSingleShot(true);
    connect(restoreCopy, &QTimer::timeout, this, [this] { m_copy->setText(copyText()); });
    connect(copyBits, &QAction::enabledChanged, m_copy, &Button::setEnabled);
    connect(m_copy, &Button::clicked, copyBits, &QAction::trigger);
    connect(copyBits, &QAction::triggered, this, [this, restoreCopy] {
        m_copy->setText(tr("Copied"));
        restoreCopy->start(duration::confirmation);
    });

    auto* row = new QHBoxLayout(m_header);
    row->addWidget(m_title, 1);
    row->addWidget(m_trial, 1);
    row->addWidget(m_switch);
    row->addWidget(m_copy);
    appearance.follow(this, [this, row](const Theme& theme) {
        row->setContentsMargins(theme.px(Canvas::padding), 0, theme.px(4), 0);
        row->setSpacing(theme.px(measure::gap));
        m_header->setFixedHeight(theme.px(measure::headerHeight));
        m_trial->setFixedHeight(theme.px(28));
        m_trial->setMinimumWidth(theme.px(150));
        m_trial->setMaximumWidth(theme.px(230));
    });
}

bool DetailPanel::isDecoding() const
{
    return !m_state.isEmpty() && m_state.snapshot().phase == Phase::Decode;
}

void DetailPanel::showStep()
{
    const Phase phase = m_state.isEmpty() ? Phase::Count : m_state.snapshot().phase;
    using Content = PhaseStrip::Content;
    const PhaseStrip::Content page = m_strip->content();
    const bool showsBits = page == Content::Message && phase >= Phase::Encode;
    if (m_trial->hasFocus() && !showsBits) {
        emit finishedTyping();
    }
    m_header->setVisible(page == Content::Message || page == Content::Working);
    m_trial->setVisible(showsBits);
    m_copy->setVisible(showsBits && phase != Phase::Decode);
    m_switch->setVisible(phase == Phase::Summary);
    const bool isBinary = m_state.rules().radix == 2;
    m_copy->setText(copyText());
    m_switch->setText(page != Content::Working ? tr("Show the working")
                      : isBinary               ? tr("Show the bits")
                                               : tr("Show the digits"));
    if (page == Content::Working) {
        m_title->setText(
            tr("Worked out: p is a symbol’s probability, ℓ the length of its code word"));
    } else if (!showsBits) {
        m_title->setText(tr("Message"));
    } else if (phase == Phase::Decode) {
        m_title->setText(isBinary ? tr("Bits and their message") : tr("Digits and their message"));
    } else {
        const Timeline& timeline = m_state.timeline();
        m_title->setText(timeline.trial().message     ? tr("Your other message, encoded")
                         : timeline.isSampleMessage() ? tr("A sample message, encoded")
                                                      : tr("The message, encoded"));
    }
    showTrial();

    const bool showsColumns = page == Content::Columns;
    const qreal height =
        std::max(measure::stripHeight, showsColumns ? ColumnsView::heightFor(m_state.run()) : 0);
    if (std::exchange(m_wantedHeight, height) != height) {
        emit wantedHeightChanged();
    }
}

QString DetailPanel::copyText() const
{
    return m_state.rules().radix == 2 ? tr("Copy bits") : tr("Copy digits");
}

void DetailPanel::showTrial()
{
    const TrialText& trial = isDecoding() ? m_state.trialBits() : m_state.trialMessage();
    if (m_trial->text() != trial.text) {
        m_trial->setText(trial.text);
    }
    m_trial->setPlaceholderText(!isDecoding()                ? tr("Try another message")
                                : m_state.rules().radix == 2 ? tr("Try other bits")
                                                             : tr("Try other digits"));
    m_trial->setAccessibleName(m_trial->placeholderText());
    m_trial->setFaulty(!trial.problem.isEmpty());
}

} // namespace huffviz
