#include "core/study/worked_solution.h"

#include "core/input/message.h"
#include "core/steps/bits_saved.h"
#include "core/steps/header_steps.h"
#include "core/steps/narration.h"
#include "core/steps/working.h"
#include "core/study/check.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

using CellKind = ReportTable::Kind;

constexpr int mostWrittenOut = 40;
constexpr std::size_t longestQuotedMessage = 300;

QString exactly(const Run& run, const Weight& weight)
{
    return exactWeight(weight, run.alphabet().scale);
}

ReportSection countsSection(const Run& run)
{
    const Alphabet& alphabet = run.alphabet();
    ReportTable table{
        {{Tr::tr("Symbol"), CellKind::Symbol},
         {alphabet.isTable() ? Tr::tr("Weight") : Tr::tr("Count"), CellKind::Number}}};
    for (const Symbol& symbol : alphabet.symbols) {
        table.rows.push_back({symbol.text, exactly(run, symbol.weight)});
    }
    ReportSection section{alphabet.isTable() ? Tr::tr("The weights") : Tr::tr("Count the symbols"),
                          {},
                          std::move(table)};
    if (alphabet.hasMessage()) {
        const QString start = spellMessage(alphabet.message.mid(0, longestQuotedMessage), alphabet);
        section.paragraphs << Tr::tr("The message: “%1”")
                                  .arg(isolated(start) +
                                       (alphabet.message.size() > longestQuotedMessage ? "…" : ""));
    }
    section.paragraphs << Tr::tr("There are %1. Their weights add up to %2.")
                              .arg(Tr::tr("%1 different symbol(s)", nullptr, alphabet.size())
                                       .arg(formatCount(alphabet.size())),
                                   exactly(run, alphabet.totalWeight()));
    return section;
}

/// "a (5)", "[a b] (14)".
QString reportNameOf(const Run& run, NodeId node)
{
    constexpr int mostNamed = 6;
    const Node& tree = run.forest()[node];
    if (tree.isLeaf()) {
        return nameOfTree(run, node);
    }
    QStringList names;
    for (const SymbolId symbol : run.forest().symbolsUnder(node, mostNamed)) {
        names << nameOfSymbol(run, symbol);
    }
    return QString("[%1%2] (%3)")
        .arg(names.join(u' '), tree.symbolCount > mostNamed ? " …" : "", run.weightOf(node));
}

ReportSection mergesSection(const Run& run)
{
    const Forest& forest = run.forest();
    const int merges = forest.size() - forest.leafCount();
    ReportSection section{Tr::tr("Merge the lightest trees")};
    if (merges == 0) {
        section.paragraphs << Tr::tr("One symbol has nothing to merge with.");
        return section;
    }
    section.paragraphs << (!run.choices().isEmpty()
                               ? Tr::tr("Some ties and sides were chosen by hand. Otherwise, %1.")
                               : Tr::tr("In this solution, %1."))
                              .arg(rulesPhrase(run.rules()));
    const bool listsWaiting = forest.leafCount() <= mostWrittenOut;
    ReportTable table{{{Tr::tr("Merge"), CellKind::Number},
                       {Tr::tr("Trees taken"), CellKind::Text},
                       {Tr::tr("New weight"), CellKind::Text}}};
    if (listsWaiting) {
        table.columns.push_back({Tr::tr("Weights left"), CellKind::Text});
    }
    for (int merge = 1; merge <= merges; ++merge) {
        const NodeId parent = forest.leafCount() + merge - 1;
        QStringList names;
        QStringList weights;
        for (const NodeId child : forest[parent].children) {
            names << reportNameOf(run, child);
            weights << run.weightOf(child);
        }
        table.rows.push_back({QString::number(merge), listPhrase(names),
                              weights.join(" + ") + " = " + run.weightOf(parent)});
        if (listsWaiting) {
            QStringList waiting;
            for (const NodeId tree :
                 waitingTrees(run.trace(), forest.leafCount(), merge, merge * run.radix())) {
                waiting << run.weightOf(tree);
            }
            table.rows.back() << waiting.join("; ");
        }
    }
    section.table = std::move(table);
    return section;
}

ReportSection treeSection(const Run& run)
{
    ReportSection section{Tr::tr("The tree"), {sidesSentence(run.result().rules())}, {}, true};
    if (run.breaksLimit()) {
        section.paragraphs.prepend(
            Tr::tr(
                "These merges give a word of %1, which is too long. So the algorithm package-merge "
                "finds new lengths, and this tree has those.")
                .arg(bitsPhrase(run.longestWord(), run.radix())));
    }
    if (run.canonical()) {
        section.paragraphs << Tr::tr(
            "The code is canonical: the words are numbered anew from their lengths.");
    }
    if (run.rules().maxLength > 0) {
        section.paragraphs << limitSentence(run);
    }
    return section;
}

ReportSection wordsSection(const Run& run)
{
    ReportTable table = codeTableOf(run);
    table.columns.push_back({Tr::tr("Length"), CellKind::Number});
    if (!run.isGiven()) {
        table.columns.push_back({Tr::tr("Weight × length"), CellKind::Number});
    }
    for (SymbolId symbol = 0; symbol < run.alphabet().size(); ++symbol) {
        const std::size_t length = run.code()[symbol].size();
        table.rows[symbol] << QString::number(length);
        if (!run.isGiven()) {
            table.rows[symbol] << exactly(run, run.alphabet().symbols[symbol].weight * length);
        }
    }
    return {Tr::tr("The code table"),
            {Tr::tr("Each code word is the path from the root to the symbol’s leaf.")},
            std::move(table)};
}

ReportSection encodingSection(const Run& run, const Message& start, qsizetype length)
{
    QStringList words;
    for (const SymbolId symbol : start) {
        words << run.codeWord(symbol);
    }
    const QString text = isolated(spellMessage(start, run.alphabet()));
    return {Tr::tr("Encode the message"),
            {length > std::ssize(start)
                 ? Tr::tr("Its first %1 are encoded as:").arg(symbolsPhrase(std::ssize(start)))
                 : Tr::tr("“%1” is encoded as:").arg(text)},
            ReportTable{{{Tr::tr("The code words, with a space after each"), CellKind::Word}},
                        {{words.join(u' ')}}}};
}

ReportSection sumsSection(const QString& title, const Working& working)
{
    ReportSection section{title};
    for (const Calculation& calculation : working) {
        section.paragraphs << Tr::tr("%1: %2 = %3")
                                  .arg(calculation.name, withoutResult(calculation),
                                       calculation.result);
    }
    return section;
}

} // namespace

ReportTable codeTableOf(const Run& run)
{
    ReportTable table{{{Tr::tr("Symbol"), CellKind::Symbol}, {Tr::tr("Code"), CellKind::Word}}};
    if (!run.isGiven()) {
        table.columns.insert(table.columns.begin() + 1, {Tr::tr("Weight"), CellKind::Number});
    }
    for (SymbolId id = 0; id < run.alphabet().size(); ++id) {
        const Symbol& symbol = run.alphabet().symbols[id];
        table.rows.push_back(run.isGiven() ? QStringList{symbol.text, run.codeWord(id)}
                                           : QStringList{symbol.text, exactly(run, symbol.weight),
                                                         run.codeWord(id)});
    }
    return table;
}

std::vector<ReportSection> workedSolutionOf(const Run& run, const std::optional<Message>& message)
{
    const Run& result = run.result();
    const CompactMessage& own = run.alphabet().message;
    std::vector<ReportSection> sections;
    if (!run.isGiven()) {
        sections = {countsSection(run), mergesSection(run)};
    }
    sections.push_back(treeSection(run));
    sections.push_back(wordsSection(result));
    if (message || !own.empty()) {
        Message start = message ? *message : own.mid(0, longestQuotedMessage);
        start.resize(std::min(start.size(), longestQuotedMessage));
        sections.push_back(
            encodingSection(result, start, message ? std::ssize(*message) : std::ssize(own)));
    }
    if (message || result.statistics().sizes) {
        sections.push_back(sumsSection(Tr::tr("What the code saves"),
                                       savingSumOf(result, message, mostWrittenOut)));
    }
    if (run.rules().scheme != Scheme::None) {
        sections.push_back(
            sumsSection(Tr::tr("The tree as a header"), {headerSumOf(run.header())}));
        sections.back().paragraphs.prepend(schemeSentence(run.header().format));
        sections.back().table = {
            {{schemeName(run.rules().scheme), CellKind::Word}},
            {{headerText(run.header(), run.alphabet()).trimmed().replace(u'\n', " ↵ ")}}};
    }
    if (!run.isGiven()) {
        sections.push_back(sumsSection(Tr::tr("How good the code is"), workingOf(result)));
        sections.back().paragraphs.prepend(
            Tr::tr("Here p is a symbol’s probability, and ℓ is the length of its code word."));
    }
    return sections;
}

} // namespace huffviz
