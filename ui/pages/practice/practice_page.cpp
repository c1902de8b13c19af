#include "ui/pages/practice/practice_page.h"

#include "core/input/whole_number.h"
#include "ui/export/worksheet_dialog.h"
#include "ui/scene/media/desk_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/form_field.h"
#include "ui/widgets/label.h"

#include <QKeyEvent>

namespace huffviz {

PracticePage::PracticePage(PracticeActivity& practice, LiveScene& live,
                           const Appearance& appearance)
    : m_practice(practice), m_desk(new DeskView(live, appearance, 300)),
      m_question(new Label({}, appearance, type::headline, &Theme::text)),
      m_answer(new LineField(appearance, measure::controlHeight, type::input)),
      m_check(
          makeButton(tr("Check"), appearance, this, [this] { submit(); }, Button::Look::Primary))
{
    m_question->setObjectName("question");
    m_answer->setObjectName("practiceAnswer");
    m_answer->setName(tr("Your answer"));
    QWidget* asking = rowOf(appearance, {{m_question, 1}, {m_answer, 0, 210}, {m_check}},
                            {measure::padding, 8, measure::padding, 0});
    m_desk->addHeader(columnOf(appearance, {{asking, 0, 52}}));
    arrange(this, Qt::Vertical, appearance, {{makeExerciseBar(appearance)}, {m_desk, 1}});

    connect(m_answer, &LineField::returnPressed, this, &PracticePage::submit);
    connect(m_desk, &DeskView::commanded, this, [this] { handOverKeys(); });
    live.follow(this, [this](Motion) { showPractice(); });
}

QWidget* PracticePage::makeExerciseBar(const Appearance& appearance)
{
    m_number = new FormField(tr("Exercise"), appearance, this, [this](const QString& text) {
        m_practice.startNumbered(wholeNumberIn(text, 0, largestSeed),
                                 m_practice.level().value_or(Level::Easy));
    });
    connect(m_number->field(), &LineField::returnPressed, this, qOverload<>(&QWidget::setFocus));
    const auto addSource = [&](const QString& name, const std::function<void()>& start) {
        m_sources.push_back(makeButton(name, appearance, this, [this, start] {
            start();
            handOverKeys();
        }));
    };
    for (const Level level : allLevels) {
        addSource(levelName(level),
                  [this, level] { m_practice.startNumbered(m_practice.number(), level); });
    }
    addSource(tr("My input"), [this] { m_practice.startOnInput(); });
    m_sources.back()->setToolTip(tr("Practise on the text or table that is in Watch"));

    std::vector<Part> parts{{m_number, 0, 170}};
    for (Button* source : m_sources) {
        parts.push_back({source});
    }
    Button* worksheet = makeButton(tr("Worksheet…"), appearance, this, [this, &appearance] {
        askForWorksheet(this, appearance, m_practice.number(),
                        m_practice.level().value_or(Level::Medium));
    });
    parts.insert(parts.end(), {{}, {m_desk->tools()}, {worksheet}});
    return rowOf(appearance, parts, {Card::inset, 0, 0, 0});
}

/// While Show me has the keys on its button, typing still goes to the answer.
void PracticePage::keyPressEvent(QKeyEvent* event)
{
    const QString text = event->text();
    if (m_answer->isVisible() && !text.isEmpty() && text.front().isLetterOrNumber()) {
        m_answer->setFocus();
        m_answer->insert(text);
    } else {
        event->ignore();
    }
}

void PracticePage::submit()
{
    if (!m_practice.answer(m_answer->text())) {
        m_answer->selectAll();
    }
    handOverKeys();
}

void PracticePage::showPractice()
{
    using enum Practice::Task;
    const Practice::Task task = m_practice.practice().task();
    const std::optional<Level> level = m_practice.level();
    const bool isTyped = task != Build && task != Done;
    // Not while a number is being typed, where 007 would turn into 7.
    if (!level || !m_number->problem().isEmpty() || m_number->text().isEmpty() ||
        m_number->text().toUInt() != m_practice.number()) {
        m_number->showText(level ? QString::number(m_practice.number()) : QString());
    }
    for (std::size_t index = 0; index < m_sources.size(); ++index) {
        m_sources[index]->showChecked(
            index == (level ? static_cast<std::size_t>(*level) : allLevels.size()));
    }
    const QString question = m_practice.practice().question();
    const bool isNew = question != m_question->text();
    if (isNew) {
        m_answer->clear();
    }
    m_question->setText(question);
    m_answer->setVisible(isTyped);
    m_check->setVisible(isTyped);
    const bool isSolving = m_practice.practice().shownStep() != nullptr;
    giveKeysTo(isTyped && !isSolving ? m_answer : m_desk->keyTarget(true));
    // The keys go along to the next question, unless they are the clicker's or another field's.
    if (isNew && m_desk->isAncestorOf(window()->focusWidget())) {
        handOverKeys();
    }
}

} // namespace huffviz
