// What the experiments share: fields to type into, and presets that fill them.
#pragma once

#include "core/activities/activity.h"

namespace huffviz {

class Experiment : public Activity {
    Q_OBJECT

public:
    struct Field {
        /// Slides keep the text under it.
        QString key;
        QString name;
        /// Takes a text. It may throw InputError, which becomes the problem.
        std::function<void(const QString&)> read;
        QString placeholder;
        /// It holds a few digits at most.
        bool isShort = false;
        QString text;
        QString problem;
    };
    struct Preset {
        /// A title, and on a second line what it shows.
        QString name;
        /// For the first fields, in their order.
        QStringList texts;
        std::function<void()> then;
    };

    const std::vector<Field>& fields() const { return m_fields; }
    const std::vector<Preset>& presets() const { return m_presets; }

    /// As if it had been typed.
    void enter(const QString& key, const QString& text);
    void applyPreset(std::size_t index);
    /// Takes over the input of Watch; unless overridden, its weights.
    virtual void takeInput(const Run& run) { enter("weights", asTable(run.alphabet()).text); }

    void save(Slide& slide) const override;

protected:
    /// Call once, from the constructor. It applies the first preset.
    void setUp(std::vector<Field> fields, std::vector<Preset> presets);
    /// Reads a text into each of the first fields.
    void fill(const QStringList& texts);
    /// For a text that is known to be good, and need not be read.
    void showText(const QString& key, const QString& text);
    void load(const Slide& slide) override;

    /// A typed table of 2 to `most` symbols. Throws InputError.
    static Alphabet weightsIn(const QString& text, int most);

private:
    void read(Field& field, const QString& text);

    std::vector<Field> m_fields;
    std::vector<Preset> m_presets;
};

std::unique_ptr<Experiment> makePrefixExperiment();
std::unique_ptr<Experiment> makeGreedyExperiment();
std::unique_ptr<Experiment> makeFlipExperiment();
std::unique_ptr<Experiment> makeQualityExperiment();

} // namespace huffviz
