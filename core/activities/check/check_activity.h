// Check my answer: judges a code table against the document's input.
#pragma once

#include "core/activities/activity.h"
#include "core/document/document.h"
#include "core/input/tables/table.h"
#include "core/study/check.h"

namespace huffviz {

class CheckActivity : public Activity {
    Q_OBJECT

public:
    /// `replay` shows the run that some choices give.
    CheckActivity(const Document& document, std::function<void(const Choices&)> replay);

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
    /// The run that they are judged against; null where there are no weights.
    virtual const Run* weighed() const
    {
        return m_document.hasWeights() ? &m_document.run() : nullptr;
    }
    const CodeWords& words() const { return m_words; }

    void type(const QString& text);
    /// Any table of code words, which becomes typed pairs.
    void paste(const QString& text, const Reading& reading = {});

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return m_showsOurs; }
    void next() override
    {
        m_showsOurs = true;
        notify();
    }
    void previous() override
    {
        m_showsOurs = false;
        notify();
    }
    void save(Slide& slide) const override { slide.fields = {{"answer", m_text}}; }
    void setActive(bool isActive) override;

signals:
    void tableInDoubt();

protected:
    Scene makeScene() const override;
    QString nextMove() const override;
    void load(const Slide& slide) override;

    const Document& document() const { return m_document; }
    /// Null while there are no words.
    const std::shared_ptr<const Judgement>& judgement() const { return m_judgement; }
    /// The tree to show for a new judgement(). `rules` have a radix that its words fit.
    virtual Tree treeOfAnswer(const Rules& rules);

private:
    void read(const QString& text, const Reading& reading);
    void readAgain();
    void judgeAgain();
    /// Words for none of the input's symbols have no weights.
    bool hasWeights() const;

    const Document& m_document;
    std::function<void(const Choices&)> m_replay;
    bool m_isActive = false;
    /// The input has changed since the text was last read.
    bool m_isOutdated = false;
    QString m_text;
    QString m_source;
    Reading m_reading;
    QString m_problem;
    QString m_notes;
    bool m_isUnsure = false;
    CodeWords m_words;
    std::shared_ptr<const Judgement> m_judgement;
    std::optional<Tree> m_tree;
    /// The clicker has put the tree of Watch in place of the answer's.
    bool m_showsOurs = false;
};

} // namespace huffviz
