// One exercise as a student works through it: build the tree, then read, encode, decode and add up
// on that very tree. Every right answer is taken, and a wrong one is explained.
#pragma once

#include "core/study/exercise.h"
#include "core/study/mistakes.h"
#include "core/study/picks.h"
#include "core/study/solution.h"

namespace huffviz {

class Practice {
public:
    enum class Task { Build, Read, Encode, Decode, Total, Done };
    static constexpr std::array tasks{Task::Build, Task::Read, Task::Encode, Task::Decode,
                                      Task::Total};

    /// Always binary.
    Practice(Exercise exercise, int leftBit);

    const Exercise& exercise() const { return m_exercise; }
    const std::shared_ptr<const Run>& run() const { return m_run; }
    Task task() const { return m_task; }
    /// What the stage shows, with the marks of picks, hints and mistakes.
    Snapshot snapshot() const;
    QString question() const;
    /// The symbols that the question is about, in the tasks Read, Encode and Decode.
    Message asked() const;
    const Narration& response() const { return m_remark.words; }
    Tone tone() const { return m_tone; }
    /// The response praises the answer to the question before question().
    bool showsAnswer() const { return !m_answered.isEmpty(); }
    /// The step of the solution that is shown; null while there is none.
    const SolutionStep* shownStep() const
    {
        return m_shownCount == 0 ? nullptr : &m_solution[m_shownCount - 1];
    }
    /// How many steps of the solution have been shown, and how many are still to come.
    int shownCount() const { return m_shownCount; }
    int stepsLeft() const { return static_cast<int>(m_solution.size()) - m_shownCount; }
    /// A question, and what has been said about that very question.
    Narration caption() const;

    static QString nameOf(Task task);
    int questionCount(Task task) const;
    /// The share of all questions that are over.
    double progress() const;
    /// For each question that is over: whether it was right the first time, without help.
    const std::vector<bool>& results(Task task) const { return m_results[static_cast<int>(task)]; }

    /// The first tree that is picked goes left.
    void pick(NodeId tree);
    /// Whether the question is over.
    bool answer(const QString& text);
    /// Drops the picks and the response, and says how to answer.
    void tryAgain();
    void hint();
    /// Shows the first step of the solution. The question stays open.
    void showMe();
    /// Shows the solution's next step, or after its last, asks the next question.
    void goOn();

private:
    int doneCount() const { return static_cast<int>(results(m_task).size()); }
    QString rightAnswer() const;
    Solution solve() const;
    /// Returns what was done, in words.
    QString merge(const std::vector<NodeId>& trees);
    std::optional<Remark> mistakeIn(const QString& text) const;
    void say(Remark remark, Tone tone);
    void finishQuestion();
    void praise(const QString& result);
    QString advice() const;

    Exercise m_exercise;
    std::shared_ptr<const Run> m_run;
    Task m_task = Task::Build;
    Picks m_picks;
    bool m_isFirstTry = true;
    Remark m_remark;
    Tone m_tone = Tone::Plain;
    /// The response only says how to answer.
    bool m_isGuiding = true;
    /// The question that the response answers, if it does.
    QString m_answered;
    Solution m_solution;
    int m_shownCount = 0;
    std::array<std::vector<bool>, tasks.size() + 1> m_results;
};

} // namespace huffviz
