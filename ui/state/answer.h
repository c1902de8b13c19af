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
    /// What was skipped or guessed in a pasted table.
    const QString& notes() const { return m_notes; }
    /// What was last typed or pasted, and how it was read.
    const QString& source() const { return m_source; }
    TableRequest request() const;
    /// The problem is a question about it.
    bool isUnsure() const { return m_isUnsure; }
    const CodeWords& words() const
    {
        return m_judgement ? m_judgement->code.tree.words() : m_words;
    }
    /// Null while there are no words, or the page is not shown.
    const std::shared_ptr<const Judgement>& judgement() const { return m_judgement; }

    void type(const QString& text);
    /// Any table of code words, which becomes typed pairs.
    void paste(const QString& text, const Reading& reading = {});
    void setWords(const CodeWords& words);

signals:
    void changed();
    void tableInDoubt();

private:
    void read(const QString& text, const Reading& reading);
    void judgeAgain();

    const AppState& m_state;
    QString m_text;
    QString m_source;
    Reading m_reading;
    QString m_problem;
    QString m_notes;
    bool m_isUnsure = false;
    CodeWords m_words;
    std::shared_ptr<const Judgement> m_judgement;
};

} // namespace huffviz
