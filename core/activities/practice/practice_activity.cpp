#include "core/activities/practice/practice_activity.h"

#include "core/input/whole_number.h"
#include "core/steps/run_tree.h"

namespace huffviz {
namespace {

Panel tasksPanel(const Practice& practice)
{
    std::vector<TablePanel::Row> rows;
    for (const Practice::Task task : Practice::tasks) {
        QString marks;
        for (const bool wasRight : practice.results(task)) {
            marks += wasRight ? u'✓' : u'–';
        }
        rows.push_back(
            {{Practice::nameOf(task), marks.leftJustified(practice.questionCount(task), u'○')}});
    }
    const auto count = static_cast<int>(rows.size());
    return {
        "tasks", PracticeActivity::tr("Tasks"),
        TablePanel{
            .columns = {{PracticeActivity::tr("Tasks"), TablePanel::Kind::Text,
                         Practice::nameOf(Practice::Task::Read)},
                        {PracticeActivity::tr("✓ right the first time"), TablePanel::Kind::Marks}},
            .rowCount = count,
            .rowAt = [rows](int row) { return rows[row]; },
            .currentRow =
                practice.task() == Practice::Task::Done ? -1 : static_cast<int>(practice.task())}};
}

Panel symbolsPanel(const SharedRun& run, const SharedSnapshot& snapshot)
{
    using enum TablePanel::Kind;
    const auto rowAt = [run, snapshot](SymbolId symbol) {
        return TablePanel::Row{
            {run->alphabet().symbols[symbol].text, run->weightOf(run->forest().leafOf(symbol)),
             snapshot->build.hasCode[symbol] ? run->codeWord(symbol) : QString()},
            symbol};
    };
    return {"symbols", PracticeActivity::tr("Symbols and weights"),
            TablePanel{.columns = {{PracticeActivity::tr("Symbol"), Symbol},
                                   {PracticeActivity::tr("Weight"), Number,
                                    run->weightOf(run->forest().root())},
                                   {PracticeActivity::tr("Code"), Word}},
                       .rowCount = run->alphabet().size(),
                       .rowAt = rowAt}};
}

} // namespace

PracticeActivity::PracticeActivity(const Document& document)
    : m_document(document),
      m_practice(numberedExercise(m_number, shapeOf(Level::Easy)), document.rules().leftBit)
{
}

Scene PracticeActivity::makeScene() const
{
    const auto snapshot = std::make_shared<const Snapshot>(m_practice.snapshot());
    Tree tree = treeOf(m_practice.run(), snapshot);
    if (m_practice.task() == Practice::Task::Build) {
        tree.choices = tree.roots;
        tree.canPair = true;
    }
    Narration response = m_practice.response();
    if (m_document.rules().radix != 2 && snapshot->build.merges == 0) {
        response.detail += u' ' + tr("Practice is always binary, whatever the radix in Watch.");
    }
    // Where the clicker has shown the answers, nobody has a score.
    const bool isShownToEnd = hasPrevious() && !hasNext();
    const bool isRefused = !m_refusal.isEmpty();
    return {.tree = std::move(tree),
            .panels = {tasksPanel(m_practice), symbolsPanel(m_practice.run(), snapshot)},
            .narration =
                isRefused ? Narration{tr("Your input makes no exercise."), m_refusal} : response,
            .tone = isRefused ? Tone::Wrong : m_practice.tone(),
            .slideNarration =
                isShownToEnd ? Narration{tr("That was the last question.")} : m_practice.caption(),
            .isQuick = true};
}

std::vector<Command> PracticeActivity::commands()
{
    using enum Command::Kind;
    const bool isDone = m_practice.task() == Practice::Task::Done;
    return {
        {tr("Try again"), [this] { act(&Practice::tryAgain); }, m_practice.tone() == Tone::Wrong,
         Usual, true, "F4"},
        {tr("Hint"), [this] { act(&Practice::hint); }, !isDone, Usual, true, "F2"},
        {tr("Show me"), [this] { act(&Practice::showMe); }, !isDone, Usual, true, "F3"},
        {tr("Next exercise"), [this] { startAnother(); }, isDone, Primary},
        {tr("Start over"), [this] { start(m_practice.exercise()); }, true, Tool},
        {tr("Another"), [this] { startAnother(); }, true, Tool},
    };
}

QString PracticeActivity::nextMove() const
{
    const bool isDone = m_practice.task() == Practice::Task::Done;
    if (m_practice.showsAnswer()) {
        return isDone ? tr("End the exercise") : tr("Ask the next question");
    }
    return isDone ? QString() : tr("Show the answer");
}

void PracticeActivity::next()
{
    m_beforeClicks.push_back(m_practice);
    if (m_practice.showsAnswer()) {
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
