#include "core/activities/practice/practice_activity.h"

#include "core/activities/practice/practice_scene.h"
#include "core/input/whole_number.h"
#include "core/study/unused_rules.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

/// The name of what Practice::goOn() does.
QString goingOnText(const Practice& practice)
{
    using enum Practice::Task;
    if (practice.task() == Total) {
        return practice.stepsLeft() > 0 ? Tr::tr("Add the others") : Tr::tr("Finish");
    }
    return practice.task() == Build   ? Tr::tr("Merge them")
           : practice.stepsLeft() > 0 ? Tr::tr("Next symbol")
                                      : Tr::tr("Next question");
}

} // namespace

PracticeActivity::PracticeActivity(const Document& document)
    : m_document(document),
      m_practice(numberedExercise(m_number, shapeOf(Level::Easy)), document.rules().leftBit)
{
}

Scene PracticeActivity::makeScene() const
{
    Scene scene = sceneOf(m_practice);
    if (m_practice.results(Practice::Task::Build).empty()) {
        Rules unused = m_document.rules();
        unused.scheme = Scheme::None; // A header would not change the exercise.
        scene.narration.detail = withUnusedRules(scene.narration.detail, unused);
    }
    if (!m_refusal.isEmpty()) {
        scene.narration = {tr("Your input makes no exercise."), m_refusal};
        scene.tone = Tone::Wrong;
    }
    // Where the clicker has shown the answers, nobody has a score.
    if (hasPrevious() && !hasNext()) {
        scene.slideNarration = {tr("That was the last question.")};
    }
    return scene;
}

std::vector<Command> PracticeActivity::commands()
{
    using enum Command::Kind;
    const bool isDone = m_practice.task() == Practice::Task::Done;
    const bool isSolving = m_practice.shownStep() != nullptr;
    const bool isAsking = !isDone && !isSolving;
    return {
        {tr("Try again"), [this] { act(&Practice::tryAgain); }, m_practice.tone() == Tone::Wrong,
         Usual, true, "F4"},
        {tr("Hint"), [this] { act(&Practice::hint); }, isAsking, Usual, true, "F2"},
        {tr("Show me"), [this] { act(&Practice::showMe); }, isAsking, Usual, true, "F3"},
        {goingOnText(m_practice), [this] { act(&Practice::goOn); }, isSolving, Primary, true, "F3"},
        {tr("Next exercise"), [this] { startAnother(); }, isDone, Primary},
        {tr("Start over"), [this] { start(m_practice.exercise()); }, true, Tool},
        {tr("Another"), [this] { startAnother(); }, true, Tool},
    };
}

QString PracticeActivity::nextMove() const
{
    const bool isDone = m_practice.task() == Practice::Task::Done;
    if (m_practice.shownStep() != nullptr) {
        return goingOnText(m_practice);
    }
    if (m_practice.showsAnswer()) {
        return isDone ? tr("End the exercise") : tr("Ask the next question");
    }
    return isDone ? QString() : tr("Show the answer");
}

void PracticeActivity::next()
{
    m_beforeClicks.push_back(m_practice);
    if (m_practice.shownStep() != nullptr) {
        m_practice.goOn();
    } else if (m_practice.showsAnswer()) {
        m_practice.tryAgain();
    } else {
        m_practice.showMe();
    }
    notify();
}

void PracticeActivity::previous()
{
    m_practice = std::move(m_beforeClicks.back());
    m_beforeClicks.pop_back();
    notify(Motion::Back);
}

void PracticeActivity::save(Slide& slide) const
{
    if (m_level) {
        slide.fields = {{"exercise", QString::number(m_number)},
                        {"level", QString::fromStdString(nameIn(names::levels(), *m_level))}};
    } else if (!m_document.hasAlphabet(m_source.lock())) {
        // The input has changed since the exercise was made of it.
        slide = {.mode = slide.mode, .input = carried(asTable(m_practice.exercise().alphabet))};
    }
    slide.rules.leftBit = m_practice.run()->rules().leftBit;
}

void PracticeActivity::load(const Slide& slide)
{
    try {
        if (slide.fields.contains("exercise")) {
            startNumbered(wholeNumberIn(slide.fields.value("exercise"), 0, largestSeed),
                          valueIn(names::levels(), slide.fields.value("level").toStdString())
                              .value_or(Level::Easy));
        } else {
            Exercise exercise =
                exerciseOn(m_document.isEmpty() ? Alphabet() : m_document.run().alphabet());
            m_level.reset();
            m_source = m_document.run().sharedAlphabet();
            start(std::move(exercise));
        }
    } catch (const InputError& error) {
        m_refusal = error.message();
        notify();
    }
}

void PracticeActivity::startNumbered(quint32 number, Level level)
{
    m_number = number;
    m_level = level;
    start(numberedExercise(number, shapeOf(level)));
}

void PracticeActivity::startAnother()
{
    startNumbered(m_chance.bounded(1000, 10'000), m_level.value_or(Level::Easy));
}

void PracticeActivity::start(Exercise exercise)
{
    m_practice = Practice(std::move(exercise), m_document.rules().leftBit);
    m_beforeClicks.clear();
    m_refusal.clear();
    notify(Motion::Jump);
}

bool PracticeActivity::answer(const QString& text)
{
    bool isOver = false;
    act([&](Practice& practice) { isOver = practice.answer(text); });
    return isOver;
}

void PracticeActivity::pick(NodeId node)
{
    act([node](Practice& practice) { practice.pick(node); });
}

void PracticeActivity::pair(NodeId left, NodeId right)
{
    act([=](Practice& practice) {
        practice.tryAgain();
        practice.pick(left);
        if (practice.tone() != Tone::Wrong) {
            practice.pick(right);
        }
    });
}

/// The clicker takes back only its own moves, so it never undoes what a student has done.
void PracticeActivity::act(const std::function<void(Practice&)>& change)
{
    m_beforeClicks.clear();
    m_refusal.clear();
    change(m_practice);
    notify();
}

} // namespace huffviz
