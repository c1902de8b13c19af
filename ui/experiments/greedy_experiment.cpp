#include "ui/experiments/greedy_experiment.h"

#include "ui/stage/tree_board.h"
#include "ui/widgets/bars_view.h"
#include "ui/widgets/button.h"
#include "ui/widgets/paragraphs.h"

#include <numeric>

namespace huffviz {
namespace {

constexpr auto sixLetters = "a:5 b:9 c:12 d:13 e:16 f:45";
constexpr int mostFreeSymbols = 26;

} // namespace

GreedyExperiment::GreedyExperiment(AppState& state, const Appearance& appearance)
    : Experiment(state, appearance), m_history(FreeTree(weightsIn(sixLetters, mostFreeSymbols))),
      m_weights(new FormField(tr("Weights"), appearance, this,
                              [this](const QString& text) {
                                  m_history = History(FreeTree(weightsIn(text, mostFreeSymbols)));
                                  m_picked = noNode;
                                  showTree();
                              })),
      m_board(new TreeBoard(appearance)), m_costs(new BarsView(appearance)),
      m_argument(new Paragraphs(tr("The exchange argument"), appearance)),
      m_undo(makeButton(tr("Undo"), appearance, this,
                        [this] {
                            m_history.undo();
                            m_picked = noNode;
                            showTree();
                        })),
      m_finish(makeButton(tr("Finish greedily"), appearance, this,
                          [this] { change(&FreeTree::finish); })),
      m_exchange(makeButton(
          tr("Make that swap"), appearance, this,
          [this] {
              if (const auto next = tree().nextExchange()) {
                  pair(next->first, next->second);
              }
          },
          Button::Look::Primary))
{
    const auto preset = [this](const QString& name, const QString& weights,
                               const std::function<void(FreeTree&)>& moves) {
        return Preset{name, [=, this] {
                          m_weights->enter(weights);
                          change(moves);
                      }};
    };
    const std::vector presets{
        Preset{tr("Merge by hand\nSix letters, and any order you like"),
               [this] { m_weights->enter(sixLetters); }},
        preset(tr("Spoil Huffman’s tree\nSwap two leaves, and see what it costs"), sixLetters,
               &FreeTree::finish),
        preset(tr("Mend the worst tree\nSwap by swap, it turns into Huffman’s"), sixLetters,
               [](FreeTree& tree) {
                   for (NodeId leaf = 4; leaf >= 0; --leaf) {
                       tree.merge(leaf, 5 + tree.merges());
                   }
               }),
    };
    QWidget* controls = controlsOf({{m_weights, 1}}, presets, [this](const Run& run) {
        m_weights->enter(asTable(run.alphabet()).text);
    });
    Button* restart = makeButton(tr("Start over"), appearance, this, [this] {
        change([](FreeTree& tree) { tree = FreeTree(tree.run()->alphabet()); });
    });
    finding()->addButton(m_finish);
    QWidget* buttons = rowOf(appearance, {{m_undo}, {restart}, {}, {m_exchange}}, {6, 0, 6, 6});
    QWidget* side = columnOf(appearance, {{cardOf(appearance, {{m_costs}}), 0, 126},
                                          {cardOf(appearance, {{m_argument, 1}, {buttons}}), 1}});
    arrange(this, Qt::Horizontal, appearance,
            {{cardOf(appearance, {{controls}, {m_board, 1}, {finding()}}), 1},
             {side, 0, measure::sideWidth}});
    keep("weights", m_weights);
    giveKeysTo(m_board);

    connect(m_board, &TreeBoard::picked, this, &GreedyExperiment::pick);
    connect(m_board, &TreeBoard::paired, this, &GreedyExperiment::pair);
    presets.front().apply();
}

Fields GreedyExperiment::fields() const
{
    const Forest& forest = tree().run()->forest();
    QStringList nodes;
    for (int merge = 0; merge < tree().merges(); ++merge) {
        for (const NodeId child : forest[forest.leafCount() + merge].children) {
            nodes << QString::number(child);
        }
    }
    Fields fields = Experiment::fields();
    fields["merges"] = nodes.join(u' ');
    return fields;
}

void GreedyExperiment::restore(const Fields& fields)
{
    m_clickerMoves = 0;
    Experiment::restore(fields);
    const QStringList nodes = fields.value("merges").split(u' ');
    for (qsizetype index = 1; index < nodes.size() && !tree().isFinished(); index += 2) {
        const std::vector<NodeId> waiting = snapshotAfter(*tree().run(), tree().merges()).waiting;
        const NodeId left = nodes[index - 1].toInt();
        const NodeId right = nodes[index].toInt();
        if (left != right &&
            std::ranges::count(waiting, left) + std::ranges::count(waiting, right) == 2) {
            pair(left, right);
        }
    }
}

QString GreedyExperiment::nextMove() const
{
    return m_exchange->isHidden() ? QString() : m_exchange->text();
}

void GreedyExperiment::makeMove()
{
    m_exchange->click();
    ++m_clickerMoves;
}

bool GreedyExperiment::takeBackMove()
{
    if (m_clickerMoves == 0 || !m_history.canUndo()) {
        return false;
    }
    --m_clickerMoves;
    m_undo->click();
    return true;
}

void GreedyExperiment::change(const std::function<void(FreeTree&)>& move)
{
    FreeTree changed = tree();
    move(changed);
    m_history.push(std::move(changed));
    m_picked = noNode;
    showTree();
}

void GreedyExperiment::pick(NodeId node)
{
    if (m_picked == noNode || m_picked == node) {
        m_picked = m_picked == node ? noNode : node;
        showTree();
    } else {
        pair(m_picked, node);
    }
}

void GreedyExperiment::pair(NodeId left, NodeId right)
{
    const Forest& forest = tree().run()->forest();
    if (!tree().isFinished()) {
        change([=](FreeTree& tree) { tree.merge(left, right); });
    } else if (!forest.isUnder(left, right) && !forest.isUnder(right, left)) {
        change([=](FreeTree& tree) { tree.swap(left, right); });
    } else {
        m_picked = noNode;
        showTree();
        finding()->say(
            {tr("One of those is under the other."), tr("Pick two nodes on different branches.")});
    }
}

void GreedyExperiment::showTree()
{
    const Run& run = *tree().run();
    const bool isFinished = tree().isFinished();
    Snapshot snapshot = snapshotAfter(run, tree().merges());
    // Each tree stands where its first leaf stood.
    std::ranges::sort(snapshot.waiting, {}, [&](NodeId node) {
        return std::ranges::min(run.forest().symbolsUnder(node, mostFreeSymbols));
    });
    std::vector<NodeId> pickable = snapshot.waiting;
    if (isFinished) {
        pickable.resize(run.forest().root());
        std::iota(pickable.begin(), pickable.end(), 0);
    }
    const auto next = isFinished ? tree().nextExchange() : std::nullopt;
    if (m_picked != noNode) {
        snapshot.active = {m_picked};
    } else if (next) {
        snapshot.rivals = {next->first, next->second};
    }
    m_board->setPicture(tree().run(), snapshot, pickable);

    const bool isBest = run.cost() == tree().optimum();
    const auto valueOf = [&](const Weight& cost) { return ratio(cost, tree().optimum()); };
    const Alphabet& alphabet = run.alphabet();
    m_costs->setChart(
        {tr("Cost: the sum of the merges"),
         {{tr("Yours"), valueOf(snapshot.build.cost), alphabet.format(snapshot.build.cost),
           isBest ? &Theme::accent : &Theme::error, valueOf(run.cost())},
          {tr("Huffman"), 1, alphabet.format(tree().optimum())}},
         {},
         isFinished
             ? QString()
             : tr("The best that you can still reach is %1.").arg(alphabet.format(run.cost()))});
    m_undo->setEnabled(m_history.canUndo());
    m_finish->setVisible(!isFinished);
    m_exchange->setVisible(next.has_value());
    finding()->say(tree().comment(), isFinished && isBest ? Tone::Right : Tone::Plain);
    showArgument(next);
}

void GreedyExperiment::showArgument(const std::optional<std::pair<NodeId, NodeId>>& next)
{
    QStringList paragraphs{
        tr("If a heavier node is deeper than a lighter one, swapping them saves (heavy − light) × "
           "(deep − shallow). So a heavier symbol never sits deeper."),
        tr("Then the two lightest can be made the deepest pair at no cost. Merged, they are one "
           "symbol of a smaller problem. So greedy is enough.")};
    if (tree().isFinished()) {
        paragraphs << (next ? tree().exchangeSentence(next->first, next->second)
                            : tr("No such swap is left: this is a Huffman tree."));
    }
    m_argument->setParagraphs(paragraphs, 2);
}

} // namespace huffviz
