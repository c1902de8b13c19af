#include "core/study/alternatives.h"

#include "core/input/input_error.h"
#include "core/study/other_codes.h"
#include "core/text/language.h"

#include <map>
#include <set>

namespace huffviz {
namespace {

/// A tree is filled from the root down, the heaviest symbols first. On each level some of the free
/// places take leaves, and the others branch. Each level costs the weight that is still to place.
class LevelSearch {
public:
    /// The weights fall.
    LevelSearch(const std::vector<Weight>& weights, int radix)
        : m_count(static_cast<int>(weights.size())), m_radix(radix), m_unplaced(m_count + 1),
          m_best(m_count, std::vector<Weight>(m_count + 1))
    {
        for (int placed = m_count - 1; placed >= 0; --placed) {
            m_unplaced[placed] = m_unplaced[placed + 1] + weights[placed];
            for (int places = m_count - placed; places > 0; --places) {
                Weight& best = m_best[placed][places];
                best = costWith({placed, places}, mostLeaves({placed, places}));
                for (int leaves = fewestLeaves({placed, places});
                     leaves < mostLeaves({placed, places}); ++leaves) {
                    best = std::min(best, costWith({placed, places}, leaves));
                }
            }
        }
    }

    std::vector<std::vector<int>> bestLengths() const
    {
        struct Partial {
            Level level;
            int depth;
            std::vector<int> lengths;
        };
        std::vector<std::vector<int>> found;
        for (std::vector<Partial> pending{{{0, std::min(m_radix, m_count)}, 1}};
             !pending.empty();) {
            auto [level, depth, lengths] = std::move(pending.back());
            pending.pop_back();
            if (level.placed == m_count) {
                found.push_back(std::move(lengths));
                continue;
            }
            for (int leaves = fewestLeaves(level); leaves <= mostLeaves(level); ++leaves) {
                if (costWith(level, leaves) == m_best[level.placed][level.places]) {
                    pending.push_back({below(level, leaves), depth + 1, lengths});
                    pending.back().lengths.insert(pending.back().lengths.end(), leaves, depth);
                }
            }
        }
        return found;
    }

private:
    /// Places beyond the number of symbols that are left do not count.
    struct Level {
        int placed;
        int places;
    };

    bool takesAll(Level level) const { return level.placed + level.places == m_count; }
    int fewestLeaves(Level level) const { return takesAll(level) ? level.places : 0; }
    int mostLeaves(Level level) const { return level.places - (takesAll(level) ? 0 : 1); }

    Level below(Level level, int leaves) const
    {
        const int placed = level.placed + leaves;
        return {placed, std::min((level.places - leaves) * m_radix, m_count - placed)};
    }

    Weight costWith(Level level, int leaves) const
    {
        const Level next = below(level, leaves);
        return m_unplaced[level.placed] +
               (next.placed == m_count ? 0 : m_best[next.placed][next.places]);
    }

    int m_count;
    int m_radix;
    std::vector<Weight> m_unplaced;
    /// By the symbols placed and the free places: the least cost from that level down.
    std::vector<std::vector<Weight>> m_best;
};

/// From the deepest level up, the lightest trees of each level are merged in turn.
Code codeWithLengths(const Alphabet& alphabet, const std::vector<SymbolId>& symbols,
                     const std::vector<int>& lengths, int radix)
{
    struct Subtree {
        Weight weight;
        std::vector<SymbolId> symbols;
    };
    Code code(alphabet.size());
    std::vector<Subtree> level(dummyCount(alphabet.size(), radix));
    for (int depth = lengths.back(); depth > 0; --depth) {
        for (int rank = 0; rank < alphabet.size(); ++rank) {
            if (lengths[rank] == depth) {
                level.push_back({alphabet.symbols[symbols[rank]].weight, {symbols[rank]}});
            }
        }
        std::ranges::stable_sort(level, {}, &Subtree::weight);
        std::vector<Subtree> parents((level.size() + radix - 1) / radix);
        for (std::size_t place = 0; place < level.size(); ++place) {
            Subtree& parent = parents[place / radix];
            parent.weight += level[place].weight;
            for (const SymbolId symbol : level[place].symbols) {
                code[symbol].insert(0, 1, static_cast<char>('0' + place % radix));
                parent.symbols.push_back(symbol);
            }
        }
        level = std::move(parents);
    }
    return code;
}

} // namespace

std::vector<Alternative> alternativesOf(const Alphabet& alphabet, int radix)
{
    if (alphabet.size() > mostSymbolsForAlternatives) {
        throw InputError(
            Tr::tr("All the right answers are listed for up to %1 symbols, and the input has %2.")
                .arg(formatCount(mostSymbolsForAlternatives), formatCount(alphabet.size())));
    }
    const std::vector<SymbolId> symbols = heaviestFirst(alphabet);
    std::vector<Weight> weights;
    weights.reserve(symbols.size());
    for (const SymbolId symbol : symbols) {
        weights.push_back(alphabet.symbols[symbol].weight);
    }
    // All have the same average, so the weighted squares put them in the exact order of variance.
    std::set<std::pair<Weight, std::vector<int>>> bySquares;
    for (std::vector<int>& lengths : LevelSearch(weights, radix).bestLengths()) {
        Weight squares = 0;
        for (std::size_t rank = 0; rank < lengths.size(); ++rank) {
            squares += weights[rank] * lengths[rank] * lengths[rank];
        }
        bySquares.emplace(std::move(squares), std::move(lengths));
    }
    // Where a tie rule gives a set, its own code stands for the set, as it does in Watch.
    std::map<std::vector<int>, Code> ofRules;
    for (const Ties ties : {Ties::LeafFirst, Ties::MergedFirst, Ties::Heap, Ties::HeapInsert}) {
        const Code code = runHuffman(alphabet, {.ties = ties, .radix = radix}).code;
        ofRules.emplace(sortedLengthsOf(code), code);
    }
    std::vector<Alternative> alternatives;
    for (const std::vector<int>& lengths : std::views::values(bySquares)) {
        Code code = ofRules.contains(lengths) ? ofRules[lengths]
                                              : codeWithLengths(alphabet, symbols, lengths, radix);
        const double variance = statisticsOf(alphabet, code, {.radix = radix}).variance;
        alternatives.push_back({lengths, variance, std::move(code)});
    }
    return alternatives;
}

QString lengthsPhrase(const std::vector<int>& lengths)
{
    QStringList numbers;
    for (const int length : lengths) {
        numbers << QString::number(length);
    }
    return numbers.join(", ");
}

std::vector<int> sortedLengthsOf(const Code& code)
{
    std::vector<int> lengths;
    lengths.reserve(code.size());
    for (const std::string& word : code) {
        lengths.push_back(static_cast<int>(word.size()));
    }
    std::ranges::sort(lengths);
    return lengths;
}

QString leastVarianceSentence()
{
    return Tr::tr("The tie rule “A leaf goes first” always gives the least variance: the "
                  "minimum-variance Huffman code.");
}

} // namespace huffviz
