// Watch: steps through the document's run.
#pragma once

#include "core/activities/watch/player.h"
#include "core/activities/watch/trial_inputs.h"
#include "core/document/document.h"
#include "core/study/picks.h"

namespace huffviz {

class WatchActivity : public Activity {
    Q_OBJECT

public:
    explicit WatchActivity(Document& document);

    Player& player() { return m_player; }
    const Player& player() const { return m_player; }
    /// While the input is empty there is no timeline, run or snapshot.
    bool isEmpty() const { return m_player.timeline() == nullptr; }
    /// With the message and bits that the user is trying.
    const Timeline& timeline() const { return *m_player.timeline(); }
    /// The one on the stage, which late in the timeline may be the canonical one.
    const Run& run() const { return *timeline().runAt(m_player.step()); }
    const Snapshot& snapshot() const { return *m_snapshot; }
    const TrialInputs& trials() const { return m_trials; }
    /// At a tie: the tree that is offered instead. Otherwise noNode.
    NodeId nextRival() const;

    /// In place of the tree that the step has taken at a tie.
    void takeInstead(NodeId rival);
    void swapChildren(NodeId node);
    /// Plays the run that these choices give, from the first merge.
    void replay(const Choices& choices);
    void tryMessage(const QString& text);
    void tryBits(const QString& text);
    /// Plays Encode or Decode. Bits that were typed as a message are decoded at once.
    void playTrial(Phase phase);
    void showInSummary(SummaryView view);
    /// Between 8 plain bits for a byte and the 7 of ASCII.
    void switchPlainBits();
    /// With 0, Decode walks the tree.
    void setRootBits(int bits);
    /// To a table whose size suits the code, or back to the tree.
    void switchDecoder();

    bool hasNext() const override { return m_player.hasNext(); }
    bool hasPrevious() const override { return !m_player.isAtStart(); }
    void next() override { m_player.seek(m_player.nextStep()); }
    void previous() override;
    Scene nextScene() const override;
    double progress() const override;
    SceneList steps(bool fromStart) override;

    void save(Slide& slide) const override;
    void follow(const Slide* slide) override;
    bool isOnSlide() const override;
    bool isAtSlideStart() const override
    {
        return !hasPrevious() || m_player.step() == firstStep();
    }
    bool isAtSlideEnd() const override
    {
        return !hasNext() || (isOnSlide() && m_player.step() == lastStep());
    }

    void pick(NodeId node) override;
    void pickInPanel(const QString& id, qsizetype index) override;
    void unfold(NodeId node) override;
    void find(const QString& typed) override;
    void setActive(bool isActive) override;

protected:
    Scene makeScene() const override;
    void load(const Slide& slide) override;
    void goToEndOf(const Slide& slide) override;

private:
    Viewing viewing() const { return {m_player.stepSize(), m_summaryView}; }
    // Of the slide, or without one of the run.
    int firstStep() const { return isOnSlide() ? m_firstStep : 0; }
    int lastStep() const { return isOnSlide() ? m_lastStep : timeline().size() - 1; }
    /// Only Huffman's own tree leaves the sides open.
    bool canSwapSides() const { return &run() == &timeline().run() && !run().isGiven(); }
    void findSpan();
    void showTimeline();
    void showStep(Motion motion);
    void remark(const Narration& narration);
    std::shared_ptr<const Timeline> withTrials();
    bool hasBitsForMessage() const;
    void showTrial(Phase phase, const TrialText& trial);
    /// In the summary, marks its row and path. The caller tells the views.
    void reveal(SymbolId symbol);
    void predict(NodeId tree);
    void showPredictedMerge(bool resumes);

    Document& m_document;
    Player m_player;
    TrialInputs m_trials;
    SummaryView m_summaryView = SummaryView::Usual;
    SharedSnapshot m_snapshot;
    /// The trees that the user has picked while being asked first.
    Picks m_picks;
    /// In place of the step's narration, after the user has done something that needs a word.
    std::optional<Narration> m_remark;
    bool m_isStale = false;
    /// The symbols changed last with a new input, and not with a rule.
    bool m_hasNewInput = true;

    std::optional<Slide> m_slide;
    /// While these symbols are shown, Watch is on the slide.
    std::weak_ptr<const Alphabet> m_slideAlphabet;
    /// The timeline that the two steps belong to.
    std::weak_ptr<const Timeline> m_spanned;
    int m_firstStep = 0;
    int m_lastStep = 0;
};

} // namespace huffviz
