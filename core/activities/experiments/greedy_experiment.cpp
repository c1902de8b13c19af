// Why the two lightest? Merge in any way, swap any two nodes, and see the cost beside Huffman's.
// The clicker makes the next greedy merge, or the next swap of the exchange argument.
#include "core/activities/experiments/experiment.h"
#include "core/document/history.h"
#include "core/steps/run_tree.h"
#include "core/study/free_tree.h"
#include "core/text/language.h"

#include <numeric>

namespace huffviz {
namespace {

constexpr auto sixLetters = "a:5 b:9 c:12 d:13 e:16 f:45";
constexpr int mostFreeSymbols = 26;
/// A tree of more symbols needs the whole slide.
constexpr int mostBesideCosts = 16;

/// Each of the six letters hangs deeper than all lighter ones.
void mergeWorst(FreeTree& tree)
{
    const NodeId heaviest = tree.run()->alphabet().size() - 1;
    for (NodeId leaf = heaviest - 1; leaf >= 0; --leaf) {
        tree.merge(leaf, heaviest + tree.merges());
    }
}

Panel costsPanel(const FreeTree& tree, const Weight& soFar)
{
    const Run& run = *tree.run();
    const Alphabet& alphabet = run.alphabet();
    const double spent = ratio(soFar, tree.optimum());
    return {.id = "costs",
            .title = Tr::tr("Cost: the sum of the merges"),
            .content =
                BarsPanel{.bars = {{Tr::tr("Yours"),
                                    spent,
                                    {alphabet.format(soFar)},
                                    run.cost() == tree.optimum() ? Tint::Accent : Tint::Error,
                                    ratio(run.cost(), tree.optimum()) - spent},
                                   {Tr::tr("Huffman"), 1, {alphabet.format(tree.optimum())}}},
                          .footnote = tree.isFinished()
                                          ? QString()
                                          : Tr::tr("The best that you can still reach is %1.")
                                                .arg(alphabet.format(run.cost()))},
            .isMain = alphabet.size() <= mostBesideCosts};
}

class GreedyExperiment : public Experiment {
public:
    GreedyExperiment() : m_history(FreeTree(weightsIn(sixLetters, mostFreeSymbols)))
    {
        const auto read = [this](const QString& text) {
            m_history = History(FreeTree(weightsIn(text, mostFreeSymbols)));
            settle();
        };
        setUp({{"weights", Tr::tr("Weights"), read}},
              {{Tr::tr("Merge by hand\nSix letters, and any order you like"), {sixLetters}},
               {Tr::tr("Spoil Huffman’s tree\nSwap two leaves, and see what it costs"),
                {sixLetters},
                [this] { change(&FreeTree::finish); }},
               {Tr::tr("Mend the worst tree\nSwap by swap, it turns into Huffman’s"),
                {sixLetters},
                [this] { change(mergeWorst); }}});
    }

    std::vector<Command> commands() override
    {
        using enum Command::Kind;
        return {
            {Tr::tr("Finish greedily"), [this] { change(&FreeTree::finish); },
             !tree().isFinished()},
            {Tr::tr("Make that swap"), [this] { next(); }, m_exchange.has_value(), Primary},
            {Tr::tr("Undo"),
             [this] {
                 m_history.undo();
                 settle();
                 notify();
             },
             true, Tool, m_history.canUndo()},
            {Tr::tr("Start over"),
             [this] { change([](FreeTree& tree) { tree = FreeTree(tree.run()->alphabet()); }); },
             true, Tool}};
    }

    bool hasPrevious() const override { return m_clicks > 0 && m_history.canUndo(); }

    void next() override
    {
        const Forest& forest = tree().run()->forest();
        const std::vector<NodeId> two = m_exchange
                                            ? std::vector{m_exchange->first, m_exchange->second}
                                            : forest[forest.leafCount() + tree().merges()].children;
        const int clicks = m_clicks;
        pair(two.front(), two.back());
        m_clicks = clicks + 1;
        notify(Motion::None);
    }

    void previous() override
    {
        const int clicks = m_clicks;
        m_history.undo();
        settle();
        m_clicks = clicks - 1;
        notify();
    }

    double progress() const override
    {
        FreeTree last = tree();
        last.finish();
        int clicksLeft = last.merges() - tree().merges();
        for (; const auto exchange = last.nextExchange(); ++clicksLeft) {
            last.swap(exchange->first, exchange->second);
        }
        return clicksLeft == 0 ? 1 : 1.0 * m_clicks / (m_clicks + clicksLeft);
    }

    void save(Slide& slide) const override
    {
        const Forest& forest = tree().run()->forest();
        QStringList nodes;
        for (int merge = 0; merge < tree().merges(); ++merge) {
            for (const NodeId child : forest[forest.leafCount() + merge].children) {
                nodes << QString::number(child);
            }
        }
        Experiment::save(slide);
        slide.fields["merges"] = nodes.join(u' ');
    }

    void pick(NodeId node) override
    {
        if (m_picked != noNode && m_picked != node) {
            pair(m_picked, node);
            return;
        }
        m_picked = m_picked == node ? noNode : node;
        m_isPairNested = false;
        notify();
    }

    void pair(NodeId left, NodeId right) override
    {
        const Forest& forest = tree().run()->forest();
        if (!tree().isFinished()) {
            change([=](FreeTree& tree) { tree.merge(left, right); });
        } else if (!forest.isUnder(left, right) && !forest.isUnder(right, left)) {
            change([=](FreeTree& tree) { tree.swap(left, right); });
        } else {
            m_picked = noNode;
            m_isPairNested = true;
            notify();
        }
    }

protected:
    QString nextMove() const override
    {
        return !tree().isFinished() ? Tr::tr("Merge the two lightest")
               : m_exchange         ? Tr::tr("Make that swap")
                                    : QString();
    }

    void load(const Slide& slide) override
    {
        Experiment::load(slide);
        const QStringList nodes = slide.fields.value("merges").split(u' ');
        for (qsizetype index = 1; index < nodes.size() && !tree().isFinished(); index += 2) {
            const std::vector<NodeId> waiting = tree().snapshot().waiting;
            const NodeId left = nodes[index - 1].toInt();
            const NodeId right = nodes[index].toInt();
            if (left != right &&
                std::ranges::count(waiting, left) + std::ranges::count(waiting, right) == 2) {
                pair(left, right);
            }
        }
        notify(Motion::Jump);
    }

    Scene makeScene() const override
    {
        const auto snapshot = std::make_shared<const Snapshot>(tree().snapshot());
        const bool isBest = tree().isFinished() && tree().run()->cost() == tree().optimum();
        Scene scene{.tree = pickableTree(snapshot),
                    .panels = {costsPanel(tree(), snapshot->build.cost), argumentPanel()},
                    .narration = tree().comment(),
                    .tone = isBest ? Tone::Right : Tone::Plain};
        if (m_isPairNested) {
            scene.narration = {Tr::tr("One of those is under the other."),
                               Tr::tr("Pick two nodes on different branches.")};
            scene.tone = Tone::Plain;
        } else if (tree().isFinished()) {
            scene.slideNarration = {tree().comment().headline, nextSwapSentence()};
        }
        return scene;
    }

private:
    const FreeTree& tree() const { return m_history.current(); }

    void change(const std::function<void(FreeTree&)>& move)
    {
        FreeTree changed = tree();
        move(changed);
        m_history.push(std::move(changed));
        settle();
        notify();
    }

    void settle()
    {
        m_exchange = tree().isFinished() ? tree().nextExchange() : std::nullopt;
        m_picked = noNode;
        m_isPairNested = false;
        m_clicks = 0;
    }

    Tree pickableTree(const SharedSnapshot& snapshot) const
    {
        const Forest& forest = tree().run()->forest();
        Tree shown = treeOf(tree().run(), snapshot);
        // Each tree stands where its first leaf stood.
        std::ranges::sort(shown.roots, {}, [&](NodeId node) {
            return std::ranges::min(forest.symbolsUnder(node, mostFreeSymbols));
        });
        shown.choices = shown.roots;
        shown.canPair = true;
        if (tree().isFinished()) {
            shown.choices.resize(forest.root());
            std::iota(shown.choices.begin(), shown.choices.end(), 0);
        }
        if (m_picked != noNode) {
            shown.active = shown.activeEdges = {m_picked};
        } else if (m_exchange) {
            shown.rivals = {m_exchange->first, m_exchange->second};
        }
        return shown;
    }

    QString nextSwapSentence() const
    {
        return m_exchange ? withWholeFormulas(
                                tree().exchangeSentence(m_exchange->first, m_exchange->second))
                          : Tr::tr("No such swap is left: this is a Huffman tree.");
    }

    Panel argumentPanel() const
    {
        WordsPanel words{
            .paragraphs = {
                withWholeFormulas(Tr::tr(
                    "If a heavier node is deeper than a lighter one, swapping them saves (heavy "
                    "− light) × (deep − shallow). So a heavier symbol never sits deeper.")),
                Tr::tr("Then the two lightest can be made the deepest pair at no cost. Merged, "
                       "they are one symbol of a smaller problem. So greedy is enough.")}};
        if (tree().isFinished()) {
            words.lit = static_cast<int>(words.paragraphs.size());
            words.paragraphs << nextSwapSentence();
        }
        return {"argument", Tr::tr("The exchange argument"), words};
    }

    History<FreeTree> m_history;
    std::optional<std::pair<NodeId, NodeId>> m_exchange;
    NodeId m_picked = noNode;
    bool m_isPairNested = false;
    /// The latest moves were the clicker's, which may take back so many.
    int m_clicks = 0;
};

} // namespace

std::unique_ptr<Experiment> makeGreedyExperiment()
{
    return std::make_unique<GreedyExperiment>();
}

} // namespace huffviz
