// Practice: a student works through an exercise. The clicker shows each question, and then its
// solution, step by step.
#pragma once

#include "core/activities/activity.h"
#include "core/document/document.h"
#include "core/study/practice.h"

#include <QRandomGenerator>

namespace huffviz {

class PracticeActivity : public Activity {
    Q_OBJECT

public:
    explicit PracticeActivity(const Document& document);

    const Practice& practice() const { return m_practice; }
    quint32 number() const { return m_number; }
    /// Nothing, while the exercise is on the user's input.
    std::optional<Level> level() const { return m_level; }
    /// Makes the numbers of startAnother() the same in every run.
    void seedChance(quint32 seed) { m_chance.seed(seed); }

    void startNumbered(quint32 number, Level level);
    /// That is what a slide without an exercise stands for.
    void startOnInput() { load({}); }
    void startAnother();
    /// Whether the question is over.
    bool answer(const QString& text);

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return !m_beforeClicks.empty(); }
    void next() override;
    void previous() override;
    double progress() const override { return m_practice.progress(); }
    void save(Slide& slide) const override;
    void pick(NodeId node) override;
    void pair(NodeId left, NodeId right) override;

protected:
    Scene makeScene() const override;
    QString nextMove() const override;
    void load(const Slide& slide) override;

private:
    void start(Exercise exercise);
    void act(const std::function<void(Practice&)>& change);

    const Document& m_document;
    quint32 m_number = 1;
    std::optional<Level> m_level = Level::Easy;
    /// The input that the exercise was made of, unless it is a numbered one.
    std::weak_ptr<const Alphabet> m_source;
    Practice m_practice;
    std::vector<Practice> m_beforeClicks;
    /// Why the user's input makes no exercise, until the next change.
    QString m_refusal;
    QRandomGenerator m_chance{QRandomGenerator::global()->generate()};
};

} // namespace huffviz
