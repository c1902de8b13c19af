#include "core/activities/experiments/experiment.h"

#include "core/input/input_error.h"

namespace huffviz {

void Experiment::setUp(std::vector<Field> fields, std::vector<Preset> presets)
{
    m_fields = std::move(fields);
    m_presets = std::move(presets);
    applyPreset(0);
}

void Experiment::read(Field& field, const QString& text)
{
    field.text = text;
    field.problem.clear();
    try {
        field.read(text);
    } catch (const InputError& error) {
        field.problem = error.message();
    }
}

void Experiment::enter(const QString& key, const QString& text)
{
    read(*std::ranges::find(m_fields, key, &Field::key), text);
    notify();
}

void Experiment::showText(const QString& key, const QString& text)
{
    Field& field = *std::ranges::find(m_fields, key, &Field::key);
    field.text = text;
    field.problem.clear();
}

void Experiment::fill(const QStringList& texts)
{
    for (qsizetype field = 0; field < texts.size(); ++field) {
        read(m_fields[field], texts[field]);
    }
}

void Experiment::applyPreset(std::size_t index)
{
    const Preset& preset = m_presets[index];
    fill(preset.texts);
    if (preset.then) {
        preset.then();
    }
    notify();
}

void Experiment::save(Slide& slide) const
{
    for (const Field& field : m_fields) {
        slide.fields[field.key] = field.text;
    }
}

void Experiment::load(const Slide& slide)
{
    const int preset = slide.fields.value("preset").toInt();
    applyPreset(preset >= 1 && preset <= std::ssize(m_presets) ? preset - 1 : 0);
    for (Field& field : m_fields) {
        if (slide.fields.contains(field.key)) {
            read(field, slide.fields[field.key]);
        }
    }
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
