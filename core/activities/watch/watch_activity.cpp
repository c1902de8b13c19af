#include "core/activities/watch/watch_activity.h"

#include "core/activities/watch/watch_scene.h"
#include "core/chapters/chapter_panels.h"
#include "core/huffman/lookup.h"
#include "core/input/message.h"
#include "core/steps/narration.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

QString invitationFor(Input::Kind kind)
{
    const std::array byKind{
        WatchActivity::tr("Type a text, and its Huffman tree appears here."),
        WatchActivity::tr("Type some weights, such as a:5 b:9 c:12."),
        WatchActivity::tr("Type code words, such as a=0 b=10 c=11."),
        WatchActivity::tr("Type the lengths of code words, such as a:1 b:2 c:2.")};
    return byKind[static_cast<int>(kind)];
}

} // namespace

WatchActivity::WatchActivity(Document& document) : m_document(document)
{
    connect(&m_player, &Player::moved, this, &WatchActivity::showStep);
    connect(&m_player, &Player::paused, this, [this] { notify(Motion::None); });
    connect(&document, &Document::timelineChanged, this, &WatchActivity::showTimeline);
    connect(&document, &Document::inputChanged, this, [this] {
        if (std::exchange(m_isStale, m_document.isStale()) != m_document.isStale() || isEmpty()) {
            notify(Motion::None);
        }
    });
    showTimeline();
}

Scene WatchActivity::makeScene() const
{
    if (isEmpty()) {
        return {.invitation = {invitationFor(m_document.input().kind),
                               tr("Or pick one of the examples.")}};
    }
    Scene scene = sceneOf(timeline(), m_snapshot, viewing());
    if (const std::optional<Beat> beat = m_player.beat()) {
        scene.narration = captionOf(timeline(), scene.narration, *beat);
        scene.stay = beat->milliseconds;
    }
    scene.narration = m_remark.value_or(scene.narration);
    scene.isStale = m_isStale;
    if (m_isStale && run().isGiven()) {
        // The fault may be the answer, such as "no code has these lengths". Do not contradict it.
        scene.narration = {};
        std::erase_if(scene.panels, [](const Panel& panel) { return panel.id == figuresId; });
    }
    if (!scene.tree) {
        return scene;
    }
    Tree& tree = *scene.tree;
    // The summary has no path of its own.
    tree.isPathFound = m_snapshot->phase == Phase::Summary && tree.pathEnd != noNode;
    tree.isQuestion = m_player.isAsking();
    if (tree.isQuestion) {
        tree.choices = tree.roots;
        return scene;
    }
    tree.actionOf = [snapshot = m_snapshot, leaves = run().forest().leafCount(),
                     canSwap = canSwapSides()](NodeId node) {
        return std::ranges::count(snapshot->rivals, node) > 0
                   ? tr("It ties with the tree that was taken. Click to take this one instead.")
               : canSwap && node >= leaves ? tr("Click to swap its sides.")
                                           : QString();
    };
    return scene;
}

/// Under another rule the place in the run is kept. A new input shows its finished result.
void WatchActivity::showTimeline()
{
    const std::shared_ptr<const Timeline> before = m_player.timeline();
    m_isStale = false;
    m_hasNewInput = !before || !m_document.hasAlphabet(before->run().sharedAlphabet());
    if (m_hasNewInput) {
        m_trials = {};
        m_player.showResult(m_document.timeline());
    } else {
        if (before->has(Phase::Adaptive) != m_document.timeline()->has(Phase::Adaptive)) {
            m_trials = {}; // They were typed for quite another code.
        }
        const std::shared_ptr<const Timeline> after = withTrials();
        m_player.load(after, after->stepLike(*before, m_player.step()), true);
    }
}

void WatchActivity::showStep(Motion motion)
{
    m_remark.reset();
    m_picks = {};
    m_snapshot.reset();
    if (!isEmpty()) {
        m_snapshot = std::make_shared<const Snapshot>(watchedSnapshot(
            timeline(), m_player.step(), m_player.stepSize(), m_player.asksFirst()));
    }
    if (m_spanned.lock() != m_player.timeline()) {
        findSpan();
    }
    notify(motion);
    if (isOnSlide() && m_player.step() == m_lastStep) {
        m_player.pause();
    }
}

void WatchActivity::remark(const Narration& narration)
{
    m_remark = narration;
    notify(Motion::None);
}

void WatchActivity::setActive(bool isActive)
{
    if (!isActive) {
        m_player.pause();
    }
}

NodeId WatchActivity::nextRival() const
{
    // At a question, the ringed tree is the answer to a wrong pick, and no tie.
    if (isEmpty() || m_snapshot->rivals.empty() || m_player.isAsking()) {
        return noNode;
    }
    // They come in the order of their numbers, so that each has its turn however often one is
    // taken.
    const NodeId taken = m_snapshot->build.taken.back();
    return std::ranges::min(m_snapshot->rivals, {},
                            [taken](NodeId node) { return std::pair(node < taken, node); });
}

void WatchActivity::pick(NodeId node)
{
    if (m_player.isAsking()) {
        predict(node);
    } else if (std::ranges::count(m_snapshot->rivals, node) > 0) {
        takeInstead(node);
    } else if (canSwapSides()) {
        swapChildren(node);
    }
}

void WatchActivity::takeInstead(NodeId rival)
{
    const int turn = m_snapshot->build.extractions - 1;
    m_document.choose([this, rival, turn] { return m_document.run().taking(rival, turn); });
}

void WatchActivity::swapChildren(NodeId node)
{
    m_document.choose([this, node] { return m_document.run().swapping(node); },
                      [this, node] { remark(narrateSwap(m_document.run(), node)); });
}

void WatchActivity::replay(const Choices& choices)
{
    if (Rules rules = m_document.rules(); rules.adaptive != Adaptive::None) {
        rules.adaptive = Adaptive::None;
        m_document.setRules(rules);
    }
    m_document.choose([choices] { return choices; },
                      [this] {
                          m_player.load(m_player.timeline(), timeline().lastStep(Phase::Heap),
                                        false);
                          m_player.playFrom(m_player.step());
                      });
}

void WatchActivity::predict(NodeId tree)
{
    Snapshot marked = *m_snapshot;
    m_picks.toggle(tree, run(), marked);
    if (!m_picks.isComplete(run())) {
        marked.faulty.clear();
        m_picks.mark(marked);
        m_snapshot = std::make_shared<const Snapshot>(std::move(marked));
        remark(m_picks.narrate(run()));
        return;
    }
    const bool resumes = m_player.wasInterrupted() || m_player.isPlaying();
    const Choices predicted = m_picks.choices(run(), *m_snapshot);
    if (predicted == m_document.choices() || m_isStale) {
        showPredictedMerge(resumes);
    } else {
        m_document.choose([predicted] { return Choices(predicted); },
                          [this, resumes] { showPredictedMerge(resumes); });
    }
}

void WatchActivity::showPredictedMerge(bool resumes)
{
    int step = m_player.step();
    while (!run().events().is<Merged>(timeline().eventAt(step))) {
        ++step;
    }
    if (resumes) {
        m_player.playFrom(step);
    } else {
        m_player.seek(step);
    }
    const Narration merge = narrate(timeline(), *m_snapshot);
    remark({tr("Right. %1").arg(merge.headline), resumes ? QString() : merge.detail});
}

void WatchActivity::tryMessage(const QString& text)
{
    // With a given code, the sums would take the field's place as soon as there is a message.
    m_summaryView = m_summaryView == SummaryView::Saving ? SummaryView::Usual : m_summaryView;
    m_trials.message.text = text;
    m_trials.bits = {}; // The new message is what there is to decode.
    showTrial(Phase::Encode, m_trials.message);
}

void WatchActivity::tryBits(const QString& text)
{
    m_trials.bits.text = text;
    showTrial(Phase::Decode, m_trials.bits);
}

std::shared_ptr<const Timeline> WatchActivity::withTrials()
{
    const Trial trial = m_trials.read(m_document.timeline()->messages());
    return trial.message || trial.bits
               ? std::make_shared<const Timeline>(m_document.timeline()->with(trial))
               : m_document.timeline();
}

void WatchActivity::showTrial(Phase phase, const TrialText& trial)
{
    if (isEmpty()) {
        return;
    }
    const bool isAtEnd = m_player.isAtEnd();
    const std::shared_ptr<const Timeline> tried = withTrials();
    m_player.load(tried, isAtEnd || !tried->has(phase) ? tried->size() - 1 : tried->lastStep(phase),
                  false);
    if (!trial.problem.isEmpty()) {
        remark(phase == Phase::Encode && hasBitsForMessage()
                   ? Narration{tr("These look like bits. Press Enter to decode them.")}
                   : Narration{trial.problem,
                               tr("Until you fix that, what you typed before stays in use.")});
    }
}

bool WatchActivity::hasBitsForMessage() const
{
    static const QRegularExpression bits(R"(\A[01][01\s]*\z)");
    return !m_trials.message.problem.isEmpty() && m_trials.message.text.contains(bits);
}

void WatchActivity::playTrial(Phase phase)
{
    if (phase == Phase::Encode && hasBitsForMessage()) {
        tryBits(std::exchange(m_trials.message, {}).text);
        m_player.seek(timeline().lastStep(Phase::Decode));
    } else {
        m_player.playFrom(timeline().firstStep(phase));
    }
}

void WatchActivity::showInSummary(SummaryView view)
{
    m_summaryView = view;
    m_remark.reset();
    notify(Motion::None);
}

void WatchActivity::switchPlainBits()
{
    Rules rules = m_document.rules();
    rules.plainBits = rules.plainBits == 8 ? 7 : 8;
    m_document.setRules(rules);
}

void WatchActivity::setRootBits(int bits)
{
    Rules rules = m_document.rules();
    rules.rootBits = bits;
    m_document.setRules(rules);
}

void WatchActivity::switchDecoder()
{
    // A small code gets a table that is all in view, and a large one that of zlib.
    const int longest = run().longestWord();
    setRootBits(m_document.rules().rootBits > 0 ? 0
                : longest > usualRootBits       ? usualRootBits
                                                : std::min(longest, 3));
}

void WatchActivity::pickInPanel(const QString& id, qsizetype index)
{
    if (id == figuresId) {
        showInSummary(m_summaryView == SummaryView::Sum ? SummaryView::Usual : SummaryView::Sum);
        return;
    }
    const auto symbol = static_cast<SymbolId>(index);
    reveal(symbol);
    remark(narrateFound(run(), symbol));
}

void WatchActivity::unfold(NodeId node)
{
    m_player.load(m_player.timeline(), m_player.step(), true);
    Activity::unfold(node);
}

/// The step stays as it is: the summary would give away what is still to come.
void WatchActivity::find(const QString& typed)
{
    m_player.pause();
    if (!isEmpty() && m_player.isAtEnd()) {
        reveal(findSymbol(run().alphabet(), typed));
    }
    Activity::find(typed);
}

void WatchActivity::reveal(SymbolId symbol)
{
    m_player.load(m_player.timeline(), timeline().size() - 1, true);
    Snapshot marked = *m_snapshot;
    marked.symbol = symbol;
    marked.pathEnd = symbol == noSymbol ? noNode : run().forest().leafOf(symbol);
    m_snapshot = std::make_shared<const Snapshot>(std::move(marked));
}

} // namespace huffviz
