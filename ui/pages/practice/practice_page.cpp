#include "ui/pages/practice/practice_page.h"

#include "core/input/whole_number.h"
#include "ui/export/worksheet_dialog.h"
#include "ui/panels/score_view.h"
#include "ui/scene/verdict_view.h"
#include "ui/stage/tree_board.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/form_field.h"
#include "ui/widgets/label.h"

#include <QRandomGenerator>
#include <QShortcut>

namespace huffviz {

PracticePage::PracticePage(const AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance), m_board(new TreeBoard(appearance)),
      m_question(new Label(appearance, type::headline, &Theme::text)),
      m_answer(new LineField(appearance)), m_response(new VerdictView(appearance)),
      m_score(new ScoreView(m_practice, appearance))
{
    QWidget* bar = makeExerciseBar();
    QWidget* main =
        rowOf(appearance, {{makeStageCard(), 1}, {cardOf(appearance, {{m_score}}), 0, 300}});
    arrange(this, Qt::Vertical, appearance, {{bar}, {main, 1}});
    m_number->showText(QString::number(m_seed));
    startNumbered();
    connect(&state, &AppState::modeChanged, this, &PracticePage::showPractice);
}

Fields PracticePage::fields() const
{
    if (!m_level) {
        return {};
    }
    return {{"exercise", QString::number(m_seed)},
            {"level", QString::fromStdString(nameIn(names::levels(), *m_level))}};
}

void PracticePage::restore(const Fields& fields)
{
    if (fields.contains("exercise")) {
        m_level = valueIn(names::levels(), fields.value("level").toStdString());
        m_number->enter(fields.value("exercise"));
    } else {
        startOnInput();
    }
}

QWidget* PracticePage::makeExerciseBar()
{
    m_number = new FormField(tr("Exercise"), m_appearance, this, [this](const QString& text) {
        m_seed = wholeNumberIn(text, 0, largestSeed);
        m_level = m_level.value_or(Level::Easy);
        startNumbered();
    });
    connect(m_number->field(), &LineField::returnPressed, this, qOverload<>(&QWidget::setFocus));
    std::vector<Part> parts{{m_number, 0, 170}};
    for (const Level level : allLevels) {
        m_sources.push_back(makeButton(levelName(level), m_appearance, this, [this, level] {
            m_level = level;
            m_number->showText(QString::number(m_seed));
            startNumbered();
            handOverKeys();
        }));
    }
    m_sources.push_back(makeButton(tr("My input"), m_appearance, this, [this] { startOnInput(); }));
    m_sources.back()->setToolTip(tr("Practise on the text or table that is in Watch"));
    for (Button* source : m_sources) {
        source->setCheckable(true);
        parts.push_back({source});
    }
    parts.push_back({});
    parts.push_back({makeButton(tr("Start over"), m_appearance, this, [this] {
        start(m_practice->exercise());
        handOverKeys();
    })});
    parts.push_back({makeButton(tr("Another"), m_appearance, this, [this] { startAnother(); })});
    parts.push_back({makeButton(tr("Worksheet…"), m_appearance, this, [this] {
        askForWorksheet(this, m_appearance, m_seed, m_level.value_or(Level::Medium));
    })});
    return rowOf(m_appearance, parts, {Card::inset, 0, 0, 0});
}

QWidget* PracticePage::makeStageCard()
{
    const auto submit = [this] {
        act([this](Practice& practice) {
            if (!practice.answer(m_answer->text())) {
                m_answer->selectAll();
            }
        });
    };
    const auto helpButton = [this](const QString& text, void (Practice::*help)(),
                                   const QKeySequence& key) {
        Button* button = makeButton(text, m_appearance, this, [this, help] { act(help); });
        // A button's own shortcut would lose a key that comes during its little animation.
        connect(new QShortcut(key, button), &QShortcut::activated, button, &Button::click);
        button->setToolTip(key.toString(QKeySequence::NativeText));
        m_response->addButton(button);
        return button;
    };
    m_check = makeButton(tr("Check"), m_appearance, this, submit, Button::Look::Primary);
    m_again = helpButton(tr("Try again"), &Practice::tryAgain, Qt::Key_F4);
    m_hint = helpButton(tr("Hint"), &Practice::hint, Qt::Key_F2);
    m_showMe = helpButton(tr("Show me"), &Practice::showMe, Qt::Key_F3);
    m_next = makeButton(
        tr("Next exercise"), m_appearance, this, [this] { startAnother(); }, Button::Look::Primary);
    m_response->addButton(m_next);

    m_question->setObjectName("question");
    m_answer->setObjectName("practiceAnswer");
    m_answer->setAccessibleName(tr("Your answer"));
    m_answer->setPlaceholderText(m_answer->accessibleName());
    m_appearance.follow(m_answer, [this](const Theme& theme) {
        m_answer->setFont(theme.font(type::input));
        m_answer->setFixedHeight(theme.px(measure::controlHeight));
    });
    connect(m_answer, &LineField::returnPressed, this, submit);
    connect(m_board, &TreeBoard::picked, this,
            [this](NodeId tree) { act([tree](Practice& practice) { practice.pick(tree); }); });
    connect(m_board, &TreeBoard::paired, this, [this](NodeId left, NodeId right) {
        act([=](Practice& practice) {
            practice.tryAgain();
            practice.pick(left);
            if (practice.tone() != Tone::Wrong) {
                practice.pick(right);
            }
        });
    });
    QWidget* asking = rowOf(m_appearance, {{m_question, 1}, {m_answer, 0, 210}, {m_check}},
                            {measure::padding, 8, measure::padding, 0});
    return cardOf(m_appearance, {{asking, 0, 52}, {m_board, 1}, {m_response}});
}

void PracticePage::startNumbered()
{
    start(numberedExercise(m_seed, shapeOf(m_level.value_or(Level::Easy))));
}

void PracticePage::startOnInput()
{
    try {
        Exercise exercise = exerciseOn(m_state.isEmpty() ? Alphabet() : m_state.run().alphabet());
        m_level.reset();
        m_number->showText({});
        start(std::move(exercise));
        handOverKeys();
    } catch (const InputError& error) {
        showPractice();
        m_response->say({tr("Your input makes no exercise."), error.message()}, Tone::Wrong);
    }
}

void PracticePage::startAnother()
{
    m_number->enter(QString::number(QRandomGenerator::global()->bounded(1000, 10'000)));
    handOverKeys();
}

void PracticePage::start(Exercise exercise)
{
    m_practice = std::make_unique<Practice>(std::move(exercise), m_state.rules().leftBit);
    m_answer->clear();
    showPractice();
}

void PracticePage::act(const std::function<void(Practice&)>& change)
{
    const QString question = m_practice->question();
    change(*m_practice);
    if (m_practice->question() != question) {
        m_answer->clear();
    }
    showPractice();
    handOverKeys();
}

void PracticePage::showPractice()
{
    using enum Practice::Task;
    const Practice::Task task = m_practice->task();
    const Snapshot snapshot = m_practice->snapshot();
    m_board->setPicture(m_practice->run(), snapshot,
                        task == Build ? snapshot.waiting : std::vector<NodeId>());
    m_question->setText(m_practice->question());
    m_answer->setVisible(task != Build && task != Done);
    m_check->setVisible(task != Build && task != Done);
    m_again->setVisible(m_practice->tone() == Tone::Wrong);
    m_hint->setVisible(task != Done);
    m_showMe->setVisible(task != Done);
    m_next->setVisible(task == Done);
    Narration response = m_practice->response();
    if (m_state.rules().radix != 2 && snapshot.build.merges == 0) {
        response.detail += u' ' + tr("Practice is always binary, whatever the radix in Watch.");
    }
    m_response->say(response, m_practice->tone());
    m_score->update();
    for (std::size_t index = 0; index < m_sources.size(); ++index) {
        m_sources[index]->setChecked(m_level ? static_cast<std::size_t>(*m_level) == index
                                             : index == allLevels.size());
    }
    giveKeysTo(task == Build  ? static_cast<QWidget*>(m_board)
               : task == Done ? static_cast<QWidget*>(m_next)
                              : m_answer);
}

} // namespace huffviz
