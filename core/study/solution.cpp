#include "core/study/solution.h"

#include "core/input/message.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

/// "From the root: right (1), left (0)."
QString turnsSentence(const Run& run, SymbolId symbol)
{
    const Forest& forest = run.forest();
    QStringList turns;
    for (NodeId node = forest.leafOf(symbol); node != forest.root(); node = forest[node].parent) {
        turns.prepend((forest.placeOf(node) == 0 ? Tr::tr("left (%1)") : Tr::tr("right (%1)"))
                          .arg(QLatin1Char(forest.digitOf(node))));
    }
    return Tr::tr("From the root, go %1.").arg(turns.join(", "));
}

/// A step for each symbol, which lights its path. The code words found so far stay on the tree.
Solution pathsOf(const Run& run, const Message& message)
{
    Solution steps;
    SolutionStep step;
    for (const SymbolId symbol : message) {
        step.words.detail = turnsSentence(run, symbol);
        step.pathEnd = run.forest().leafOf(symbol);
        step.captions[step.pathEnd] = run.codeWord(symbol);
        steps.push_back(step);
    }
    return steps;
}

QString spacedWordsOf(const Run& run, const Message& message)
{
    QStringList words;
    for (const SymbolId symbol : message) {
        words << run.codeWord(symbol);
    }
    return words.join(u' ');
}

QString termOf(const Run& run, SymbolId symbol)
{
    return run.weightOf(run.forest().leafOf(symbol)) + u'×' +
           QString::number(run.code()[symbol].size());
}

QString productOf(const Run& run, SymbolId symbol)
{
    return run.alphabet().format(run.alphabet().symbols[symbol].weight * run.code()[symbol].size());
}

} // namespace

Solution solveMerge(const Run& run, NodeId left, NodeId right)
{
    const Weight sum = run.forest()[left].weight + run.forest()[right].weight;
    return {
        {.words = {Tr::tr("The two lightest are %1 and %2.")
                       .arg(nameOfTree(run, left), nameOfTree(run, right)),
                   Tr::tr("Merged, they make a tree of %1 + %2 = %3.")
                       .arg(run.weightOf(left), run.weightOf(right), run.alphabet().format(sum))},
         .lit = {left, right}}};
}

Solution solveCodeWord(const Run& run, SymbolId symbol)
{
    Solution steps = pathsOf(run, {symbol});
    steps.front().words.headline =
        Tr::tr("The code word of %1 is %2.").arg(nameOfSymbol(run, symbol), run.codeWord(symbol));
    return steps;
}

Solution solveEncoding(const Run& run, const Message& message)
{
    Solution steps = pathsOf(run, message);
    for (std::size_t index = 0; index < steps.size(); ++index) {
        steps[index].words.headline =
            Tr::tr("For %1, write %2.")
                .arg(nameOfSymbol(run, message[index]), run.codeWord(message[index]));
    }
    steps.back().words.detail +=
        u' ' + Tr::tr("So the answer is %1.").arg(spacedWordsOf(run, message));
    return steps;
}

Solution solveDecoding(const Run& run, const Message& message)
{
    Solution steps = pathsOf(run, message);
    for (std::size_t index = 0; index < steps.size(); ++index) {
        steps[index].words.headline =
            Tr::tr("%1 leads to the leaf of %2.")
                .arg(run.codeWord(message[index]), nameOfSymbol(run, message[index]));
    }
    steps.back().words.detail +=
        u' ' + Tr::tr("So the answer is %1.").arg(quoted(spellMessage(message, run.alphabet())));
    return steps;
}

Solution solveTotal(const Run& run)
{
    // More terms than this fit a line only once they are multiplied out.
    constexpr int mostWrittenOut = 9;
    const Forest& forest = run.forest();
    const std::vector<SymbolId> symbols = forest.symbolsUnder(forest.root(), forest.symbolCount());
    const SymbolId first = symbols.front();
    const SolutionStep one{
        .words = {Tr::tr("The leaf of %1 adds %2 = %3.")
                      .arg(nameOfSymbol(run, first), termOf(run, first).replace(u'×', " × "),
                           productOf(run, first)),
                  Tr::tr("Its weight is %1, and its path gives it a code word of %2.")
                      .arg(run.weightOf(forest.leafOf(first)),
                           bitsPhrase(std::ssize(run.code()[first]), 2))},
        .pathEnd = forest.leafOf(first),
        .captions = {{forest.leafOf(first), termOf(run, first)}}};

    SolutionStep all;
    QStringList terms;
    for (const SymbolId symbol : symbols) {
        all.lit.push_back(forest.leafOf(symbol));
        all.captions[forest.leafOf(symbol)] = termOf(run, symbol);
        terms << (std::ssize(symbols) > mostWrittenOut ? productOf : termOf)(run, symbol);
    }
    // An ordinary space before each plus lets a long sum go on in a second line.
    const QString plus = QString(" +") + QChar(QChar::Nbsp);
    all.words = {Tr::tr("All the leaves together make %1.").arg(run.costPhrase(run.cost())),
                 terms.join(plus) + " = " + run.alphabet().format(run.cost())};
    return {one, all};
}

} // namespace huffviz
