// The code table that the user wants checked, and what is thought of it.
#pragma once

#include "core/study/check.h"
#include "ui/state/app_state.h"

namespace huffviz {

class Answer : public QObject {
    Q_OBJECT

public:
    Answer(const AppState& state, QObject* parent);

    const QString& text() const { return m_text; }
    /// While there is one, the last good words stay in use.
    const QString& problem() const { return m_problem; }
    const CodeWords& words() const
    {
        return m_judgement ? m_judgement->code.tree.words() : m_words;
    }
    /// Null while there are no words, or the page is not shown.
    const std::shared_ptr<const Judgement>& judgement() const { return m_judgement; }

    void type(const QString& text);
    /// Any table of code words, which becomes typed pairs.
    void paste(const QString& text);
    void setWords(const CodeWords& words);

signals:
    void changed();

private:
    void read(const QString& text);
    void judgeAgain();

    const AppState& m_state;
    QString m_text;
    QString m_problem;
    CodeWords m_words;
    std::shared_ptr<const Judgement> m_judgement;
};

} // namespace huffviz
