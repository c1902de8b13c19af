// A lesson that someone takes alone. At each stop they answer a question or do a task, and then see
// the slide's steps. It has a document of its own, so the user's input and lesson stay as they are.
#pragma once

#include "core/state/app_state.h"

namespace huffviz {

class Tour : public Activity {
    Q_OBJECT

public:
    /// In the order of commands().
    enum CommandIndex { Back, Skip, Aside, Onward };

    /// `stops` is not empty.
    Tour(Lesson stops, int index);

    AppState& state() { return m_state; }
    int index() const { return m_index; }
    int count() const { return static_cast<int>(m_stops.size()); }
    const Slide& stop() const { return m_stops[m_index]; }

    /// The question has been answered rightly, or the task is done.
    bool isSolved() const;
    /// The answers that have been tried at this stop, the latest last.
    const std::vector<int>& tried() const { return m_tried; }
    /// To the latest answer, or to a task that is done.
    std::pair<QString, Tone> reply() const;

    void answer(int index);
    void type(const QString& text);

    std::vector<Command> commands() override;
    bool hasNext() const override { return m_index + 1 < count(); }
    bool hasPrevious() const override { return m_index > 0; }
    void next() override;
    void previous() override { goTo(m_index - 1); }
    void save(Slide& slide) const override { slide = stop(); }

    void pick(NodeId node) override;
    void pair(NodeId left, NodeId right) override { m_state.activity().pair(left, right); }
    void pickInPanel(const QString& id, qsizetype index) override;

signals:
    void stopChanged();
    /// The last stop has been left. `ownText` is what the learner typed there, if anything.
    void finished(const QString& ownText);

protected:
    Scene makeScene() const override;
    void load(const Slide& slide) override;

private:
    bool isQuestion() const { return !stop().answers.empty(); }
    bool isTask() const { return !stop().question.isEmpty() && !isQuestion(); }
    bool isPlaying() const { return m_state.watch().player().isPlaying(); }
    bool hasMoreToShow() const { return !m_state.activity().isAtSlideEnd(); }
    /// By answer: the leaf of the symbol that it names. Empty unless every answer names one.
    std::vector<NodeId> leavesOfAnswers(const Tree& tree) const;
    void goTo(int index);
    void showMore();
    Command asideCommand();
    Command onwardCommand();

    Lesson m_stops;
    int m_index = 0;
    AppState m_state;
    /// To the activity of the current stop.
    QMetaObject::Connection m_following;
    std::vector<int> m_tried;
    QString m_ownText;
};

} // namespace huffviz
