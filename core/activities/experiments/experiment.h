// What the experiments share: fields to type into, presets that fill them, and stages. The first
// stage sets a task, and each later one brings in one idea.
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
        /// Without it, the field is always shown.
        std::function<bool()> isShown;
        QString text;
        QString problem;
        /// The last text without a problem. It is the one that the scene shows.
        QString accepted;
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
    /// Why the experiment cannot be made on `input`; empty where it can.
    QString refusalOf(const Alphabet& input) const;
    /// What the experiment changes about `input`; empty where it takes it as it is.
    virtual QString noteOn(const Alphabet& /*input*/) const { return {}; }
    /// Sets the task on the input of Watch, or of a slide.
    void takeInput(const Alphabet& input);
    /// Back to the task, on the same input.
    void startOver();
    /// The panels and fields of later stages are shown at every stage.
    bool showsAll() const { return m_showsAll; }
    void showAll(bool showsAll);

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return !m_clicks.empty(); }
    void next() final;
    void previous() final;
    double progress() const override;
    void save(Slide& slide) const final;

protected:
    /// Call once, from the constructor. It applies the first preset. Slides keep a stage under its
    /// name in `stages`, so the names never change.
    void setUp(std::vector<Field> fields, std::vector<Preset> presets, QStringList stages,
               int mostSymbols);
    int stage() const { return m_stage; }
    void setStage(int stage) { m_stage = stage; }
    /// The moves that the clicker has made since the user's last.
    int clickCount() const { return static_cast<int>(m_clicks.size()); }
    /// Reads a text into each of the first fields.
    void fill(const QStringList& texts);
    /// For a text that is known to be good, and need not be read.
    void showText(const QString& key, const QString& text);
    /// Call after a move of the user's own. The clicker never takes such a move back.
    void finishMove();
    void load(const Slide& slide) final;

    /// Makes the move that nextMove() names.
    virtual void advance() = 0;
    /// A function that brings back the present state, apart from the stage.
    virtual std::function<void()> restorer() = 0;
    /// Whether a button makes that move while the task is open.
    virtual bool offersAnswer() const { return true; }
    /// Drops what has been done with the input.
    virtual void restart() {}
    /// Someone who types an input of their own wants the result, not the task.
    virtual int stageAfterTyping() const { return m_stage; }
    /// The texts of the first fields; unless overridden, the weights.
    virtual QStringList textsFor(const Alphabet& input) const { return {asTable(input).text}; }
    // What a slide holds besides the stage and the texts of the fields.
    virtual void saveMoves(Fields& /*saved*/) const {}
    virtual void loadMoves(const Fields& /*saved*/) {}
    /// For a slide that names no stage, as none from the first releases does.
    virtual int stageImpliedBy(const Fields& /*saved*/) const { return 0; }
    /// Called after the clicker, a slide or startOver() has set the stage.
    virtual void showStage() {}

    /// A typed table of 2 to `most` symbols. Throws InputError.
    static Alphabet weightsIn(const QString& text, int most);

private:
    struct Click {
        int stage;
        std::function<void()> restore;
    };

    void read(Field& field, const QString& text);
    void begin(const Preset& preset);
    void beginOn(const Alphabet& input);
    void takeBack();

    std::vector<Field> m_fields;
    std::vector<Preset> m_presets;
    QStringList m_stages;
    int m_mostSymbols = 0;
    int m_stage = 0;
    bool m_showsAll = false;
    /// What was before each of the clicker's moves.
    std::vector<Click> m_clicks;
};

std::unique_ptr<Experiment> makePrefixExperiment();
std::unique_ptr<Experiment> makeGreedyExperiment();
std::unique_ptr<Experiment> makeFlipExperiment();
std::unique_ptr<Experiment> makeQualityExperiment();

} // namespace huffviz
