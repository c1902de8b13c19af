#include "core/study/terms.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

enum class Word {
    Plain,
    Fixed,
    Entropy,
    Efficiency,
    Variance,
    PrefixCode,
    PrefixFree,
    UniquelyDecodable,
    KraftSum,
    Heapify,
    MinHeap,
    ExtractMin,
    Canonical,
    Greedy,
};

/// The general explanation, and then what holds here.
Term termWith(Word word, const QString& here)
{
    Term term = generalTerms()[static_cast<int>(word)];
    term.explanation += u' ' + here;
    return term;
}

QString plainHere(const Run& run)
{
    const std::optional<Sizes>& sizes = run.statistics().sizes;
    return !sizes
               ? QString()
               : (run.rules().plainBits == 8
                      ? Tr::tr("These %1 symbols take %2 that way.")
                      : Tr::tr(
                            "Here we count only the 7 bits of ASCII, so these %1 symbols take %2."))
                     .arg(run.alphabet().format(run.alphabet().totalWeight()),
                          bitsPhrase(sizes->plain.message, run.radix()));
}

std::vector<Term> heapTermsOf(const Run& run)
{
    const int heapified = run.forest().leafCount();
    if (!run.events().is<Heapified>(heapified)) {
        return {};
    }
    const int swaps = run.events().lastSwapAfter(heapified) - heapified;
    const NodeId lightest = run.trace().takenOrder.empty() ? 0 : run.trace().takenOrder.front();
    return {
        termWith(Word::Heapify,
                 Tr::tr("Here it takes %1 swap(s), and brings %2 to the top.", nullptr, swaps)
                     .arg(formatCount(swaps), nameOfTree(run, lightest))),
        termWith(Word::MinHeap,
                 Tr::tr("This one starts with %1.").arg(symbolsPhrase(run.forest().symbolCount()))),
        termWith(Word::ExtractMin,
                 Tr::tr("This run does it %1 times.").arg(formatCount(run.forest().size() - 1)))};
}

void addPrefixTerms(std::vector<Term>& terms, const QString& here)
{
    terms.push_back(termWith(Word::PrefixCode, here));
    terms.push_back(termWith(Word::PrefixFree, here));
}

QString prefixExample(const QString& symbol, const std::string& word)
{
    constexpr qsizetype longestShown = 24;
    return Tr::tr("Here %1 is %2, and no other word begins with that.")
        .arg(symbolInSentence(symbol), shortened(QString::fromStdString(word), longestShown));
}

} // namespace

/// In the order of Word.
std::vector<Term> generalTerms()
{
    const QString prefixCode = Tr::tr("A code in which no word is the beginning of another, so "
                                      "that the words need no gaps between them.");
    return {
        {Tr::tr("plain"), Tr::tr("Text as a computer usually keeps it: 8 bits for each letter, "
                                 "however common or rare. Letters beyond English take more.")},
        {Tr::tr("fixed"), Tr::tr("A code whose words are all equally long, and just long enough "
                                 "to tell the symbols apart.")},
        {Tr::tr("entropy"), Tr::tr("The lowest average length that any code can reach with these "
                                   "weights. The more even they are, the higher it is.")},
        {Tr::tr("efficiency"), Tr::tr("The entropy divided by the average length. At 100%, no "
                                      "code could be shorter.")},
        {Tr::tr("variance"), Tr::tr("How much the lengths of the code words spread around their "
                                    "average. With 0, they are all equally long.")},
        {Tr::tr("prefix code"), prefixCode},
        {Tr::tr("prefix-free"), prefixCode},
        {Tr::tr("uniquely decodable"), Tr::tr("No string of bits can be read in two ways, though "
                                              "the reader may have to look ahead.")},
        {Tr::tr("kraft sum"), Tr::tr("How much of the tree the words claim: 1/2 for a word of one "
                                     "bit, 1/4 for two bits, and so on. A prefix code cannot "
                                     "claim more than 1.")},
        {Tr::tr("heapify"), Tr::tr("Swap items until no parent is heavier than its children. "
                                   "Then the lightest is on top.")},
        {Tr::tr("min-heap"), Tr::tr("An array that is read as a tree in which no parent is "
                                    "heavier than its children, so the lightest is on top.")},
        {Tr::tr("extract-min"), Tr::tr("Take the lightest tree off the top of the heap, and repair "
                                       "the heap with a few swaps.")},
        {Tr::tr("canonical"), Tr::tr("A code whose words are numbered in order of their lengths, "
                                     "so that the lengths alone tell a receiver the words.")},
        {Tr::tr("greedy"), Tr::tr("A method that always takes what looks best right now, and never "
                                  "goes back. Huffman’s always merges the two lightest.")},
        {Tr::tr("sibling property"),
         Tr::tr("The nodes can be numbered so that their weights never fall, with siblings side by "
                "side. Exactly the Huffman trees have it.")},
    };
}

std::vector<Term> termsOf(const Run& run)
{
    const Run& result = run.result();
    const Statistics& statistics = result.statistics();
    const QString average = formatRounded(statistics.averageLength, 4);
    const QString entropy = formatRounded(statistics.entropy, 4);
    const auto shortest = static_cast<SymbolId>(
        std::ranges::min_element(result.code(), {}, &std::string::size) - result.code().begin());
    std::vector<Term> terms = heapTermsOf(run);
    addPrefixTerms(terms,
                   prefixExample(run.alphabet().symbols[shortest].text, result.code()[shortest]));
    if (run.isGiven()) { // The others need weights.
        return terms;
    }
    terms.insert(
        terms.end(),
        {termWith(Word::Plain, plainHere(result)),
         termWith(Word::Fixed, Tr::tr("For %1, each word has %2.")
                                   .arg(symbolsPhrase(run.alphabet().size()),
                                        bitsPhrase(statistics.fixedLength, run.radix()))),
         termWith(Word::Entropy, Tr::tr("Here it is %1, and this code averages %2.")
                                     .arg(bitsPerSymbolPhrase(entropy, run.radix()), average)),
         termWith(Word::Efficiency, Tr::tr("Here it is %1 / %2, or %3.")
                                        .arg(entropy, average, efficiencyPhrase(statistics))),
         termWith(Word::Variance, Tr::tr("Here it is %1, around an average of %2.")
                                      .arg(formatRounded(statistics.variance, 4), average))});
    return terms;
}

std::vector<Term> termsOf(const Judgement& judgement)
{
    const CodeWords& words = judgement.code.tree.words();
    std::vector<Term> terms{
        termWith(Word::KraftSum,
                 Tr::tr("These %1 word(s) claim %2.", nullptr, pluralFor(std::ssize(words)))
                     .arg(formatCount(std::ssize(words)), formatRounded(judgement.kraftSum, 4)))};
    if (const auto clash = judgement.code.tree.firstClash()) {
        addPrefixTerms(terms, Tr::tr("Here the word of %1 begins that of %2, so this is none.")
                                  .arg(symbolInSentence(words[clash->first].symbol),
                                       symbolInSentence(words[clash->second].symbol)));
    } else if (!words.empty()) {
        addPrefixTerms(terms, prefixExample(words.front().symbol, words.front().digits));
    }
    return terms;
}

QString explanationOf(const QString& word, const Scene& scene)
{
    std::vector<Term> terms = scene.terms ? scene.terms() : std::vector<Term>();
    std::ranges::copy(generalTerms(), std::back_inserter(terms));
    const auto found = std::ranges::find(terms, word.toLower(), &Term::word);
    return found == terms.end() ? QString() : found->explanation.trimmed();
}

} // namespace huffviz
