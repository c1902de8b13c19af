// All the right answers: each optimal set of lengths for the document's input, with its tree.
#pragma once

#include "core/activities/activity.h"
#include "core/document/document.h"
#include "core/study/alternatives.h"
#include "core/study/check.h"

namespace huffviz {

constexpr auto alternativesId = "alternatives";

class AlternativesActivity : public Activity {
    Q_OBJECT

public:
    /// `replay` shows the run that some choices give.
    AlternativesActivity(const Document& document, std::function<void(const Choices&)> replay);

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return m_shown > 0; }
    void next() override { show(m_shown + 1, Motion::Forward); }
    void previous() override { show(m_shown - 1, Motion::Back); }
    double progress() const override { return hasNext() ? m_shown / (count() - 1.0) : 1; }
    void save(Slide& slide) const override { slide.fields = {{"set", QString::number(m_shown)}}; }
    void pickInPanel(const QString& id, qsizetype index) override;
    void setActive(bool isActive) override;

protected:
    Scene makeScene() const override;
    QString nextMove() const override;
    void load(const Slide& slide) override;

private:
    int count() const { return static_cast<int>(m_sets->size()); }
    /// Only if the input or the rules have changed.
    void findSets();
    void show(int index, Motion motion);
    Narration narrate() const;
    Panel setsPanel() const;

    const Document& m_document;
    std::function<void(const Choices&)> m_replay;
    bool m_isActive = false;
    /// The run that the sets are for; null where there are no weights.
    SharedRun m_run;
    std::shared_ptr<const std::vector<Alternative>> m_sets =
        std::make_shared<const std::vector<Alternative>>();
    QString m_refusal;
    int m_shown = 0;
    /// Of the set that is shown.
    std::shared_ptr<const Judgement> m_judgement;
};

} // namespace huffviz
