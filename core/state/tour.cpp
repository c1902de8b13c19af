#include "core/state/tour.h"

#include "core/text/unicode.h"

namespace huffviz {

Tour::Tour(Lesson stops, int index) : m_stops(std::move(stops))
{
    connect(&m_state.watch().player(), &Player::settingsChanged, this,
            [this] { notify(Motion::None); });
    goTo(index >= 0 && index < count() ? index : 0);
}

void Tour::goTo(int index)
{
    m_index = index;
    m_tried.clear();
    m_ownText.clear();
    load(stop());
    emit stopChanged();
}

void Tour::load(const Slide& slide)
{
    const Worker::AtOnce atOnce; // So that the words and the picture are never of two stops.
    const Activity* before = &m_state.activity();
    disconnect(m_following);
    m_state.follow(nullptr);
    m_state.open(slide, false);
    m_state.follow(&slide);
    Player& player = m_state.watch().player();
    if (isTask() && slide.mode == Mode::Watch && player.isAsking()) {
        // A run that has stopped to ask plays on to the next question after each right answer.
        player.playFrom(player.step());
        player.arrive();
    }
    m_following = connect(&m_state.activity(), &Activity::changed, this, &Tour::notify);
    notify(before == &m_state.activity() ? Motion::Back : Motion::Jump);
}

void Tour::next()
{
    if (hasNext()) {
        goTo(m_index + 1);
    } else {
        emit finished(m_ownText);
    }
}

bool Tour::isSolved() const
{
    if (stop().asksForText) {
        return !m_ownText.isEmpty();
    }
    if (isQuestion()) {
        return !m_tried.empty() && stop().answers[m_tried.back()].isRight;
    }
    return !isTask() || !hasMoreToShow();
}

std::pair<QString, Tone> Tour::reply() const
{
    if (!m_tried.empty()) {
        const Answer& answer = stop().answers[m_tried.back()];
        return {
            (answer.isRight ? tr("Correct. %1") : tr("Not quite. %1")).arg(answer.reply).trimmed(),
            answer.isRight ? Tone::Right : Tone::Wrong};
    }
    if (const std::optional<InputError>& problem = m_state.document().problem()) {
        return {problem->message(), Tone::Wrong};
    }
    return isTask() && !stop().asksForText && isSolved() ? std::pair(tr("Done."), Tone::Right)
                                                         : std::pair(QString(), Tone::Plain);
}

void Tour::answer(int index)
{
    if (!isSolved()) {
        m_tried.push_back(index);
        notify(Motion::Back);
    }
}

void Tour::type(const QString& text)
{
    m_ownText = cleanText(text);
    m_state.follow(nullptr);
    m_state.document().type(m_ownText);
    notify(Motion::None);
}

void Tour::showMore()
{
    if (m_state.mode() == Mode::Watch) {
        m_state.watch().player().togglePlay();
    } else {
        m_state.activity().next();
    }
}

Command Tour::asideCommand()
{
    if (!isSolved() && isTask() && !stop().asksForText) {
        return {tr("Show me"), [this] { showMore(); }, !isPlaying()};
    }
    if (isSolved() && isPlaying()) {
        return {tr("Pause"), [this] { showMore(); }};
    }
    return {tr("Once more"), [this] { load(stop()); },
            isSolved() && !hasMoreToShow() && !stop().asksForText &&
                !m_state.activity().isAtSlideStart()};
}

Command Tour::onwardCommand()
{
    if (isSolved() && hasMoreToShow() && !isPlaying() && !stop().asksForText) {
        return {m_state.activity().isAtSlideStart() ? tr("Watch it") : tr("Go on"),
                [this] { showMore(); }, true, Command::Kind::Primary};
    }
    const QString last = stop().asksForText ? tr("Watch it being built") : tr("Finish");
    return {hasNext() ? tr("Next") : last, [this] { next(); }, true, Command::Kind::Primary,
            isSolved()};
}

std::vector<Command> Tour::commands()
{
    const bool isUnfinished =
        !isSolved() || (hasMoreToShow() && !isPlaying() && !stop().asksForText);
    return {{tr("Back"), [this] { previous(); }, hasPrevious()},
            {tr("Skip"), [this] { next(); }, isUnfinished},
            asideCommand(),
            onwardCommand()};
}

std::vector<NodeId> Tour::leavesOfAnswers(const Tree& tree) const
{
    std::vector<NodeId> leaves;
    for (const Answer& answer : stop().answers) {
        const NodeId leaf = tree.nodes->find(answer.text);
        if (leaf == noNode ||
            std::ranges::count(tree.nodes->label(leaf).tiles, answer.text, &Tile::text) == 0) {
            return {};
        }
        leaves.push_back(leaf);
    }
    return leaves;
}

void Tour::pick(NodeId node)
{
    if (!isQuestion()) {
        m_state.activity().pick(node);
    } else if (const std::optional<Tree> tree = m_state.activity().scene().tree) {
        const std::vector<NodeId> leaves = leavesOfAnswers(*tree);
        if (const auto found = std::ranges::find(leaves, node); found != leaves.end()) {
            answer(static_cast<int>(found - leaves.begin()));
        }
    }
}

void Tour::pickInPanel(const QString& id, qsizetype index)
{
    m_state.activity().pickInPanel(id, index);
}

Scene Tour::makeScene() const
{
    Scene scene = m_state.activity().scene();
    const bool isAtStart = m_state.activity().isAtSlideStart();
    scene.chapter.clear();
    scene.invitation = {tr("Your text’s tree appears here.")};
    if (scene.statement) { // The tour shows the words beside the slide.
        scene.statement = Statement{.title = stop().message.isEmpty() ? stop().title : QString(),
                                    .message = scene.statement->message};
    }
    // The narration could give the answer away, and the first one speaks of a step that was not
    // seen.
    if (isQuestion() && (!isSolved() || (isAtStart && hasMoreToShow()))) {
        scene.narration = scene.invitation = {};
        scene.slideNarration.reset();
    }
    if (stop().asksForText) { // The learner's own tree gets all the width, with its bits below.
        for (Panel& panel : scene.panels) {
            panel.isMain = std::holds_alternative<StripPanel>(panel.content);
        }
    }
    if (!scene.tree) {
        return scene;
    }
    Tree& tree = *scene.tree;
    tree.actionOf = {}; // A swap would make the tree differ from the words.
    if (tree.isQuestion && !scene.narration.tip.isEmpty()) {
        scene.narration.detail = scene.narration.tip;
    }
    if (isQuestion()) {
        const std::vector<NodeId> leaves = leavesOfAnswers(tree);
        tree.choices = isSolved() ? std::vector<NodeId>() : leaves;
        if (!leaves.empty() && !m_tried.empty() && isAtStart) {
            const NodeId picked = leaves[m_tried.back()];
            if (isSolved()) {
                tree.active = {picked};
                tree.pathEnd = picked;
            } else {
                tree.faulty = {picked};
            }
        }
    }
    return scene;
}

} // namespace huffviz
