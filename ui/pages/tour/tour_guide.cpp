#include "ui/pages/tour/tour_guide.h"

#include "ui/scene/term_marks.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/paragraph.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

namespace huffviz {
namespace {

constexpr TextStyle guideText = type::detail.sized(17);
constexpr TextStyle guideQuestion = type::strong.sized(17);
constexpr qreal guideMargin = 18;

} // namespace

TourGuide::TourGuide(Tour& tour, LiveScene& live, const Appearance& appearance)
    : Card(appearance), m_tour(tour), m_appearance(appearance),
      m_place(new Label({}, appearance, type::title)), m_scroller(new QScrollArea),
      m_title(new Paragraph(appearance, type::headline)),
      m_body(new Paragraph(appearance, guideText)),
      m_question(new Paragraph(appearance, guideQuestion)),
      m_answerBox(columnOf(appearance, {}, {}, 6)),
      m_field(new LineField(appearance, measure::controlHeight, type::input)),
      m_reply(new Paragraph(appearance, type::detail.sized(16)))
{
    Button* leave = makeLink(tr("Leave the tour"), appearance, this, &TourGuide::leaveWanted);
    leave->setToolTip(tr("You can go on from here later, in the Help menu (Esc)"));
    m_scroller->setWidget(makeWords(live));
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroller->setBackgroundRole(QPalette::Base);
    column()->addWidget(rowOf(appearance, {{m_place, 1}, {leave}}, {guideMargin, 8, 8, 4}));
    column()->addWidget(m_scroller, 1);
    column()->addWidget(makeCommandRow());

    // In a small window, a reply would come up below the edge.
    QScrollBar* bar = m_scroller->verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, this,
            [this, bar] { bar->setValue(m_reply->isHidden() ? 0 : bar->maximum()); });
    connect(&tour, &Tour::stopChanged, this, &TourGuide::showStop);
    connect(&tour, &Activity::changed, this, &TourGuide::showState);
    showStop();
}

QWidget* TourGuide::makeWords(const LiveScene& live)
{
    m_place->setObjectName("tourPlace");
    m_title->setObjectName("tourTitle");
    m_reply->setObjectName("tourReply");
    m_field->setObjectName("tourText");
    m_field->setName(tr("Your text"));
    connect(m_field, &LineField::textEdited, &m_tour, &Tour::type);
    for (Paragraph* words : {m_body, m_question, m_reply}) {
        new TermMarks(words, live);
    }
    return columnOf(m_appearance,
                    {{m_title}, {m_body}, {m_question}, {m_answerBox}, {m_field}, {m_reply}, {}},
                    {guideMargin, 0, guideMargin, 0}, 12);
}

QWidget* TourGuide::makeCommandRow()
{
    for (const Tour::CommandIndex index : {Tour::Back, Tour::Skip, Tour::Aside, Tour::Onward}) {
        m_commands.push_back(makeButton(
            {}, m_appearance, this, [this, index] { run(index); },
            index == Tour::Onward ? Button::Look::Primary : Button::Look::Link));
    }
    m_commands.back()->reserveWidthFor({Tour::tr("Watch it")});
    return rowOf(m_appearance,
                 {{m_commands[Tour::Back]},
                  {},
                  {m_commands[Tour::Aside]},
                  {m_commands[Tour::Skip]},
                  {m_commands[Tour::Onward]}},
                 {10, 8, guideMargin, 12}, 4);
}

void TourGuide::focusAnswers()
{
    const auto open = std::ranges::find_if(
        m_answers, [](const Button* button) { return button->isVisible() && button->isEnabled(); });
    if (open != m_answers.end() && !m_tour.isSolved()) {
        (*open)->setFocus(Qt::TabFocusReason);
    }
}

void TourGuide::run(Tour::CommandIndex command)
{
    if (const Command now = m_tour.commands()[command]; now.isShown && now.isEnabled) {
        now.run();
        emit acted();
    }
}

void TourGuide::showStop()
{
    const Slide& stop = m_tour.stop();
    m_place->setText(tr("Stop %1 of %2").arg(m_tour.index() + 1).arg(m_tour.count()));
    m_title->say(stop.heading());
    m_body->say(stop.body);
    m_question->say(stop.question);
    m_field->clear();
    m_field->setVisible(stop.asksForText);
    m_scroller->verticalScrollBar()->setValue(0);
    showAnswers();
    showState();
}

/// Short answers stand side by side.
void TourGuide::showAnswers()
{
    constexpr qsizetype longestInARow = 30;
    const std::vector<Answer>& answers = m_tour.stop().answers;
    auto* layout = static_cast<QBoxLayout*>(m_answerBox->layout());
    while (m_answers.size() < answers.size()) {
        Button* button =
            makeButton({}, m_appearance, this, [this, index = static_cast<int>(m_answers.size())] {
                emit
                acted(); // Before the button is disabled, and hands the keys to just any other.
                m_tour.answer(index);
            });
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        layout->addWidget(button);
        setTabOrder(m_answers.empty() ? static_cast<QWidget*>(m_field) : m_answers.back(), button);
        m_answers.push_back(button);
    }
    qsizetype longest = 0;
    for (std::size_t index = 0; index < m_answers.size(); ++index) {
        m_answers[index]->setVisible(index < answers.size());
        m_answers[index]->setPlainText(index < answers.size() ? answers[index].text : QString());
        longest = std::max(longest, m_answers[index]->text().size());
    }
    layout->setDirection(longest * std::ssize(answers) <= longestInARow ? QBoxLayout::LeftToRight
                                                                        : QBoxLayout::TopToBottom);
    m_answerBox->setVisible(!answers.empty());
}

void TourGuide::showState()
{
    const std::vector<int>& tried = m_tour.tried();
    for (int index = 0; index < std::ssize(m_answers); ++index) {
        const bool isRight = m_tour.isSolved() && !tried.empty() && tried.back() == index;
        m_answers[index]->showChecked(isRight);
        m_answers[index]->setEnabled(isRight ||
                                     (!m_tour.isSolved() && std::ranges::count(tried, index) == 0));
    }
    const std::vector<Command> commands = m_tour.commands();
    for (std::size_t index = 0; index < commands.size(); ++index) {
        m_commands[index]->setPlainText(commands[index].text);
        m_commands[index]->setEnabled(commands[index].isEnabled);
        m_commands[index]->setVisible(commands[index].isShown);
    }
    const auto [reply, tone] = m_tour.reply();
    const bool isNew = reply != m_reply->text() && !reply.isEmpty();
    m_reply->say(reply, tone == Tone::Right ? &Theme::rightSoft : &Theme::hotSoft);
    if (isNew) {
        QAccessibleEvent alert(m_reply, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

} // namespace huffviz
