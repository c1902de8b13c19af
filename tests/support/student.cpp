// A Huffman program as a student might write it, with the usual slips. It shares no code with
// huffviz, so that the tests can hold huffviz against it.
//
//     student LAYOUT SLIP INPUT OUTPUT [LIST]
#include <algorithm>
#include <fstream>
#include <iterator>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace {

constexpr int endOfFile = 256;

struct Knot {
    long long weight;
    int symbol = -1;
    int zero = -1;
    int one = -1;
};

class Student {
public:
    Student(std::string layout, std::string slip, std::string text)
        : m_layout(std::move(layout)), m_slip(std::move(slip)), m_text(std::move(text))
    {
        build();
        walk();
    }

    std::string file() const
    {
        std::string bits = head();
        for (const char character : m_slip == "empty-message" ? "" : m_text) {
            bits += wordOf(static_cast<unsigned char>(character));
        }
        if (m_words.contains(endOfFile) && m_slip != "no-end-marker") {
            bits += wordOf(endOfFile);
        }
        return m_slip == "bits-as-text" ? bits : bytesOf(bits);
    }

    const std::string& list() const { return m_list; }

private:
    /// The places in an array decide ties, as in Java's PriorityQueue.
    void push(int knot)
    {
        m_heap.push_back(knot);
        std::size_t at = m_heap.size() - 1;
        for (; at > 0 && isBefore(knot, m_heap[(at - 1) / 2]); at = (at - 1) / 2) {
            m_heap[at] = m_heap[(at - 1) / 2];
        }
        m_heap[at] = knot;
    }

    int pop()
    {
        const int top = m_heap.front();
        const int last = m_heap.back();
        m_heap.pop_back();
        std::size_t at = 0;
        for (std::size_t child = 1; child < m_heap.size(); at = child, child = 2 * at + 1) {
            child +=
                child + 1 < m_heap.size() && isBefore(m_heap[child + 1], m_heap[child]) ? 1 : 0;
            if (!isBefore(m_heap[child], last)) {
                break;
            }
            m_heap[at] = m_heap[child];
        }
        if (!m_heap.empty()) {
            m_heap[at] = last;
        }
        return top;
    }

    bool isBefore(int a, int b) const
    {
        if (m_knots[a].weight != m_knots[b].weight) {
            return (m_knots[a].weight < m_knots[b].weight) != (m_slip == "max-heap");
        }
        return m_layout == "ut-314" && a < b;
    }

    void build()
    {
        std::map<int, long long> counts;
        for (const char character : m_text) {
            ++counts[static_cast<unsigned char>(character)];
        }
        if (m_layout != "algs4" && m_slip != "no-end-marker-leaf") {
            counts[endOfFile] = 1;
        }
        for (const auto& [symbol, count] : counts) {
            m_knots.push_back({count, symbol});
            push(static_cast<int>(m_knots.size()) - 1);
        }
        while (m_heap.size() > 1) {
            int zero = pop();
            int one = pop();
            if (m_isMirrored) {
                std::swap(zero, one);
            }
            m_knots.push_back({m_knots[zero].weight + m_knots[one].weight, -1, zero, one});
            push(static_cast<int>(m_knots.size()) - 1);
        }
    }

    void walk()
    {
        const int usualBits = m_layout == "algs4" ? 8 : 9;
        const int leafBits = m_slip == "leaf-width" ? 17 - usualBits : usualBits;
        const bool swapsMarks = m_slip == "swapped-marks";
        std::vector<std::pair<int, std::string>> open{{m_heap.front(), ""}};
        while (!open.empty()) {
            const auto [index, path] = open.back();
            open.pop_back();
            const Knot& knot = m_knots[index];
            m_tree += (knot.symbol >= 0) != swapsMarks ? '1' : '0';
            if (knot.symbol >= 0) {
                m_tree += binary(knot.symbol, leafBits);
                m_words[knot.symbol] = path;
                m_list += std::to_string(knot.symbol) + '\n' + path + '\n';
            } else {
                open.emplace_back(knot.one, path + '1');
                open.emplace_back(knot.zero, path + '0');
            }
        }
        if (m_slip == "tree-order") {
            m_tree = postorder(leafBits) + '0';
        }
    }

    /// Written from its end: a node, its 1 side, then its 0 side.
    std::string postorder(int leafBits) const
    {
        std::string bits;
        for (std::vector<int> open{m_heap.front()}; !open.empty();) {
            const Knot& knot = m_knots[open.back()];
            open.pop_back();
            bits.insert(0, knot.symbol >= 0 ? '1' + binary(knot.symbol, leafBits) : "0");
            if (knot.symbol < 0) {
                open.insert(open.end(), {knot.zero, knot.one});
            }
        }
        return bits;
    }

    static std::string binary(unsigned long long value, int count)
    {
        std::string bits;
        for (int bit = count - 1; bit >= 0; --bit) {
            bits += (value >> bit & 1) == 0 ? '0' : '1';
        }
        return bits;
    }

    std::string integer(unsigned long long value) const
    {
        return m_slip == "byte-order" ? binary(value, 8) + binary(value >> 8, 8) +
                                            binary(value >> 16, 8) + binary(value >> 24, 8)
                                      : binary(value, 32);
    }

    std::size_t length() const
    {
        std::size_t sum = 0;
        for (const char character : m_text) {
            sum += m_slip == "length-in-bits" ? wordOf(static_cast<unsigned char>(character)).size()
                                              : 1;
        }
        return sum;
    }

    std::string head() const
    {
        const bool omits = m_slip == "missing-field";
        const std::string tree =
            m_tree + std::string(m_slip == "padded-tree" ? (8 - m_tree.size() % 8) % 8 : 0, '0');
        const auto inOrder = [this](const std::string& first, const std::string& second) {
            return m_slip == "field-order" ? second + first : first + second;
        };
        if (m_layout == "algs4") {
            return inOrder(tree, omits ? "" : integer(length()));
        }
        if (m_layout == "duke-201") {
            return inOrder(omits ? "" : integer(0xface8201), tree);
        }
        return m_layout == "ut-314" ? integer(0xface8200) + integer(0xface8202) +
                                          inOrder(omits ? "" : integer(m_tree.size()), tree)
                                    : "";
    }

    std::string wordOf(int symbol) const
    {
        std::string word = m_words.at(symbol);
        if (m_slip == "reversed-words") {
            std::ranges::reverse(word);
        }
        for (char& bit : word) {
            bit = (bit == '1') != (m_slip == "swapped-sides") ? '1' : '0';
        }
        return word;
    }

    std::string bytesOf(std::string bits) const
    {
        const std::size_t waiting = bits.size() % 8;
        if (m_slip == "not-flushed") {
            bits.resize(bits.size() - waiting);
        } else if (waiting > 0 || m_slip == "extra-byte") {
            bits.insert(bits.size() - (m_slip == "last-byte-not-shifted" ? waiting : 0),
                        8 - waiting, m_slip == "padded-with-ones" ? '1' : '0');
        }
        std::string bytes;
        for (std::size_t at = 0; at < bits.size(); at += 8) {
            std::string byte = bits.substr(at, 8);
            if ((m_layout == "uw-143") != (m_slip == "bit-order")) {
                std::ranges::reverse(byte);
            }
            bytes += written(std::stoi(byte, nullptr, 2));
        }
        return bytes;
    }

    std::string written(int byte) const
    {
        if (byte > 127 && m_slip == "text-mode-utf8") {
            return {static_cast<char>(0xC0 + byte / 64), static_cast<char>(0x80 + byte % 64)};
        }
        return byte == '\n' && m_slip == "text-mode" ? "\r\n"
                                                     : std::string(1, static_cast<char>(byte));
    }

    std::string m_layout;
    /// A slip that ends in + is made with the sides of every merge the other way round.
    std::string m_slip;
    bool m_isMirrored = takePlus(m_slip);
    std::string m_text;
    std::vector<Knot> m_knots;
    std::vector<int> m_heap;
    std::map<int, std::string> m_words;
    std::string m_tree;
    std::string m_list;

    static bool takePlus(std::string& slip) { return std::erase(slip, '+') > 0; }
};

} // namespace

int main(int argc, char** argv)
{
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() < 4) {
        return 2;
    }
    std::ifstream input(arguments[2], std::ios::binary);
    const Student student(arguments[0], arguments[1], {std::istreambuf_iterator(input), {}});
    std::ofstream(arguments[3], std::ios::binary) << student.file();
    if (arguments.size() > 4) {
        std::ofstream(arguments[4], std::ios::binary) << student.list();
    }
    return 0;
}
