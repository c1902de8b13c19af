#include "core/study/readings.h"

#include <queue>

#include <deque>
#include <limits>
#include <ranges>
#include <unordered_set>

namespace huffviz {
namespace {

/// The words that `bits` begin with, in the order of the table.
std::vector<int> wordsBeginning(std::string_view bits, const CodeTree& tree)
{
    std::vector<int> words;
    NodeId node = CodeTree::root;
    for (std::size_t at = 0; at < bits.size() && node != noNode; ++at) {
        node = tree.child(node, bits[at]);
        if (node != noNode) {
            words.insert(words.end(), tree[node].words.begin(), tree[node].words.end());
        }
    }
    std::ranges::sort(words);
    return words;
}

/// Depth first, and only ever along words after which the rest can be read.
std::vector<Message> firstReadings(std::string_view bits, const CodeTree& tree,
                                   const std::vector<bool>& canFinish, int most)
{
    struct Step {
        std::size_t start;
        std::size_t depth;
        int word;
    };
    std::vector<Message> readings;
    Message reading;
    for (std::vector<Step> pending{{0, 0, noSymbol}};
         !pending.empty() && std::ssize(readings) < most;) {
        const Step step = pending.back();
        pending.pop_back();
        reading.resize(step.depth);
        if (step.depth > 0) {
            reading.back() = step.word;
        }
        if (step.start == bits.size()) {
            readings.push_back(reading);
        }
        const std::vector<int> words = wordsBeginning(bits.substr(step.start), tree);
        for (const int word : std::views::reverse(words)) {
            if (const std::size_t end = step.start + tree.words()[word].digits.size();
                canFinish[end]) {
                pending.push_back({end, step.depth + 1, word});
            }
        }
    }
    return readings;
}

/// The test of Sardinas and Patterson, as a search for the shortest string. Two readings run side
/// by side, and only the overhang matters: the digits by which one is ahead of the other.
class AmbiguitySearch {
public:
    explicit AmbiguitySearch(const CodeTree& tree) : m_tree(tree)
    {
        for (int word = 0; word < std::ssize(tree.words()); ++word) {
            const std::string_view digits = tree.words()[word].digits;
            for (NodeId node = tree.nodeOf(word); node != noNode; node = tree[node].parent) {
                if (!tree[node].words.empty() && tree[node].words.front() != word) {
                    add({digits.size(), -1, digits, digits.substr(tree[node].depth)});
                }
            }
        }
    }

    std::optional<std::string> shortest()
    {
        for (std::unordered_set<std::string_view> seen; !m_pending.empty();) {
            const int index = m_pending.top().second;
            m_pending.pop();
            if (m_races[index].overhang.empty()) {
                return digitsOf(index);
            }
            if (seen.insert(m_races[index].overhang).second) {
                goOn(index);
            }
        }
        return std::nullopt;
    }

private:
    struct Race {
        /// The digits of the reading that is ahead: those of race `before`, then `added`.
        std::size_t length;
        int before;
        std::string_view added;
        std::string_view overhang;
    };
    using Turn = std::pair<std::size_t, int>;

    void add(const Race& race)
    {
        m_pending.emplace(race.length, static_cast<int>(m_races.size()));
        m_races.push_back(race);
    }

    /// The reading that is behind takes a word that stays within the overhang, or passes it.
    void goOn(int index)
    {
        const Race race = m_races[index];
        NodeId node = CodeTree::root;
        for (std::size_t at = 0; at < race.overhang.size(); ++at) {
            node = m_tree.child(node, race.overhang[at]);
            if (node == noNode) {
                return;
            }
            if (!m_tree[node].words.empty()) {
                add({race.length, index, {}, race.overhang.substr(at + 1)});
            }
        }
        for (const int word : m_tree.wordsUnder(node, std::numeric_limits<int>::max())) {
            const auto rest =
                std::string_view(m_tree.words()[word].digits).substr(race.overhang.size());
            add({race.length + rest.size(), index, rest, rest});
        }
    }

    std::string digitsOf(int index) const
    {
        std::string digits;
        for (; index >= 0; index = m_races[index].before) {
            digits.insert(0, m_races[index].added);
        }
        return digits;
    }

    const CodeTree& m_tree;
    std::vector<Race> m_races;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> m_pending;
};

} // namespace

Readings readingsOf(std::string_view bits, const CodeTree& tree, int mostListed)
{
    std::size_t longest = 1;
    for (const CodeWord& word : tree.words()) {
        longest = std::max(longest, word.digits.size());
    }
    // From the end backward: counts[k] is the number of readings from k + 1 digits further on.
    std::deque<Weight> counts{1};
    std::vector<bool> canFinish(bits.size() + 1);
    canFinish.back() = true;
    for (std::size_t at = bits.size(); at-- > 0;) {
        Weight count = 0;
        for (const int word : wordsBeginning(bits.substr(at), tree)) {
            count += counts[tree.words()[word].digits.size() - 1];
        }
        canFinish[at] = count > 0;
        counts.push_front(std::move(count));
        counts.resize(std::min(counts.size(), longest));
    }
    return {counts.front(), firstReadings(bits, tree, canFinish, mostListed)};
}

std::optional<std::string> shortestAmbiguity(const CodeTree& tree)
{
    return AmbiguitySearch(tree).shortest();
}

Alphabet symbolsOf(const CodeWords& words)
{
    Alphabet alphabet;
    for (const CodeWord& word : words) {
        alphabet.add(word.symbol, 1);
    }
    return alphabet;
}

} // namespace huffviz
