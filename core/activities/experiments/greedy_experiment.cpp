// Why the two lightest? Merge in any way, swap any two nodes, and see the cost beside Huffman's.
// The clicker makes the next greedy merge or the next swap, and then tells why no tree is better.
#include "core/activities/experiments/experiment.h"
#include "core/document/history.h"
#include "core/steps/run_tree.h"
#include "core/study/free_tree.h"
#include "core/text/language.h"

#include <numeric>
#include <ranges>

namespace huffviz {
namespace {

constexpr auto sixLetters = "a:5 b:9 c:12 d:13 e:16 f:45";
constexpr int mostFreeSymbols = 64;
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
                                    Tint::Accent,
                                    ratio(run.cost(), tree.optimum()) - spent},
                                   {Tr::tr("Huffman"), 1, {alphabet.format(tree.optimum())}}},
                          .footnote = run.cost() == tree.optimum() || tree.isFinished()
                                          ? QString()
                                          : Tr::tr("The best that you can still reach is %1.")
                                                .arg(alphabet.format(run.cost()))},
            .isMain = alphabet.size() <= mostBesideCosts};
}

/// Of two equally deep pairs of leaves, the lighter.
NodeId deepestPairOf(const Forest& forest)
{
    return std::ranges::min(
        std::views::iota(forest.leafCount(), forest.size()), {}, [&](NodeId node) {
            return std::pair(-std::ssize(forest.pathTo(node)), forest[node].weight);
        });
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
               {Tr::tr("Improve the worst tree\nSwap by swap, it turns into Huffman’s"),
                {sixLetters},
                [this] { change(mergeWorst); }}},
              {"task", "depth", "pair"}, mostFreeSymbols);
    }

    std::vector<Command> commands() override
    {
        std::vector<Command> commands = Experiment::commands();
        const auto finish = [this] {
            change(&FreeTree::finish);
            finishMove();
        };
        const auto undo = [this] {
            m_history.undo();
            settle();
            finishMove();
        };
        commands.insert(commands.begin(),
                        {{Tr::tr("Finish as Huffman would"), finish, !tree().isFinished()},
                         {Tr::tr("Undo"), undo, true, Command::Kind::Tool, m_history.canUndo()}});
        return commands;
    }

    double progress() const override
    {
        FreeTree last = tree();
        last.finish();
        int clicksLeft = last.merges() - tree().merges() + Pair - stage();
        for (; const auto exchange = last.nextExchange(); ++clicksLeft) {
            last.swap(exchange->first, exchange->second);
        }
        return clicksLeft == 0 ? 1 : 1.0 * clickCount() / (clickCount() + clicksLeft);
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
        if (tree().isFinished() && (forest.isUnder(left, right) || forest.isUnder(right, left))) {
            m_picked = noNode;
            m_isPairNested = true;
            notify();
        } else {
            mergeOrSwap(left, right);
            finishMove();
        }
    }

protected:
    QString nextMove() const override
    {
        return !tree().isFinished() ? Tr::tr("Merge the two lightest")
               : m_exchange         ? Tr::tr("Swap the ringed nodes")
               : stage() == Task    ? Tr::tr("Why is none better?")
               : stage() == Depth   ? Tr::tr("And so?")
                                    : QString();
    }

    bool offersAnswer() const override { return tree().isFinished(); }

    void advance() override
    {
        const Forest& forest = tree().run()->forest();
        if (m_exchange) {
            mergeOrSwap(m_exchange->first, m_exchange->second);
        } else if (tree().isFinished()) {
            m_picked = noNode;
            m_isPairNested = false;
            setStage(stage() + 1);
        } else {
            const std::vector<NodeId>& two = forest[forest.leafCount() + tree().merges()].children;
            mergeOrSwap(two.front(), two.back());
        }
    }

    std::function<void()> restorer() override
    {
        return [this, history = m_history] {
            m_history = history;
            settle();
        };
    }

    void restart() override
    {
        change([](FreeTree& tree) { tree = FreeTree(tree.run()->alphabet()); });
    }

    void saveMoves(Fields& saved) const override
    {
        const Forest& forest = tree().run()->forest();
        QStringList nodes;
        for (int merge = 0; merge < tree().merges(); ++merge) {
            for (const NodeId child : forest[forest.leafCount() + merge].children) {
                nodes << QString::number(child);
            }
        }
        saved["merges"] = nodes.join(u' ');
    }

    void loadMoves(const Fields& saved) override
    {
        const QStringList nodes = saved.value("merges").split(u' ');
        for (qsizetype index = 1; index < nodes.size() && !tree().isFinished(); index += 2) {
            const std::vector<NodeId> waiting = tree().snapshot().waiting;
            const NodeId left = nodes[index - 1].toInt();
            const NodeId right = nodes[index].toInt();
            if (left != right &&
                std::ranges::count(waiting, left) + std::ranges::count(waiting, right) == 2) {
                mergeOrSwap(left, right);
            }
        }
    }

    /// The later stages speak of a Huffman tree, and a slide may name them for any tree.
    void showStage() override
    {
        if (!tree().isFinished() || m_exchange) {
            setStage(Task);
        }
    }

    Scene makeScene() const override
    {
        const auto snapshot = std::make_shared<const Snapshot>(tree().snapshot());
        const bool isBest = tree().isFinished() && tree().run()->cost() == tree().optimum();
        Scene scene{.tree = pickableTree(snapshot),
                    .panels = {costsPanel(tree(), snapshot->build.cost)},
                    .narration = tree().comment()};
        if (showsAll() || stage() == Pair) {
            scene.panels.push_back(argumentPanel());
        }
        if (m_isPairNested) {
            scene.narration = {Tr::tr("One of those is under the other."),
                               Tr::tr("Pick two nodes on different branches.")};
        } else if (stage() != Task) {
            scene.narration = narrateArgument();
        } else if (tree().isFinished()) {
            scene.slideNarration = {tree().comment().headline, nextSwapSentence()};
            scene.tone = isBest ? Tone::Right : Tone::Plain;
        } else if (tree().merges() == 0) {
            scene.slideNarration = scene.narration;
            scene.narration.detail.prepend(Tr::tr("Click two trees.") + u' ');
        }
        return scene;
    }

private:
    enum Stage { Task, Depth, Pair };

    const FreeTree& tree() const { return m_history.current(); }

    void change(const std::function<void(FreeTree&)>& move)
    {
        FreeTree changed = tree();
        move(changed);
        m_history.push(std::move(changed));
        settle();
    }

    void mergeOrSwap(NodeId left, NodeId right)
    {
        change([=](FreeTree& tree) {
            if (tree.isFinished()) {
                tree.swap(left, right);
            } else {
                tree.merge(left, right);
            }
        });
    }

    void settle()
    {
        m_exchange = tree().isFinished() ? tree().nextExchange() : std::nullopt;
        m_picked = noNode;
        m_isPairNested = false;
        setStage(Task);
    }

    Narration narrateArgument() const
    {
        if (stage() == Depth) {
            return {Tr::tr("In a best tree, a heavier symbol is never deeper than a lighter one."),
                    Tr::tr("If it were, swapping the two would save bits.")};
        }
        return {Tr::tr("So the two lightest can always be the deepest pair."),
                Tr::tr("Merging them first loses nothing, and the same holds for every later "
                       "merge.")};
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
        } else if (stage() == Pair) {
            shown.active = shown.activeEdges = forest[deepestPairOf(forest)].children;
        }
        return shown;
    }

    QString nextSwapSentence() const
    {
        return m_exchange ? withWholeFormulas(
                                tree().exchangeSentence(m_exchange->first, m_exchange->second))
                          : Tr::tr("No swap makes it cheaper: this is a Huffman tree.");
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
        if (m_exchange) {
            words.lit = static_cast<int>(words.paragraphs.size());
            words.paragraphs << nextSwapSentence();
        }
        return {"argument", Tr::tr("The exchange argument"), words};
    }

    History<FreeTree> m_history;
    std::optional<std::pair<NodeId, NodeId>> m_exchange;
    NodeId m_picked = noNode;
    bool m_isPairNested = false;
};

} // namespace

std::unique_ptr<Experiment> makeGreedyExperiment()
{
    return std::make_unique<GreedyExperiment>();
}

} // namespace huffviz
