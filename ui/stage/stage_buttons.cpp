#include "ui/stage/stage_buttons.h"

#include "ui/widgets/button.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>

namespace huffviz {

StageButtons::StageButtons(AppState& state, const Appearance& appearance, QWidget* stage)
    : QWidget(stage), m_state(state), m_appearance(appearance),
      m_takeOther(new QAction(tr("&Take the other tree of a tie"), this)),
      m_other(new Button({}, appearance, Button::Look::Link)),
      m_chosen(new Label(appearance, type::caption)),
      m_reset(new Button(tr("Follow the rules"), appearance, Button::Look::Link)),
      m_fit(new Button(tr("Whole tree"), appearance, Button::Look::Link)),
      m_find(new QAction(tr("Fi&nd a symbol"), this)),
      m_findLink(new Button({}, appearance, Button::Look::Link)),
      m_finder(new LineField(appearance))
{
    makeFinder();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_other, m_chosen, m_reset, m_fit, m_findLink, m_finder}) {
        row->addWidget(widget);
    }
    m_takeOther->setShortcut(Qt::Key_T);
    m_other->setToolTip(
        tr("Take the other tree of this tie (T), or click any tree in a dashed ring"));
    m_reset->setToolTip(tr("Let the rules settle every tie and side"));
    m_fit->setToolTip(tr("Fit the tree to the stage (F)"));
    m_fit->hide();

    connect(m_takeOther, &QAction::triggered, this, [this] { m_state.takeInstead(nextRival()); });
    connect(m_other, &Button::clicked, m_takeOther, &QAction::trigger);
    connect(m_reset, &Button::clicked, this, [this] { m_state.setChoices({}); });
    connect(m_fit, &Button::clicked, this, &StageButtons::fitWanted);
    connect(&state, &AppState::stepChanged, this, &StageButtons::showStep);
    connect(&state, &AppState::modeChanged, this, &StageButtons::showStep);
    showStep();
}

void StageButtons::makeFinder()
{
    m_find->setShortcut(QKeySequence::Find);
    m_findLink->setAction(m_find);
    m_finder->setObjectName("finder");
    m_finder->setPlaceholderText(m_find->iconText());
    m_finder->setAccessibleName(m_find->iconText());
    m_finder->installEventFilter(this);
    m_finder->hide();
    m_appearance.follow(m_finder, [this](const Theme& theme) {
        m_finder->setFixedSize(theme.px(150), theme.px(28));
    });
    connect(m_find, &QAction::triggered, this, [this] {
        m_finder->clear();
        m_finder->show();
        m_finder->setFocus();
        m_finder->setVisible(m_finder->hasFocus()); // In a window behind another, it gets none.
        showStep();
    });
    connect(m_finder, &LineField::textEdited, &m_state, &AppState::find);
}

/// The field is there only while it has the keys.
bool StageButtons::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter) {
        parentWidget()->setFocus();
        return true;
    }
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        m_finder->hide();
        showStep();
    }
    return false;
}

void StageButtons::setZoomed(bool isZoomed)
{
    if (m_fit->isHidden() == isZoomed) {
        m_fit->setVisible(isZoomed);
        place();
    }
}

void StageButtons::place()
{
    layout()->invalidate();
    resize(sizeHint());
    const int inset = m_appearance.theme().px(measure::gap);
    move(parentWidget()->width() - width() - inset, inset);
}

/// They come in the order of their numbers, so that each has its turn however often one is taken.
NodeId StageButtons::nextRival() const
{
    if (m_state.isEmpty() || m_state.snapshot().rivals.empty()) {
        return noNode;
    }
    const NodeId taken = m_state.snapshot().build.taken.back();
    return std::ranges::min(m_state.snapshot().rivals, {},
                            [taken](NodeId node) { return std::pair(node < taken, node); });
}

void StageButtons::showStep()
{
    const NodeId rival = nextRival();
    m_takeOther->setEnabled(rival != noNode && m_state.mode() == Mode::Watch);
    m_other->setVisible(rival != noNode);
    if (rival != noNode) {
        const bool isLeaf = m_state.run().forest()[rival].isLeaf();
        m_other->setPlainText(isLeaf ? tr("Take %1 instead").arg(nameOfTree(m_state.run(), rival))
                                     : tr("Take the other tree instead"));
    }
    const bool showsChoices = !m_state.isEmpty() && !m_state.run().choices().isEmpty() &&
                              m_state.snapshot().build.isFinished;
    m_chosen->setVisible(showsChoices);
    m_reset->setVisible(showsChoices);
    constexpr int fewestToSearch = 27;
    m_find->setEnabled(!m_state.isEmpty() && m_state.mode() == Mode::Watch);
    m_findLink->setVisible(m_finder->isHidden() && !m_state.isEmpty() &&
                           m_state.snapshot().phase == Phase::Summary &&
                           m_state.run().alphabet().size() >= fewestToSearch);
    if (showsChoices) {
        m_chosen->setText(m_state.run().choices().areMatched ? tr("As in the book")
                                                             : tr("Your own choices"));
    }
    place();
}

} // namespace huffviz
