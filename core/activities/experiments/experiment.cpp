#include "core/activities/experiments/experiment.h"

#include "core/input/input_error.h"
#include "core/text/language.h"

namespace huffviz {

void Experiment::setUp(std::vector<Field> fields, std::vector<Preset> presets, QStringList stages,
                       int mostSymbols)
{
    m_fields = std::move(fields);
    m_presets = std::move(presets);
    m_stages = std::move(stages);
    m_mostSymbols = mostSymbols;
    begin(m_presets.front());
}

void Experiment::read(Field& field, const QString& text)
{
    field.text = text;
    field.problem.clear();
    try {
        field.read(text);
        field.accepted = text;
    } catch (const InputError& error) {
        field.problem = error.message();
    }
}

void Experiment::enter(const QString& key, const QString& text)
{
    Field& field = *std::ranges::find(m_fields, key, &Field::key);
    read(field, text);
    if (field.problem.isEmpty()) {
        m_stage = stageAfterTyping();
    }
    finishMove();
}

void Experiment::showText(const QString& key, const QString& text)
{
    Field& field = *std::ranges::find(m_fields, key, &Field::key);
    field.text = field.accepted = text;
    field.problem.clear();
}

void Experiment::fill(const QStringList& texts)
{
    for (qsizetype field = 0; field < texts.size(); ++field) {
        read(m_fields[field], texts[field]);
    }
}

void Experiment::finishMove()
{
    m_clicks.clear();
    notify();
}

void Experiment::begin(const Preset& preset)
{
    m_clicks.clear();
    m_stage = 0;
    fill(preset.texts);
    if (preset.then) {
        preset.then();
    }
}

void Experiment::applyPreset(std::size_t index)
{
    begin(m_presets[index]);
    notify();
}

QString Experiment::refusalOf(const Alphabet& input) const
{
    if (input.isGivenCode()) {
        return tr("An experiment needs weights, and a given code has none.");
    }
    return input.size() >= 2 && input.size() <= m_mostSymbols
               ? QString()
               : tr("This experiment takes from 2 to %1 different symbols, and the input has %2.")
                     .arg(formatCount(m_mostSymbols), formatCount(input.size()));
}

void Experiment::beginOn(const Alphabet& input)
{
    const QString refusal = refusalOf(input);
    if (refusal.isEmpty()) {
        begin({.texts = textsFor(input)});
    } else {
        m_fields.front().problem = refusal;
    }
}

void Experiment::takeInput(const Alphabet& input)
{
    beginOn(input);
    notify();
}

void Experiment::startOver()
{
    while (hasPrevious()) {
        takeBack();
    }
    restart();
    m_stage = 0;
    showStage();
    notify();
}

void Experiment::showAll(bool showsAll)
{
    m_showsAll = showsAll;
    notify(Motion::Back);
}

std::vector<Command> Experiment::commands()
{
    using enum Command::Kind;
    // While there is a task, the button that gives its answer does not stand out.
    const bool isTask = m_stage == 0;
    return {{nextMove(), [this] { next(); }, hasNext() && !isTask, Primary},
            {nextMove(), [this] { next(); }, hasNext() && isTask && offersAnswer()},
            {tr("Start over"), [this] { startOver(); }, true, Tool}};
}

void Experiment::next()
{
    if (hasNext()) {
        m_clicks.push_back({m_stage, restorer()});
        advance();
        showStage();
        notify();
    }
}

void Experiment::takeBack()
{
    m_clicks.back().restore();
    m_stage = m_clicks.back().stage;
    m_clicks.pop_back();
}

void Experiment::previous()
{
    if (hasPrevious()) {
        takeBack();
        showStage();
        notify(Motion::Back);
    }
}

double Experiment::progress() const
{
    return hasNext() ? m_stage / static_cast<double>(m_stages.size() - 1) : 1;
}

void Experiment::save(Slide& slide) const
{
    for (const Field& field : m_fields) {
        slide.fields[field.key] = field.accepted;
    }
    saveMoves(slide.fields);
    if (m_stage != stageImpliedBy(slide.fields)) {
        slide.fields["stage"] = m_stages[m_stage];
    }
    if (m_showsAll) {
        slide.fields["show"] = "all";
    }
}

void Experiment::load(const Slide& slide)
{
    const QString preset = slide.fields.value("preset");
    const int number = preset.toInt();
    begin(m_presets[number >= 1 && number <= std::ssize(m_presets) ? number - 1 : 0]);
    try {
        if (preset == "input") {
            beginOn(alphabetOf(slide.input));
        }
    } catch (const InputError& error) {
        m_fields.front().problem = error.message();
    }
    for (Field& field : m_fields) {
        if (slide.fields.contains(field.key)) {
            read(field, slide.fields[field.key]);
        }
    }
    loadMoves(slide.fields);
    const auto named = static_cast<int>(m_stages.indexOf(slide.fields.value("stage")));
    m_stage = named >= 0 ? named : std::max(m_stage, stageImpliedBy(slide.fields));
    m_showsAll = slide.fields.value("show") == "all";
    showStage();
    notify(Motion::Jump);
}

Alphabet Experiment::weightsIn(const QString& text, int most)
{
    Alphabet alphabet = alphabetOf({Input::Kind::Table, text});
    if (alphabet.size() < 2 || alphabet.size() > most) {
        throw InputError(
            tr("This experiment takes from 2 to %1 symbols with weights above 0, such as a:5 b:9.")
                .arg(most));
    }
    return alphabet;
}

} // namespace huffviz
