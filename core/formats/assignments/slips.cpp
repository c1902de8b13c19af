#include "core/formats/assignments/slips.h"

#include "core/formats/names.h"
#include "core/text/language.h"

#include <numeric>

namespace huffviz {
namespace {

class SlipList {
public:
    explicit SlipList(const Layout& layout) : m_layout(layout) {}

    std::vector<Slip> all()
    {
        addAtEnd();
        add("bit-order", Slip::Reach::Bytes,
            m_layout.fillsFromLowestBit
                ? Tr::tr(
                      "Each byte is filled from its highest bit: this layout starts at the lowest.")
                : Tr::tr("Each byte is filled from its lowest bit: this layout starts at the "
                         "highest."))
            .layout.fillsFromLowestBit = !m_layout.fillsFromLowestBit;
        addByteOrders();
        addTexts();
        addInTree();
        addInWords();
        addMissingFields();
        addAroundTree();
        addOtherTies();
        add("text-mode", Slip::Reach::Bytes,
            Tr::tr("Each byte 0x0A has a 0x0D in front of it, as in a text file on Windows. Open "
                   "the file in binary mode."))
            .habits.expandsLineEnds = true;
        add("text-mode", Slip::Reach::Bytes,
            Tr::tr("Each byte above 127 has become two, as a character does in UTF-8. Write bytes "
                   "and not characters, to a file in binary mode."))
            .habits.writesUtf8 = true;
        return std::move(m_slips);
    }

private:
    using Kind = LayoutField::Kind;

    Slip& add(const char* cause, Slip::Reach reach, const QString& explanation)
    {
        return m_slips.emplace_back(Slip{cause, explanation, reach, m_layout});
    }

    void addAtEnd()
    {
        using enum Habits::Ending;
        constexpr Slip::Reach end = Slip::Reach::End;
        if (m_layout.hasEndMarker()) {
            add("no-end-marker", end,
                Tr::tr("The end marker is in the tree, but its word is not written after the "
                       "message."))
                .habits.skipsEndMarker = true;
            std::erase_if(add("no-end-marker", Slip::Reach::Message,
                              Tr::tr("The end marker is neither in the tree nor after the message. "
                                     "Count symbol 256 once, and write its word last."))
                              .layout.fields,
                          [](const LayoutField& field) { return field.kind == Kind::EndMarker; });
        }
        add("not-flushed", end,
            Tr::tr("The last bits did not fill a byte, and were never written. Pad them with "
                   "zeros, and flush or close the file."))
            .habits.ending = Dropped;
        add("last-byte-not-shifted", end,
            Tr::tr("The last byte has its padding in front of its bits. Shift the bits, so that "
                   "the zeros come after them."))
            .habits.ending = Unshifted;
        add("padded-with-ones", end, Tr::tr("The padding is ones: this layout pads with zeros."))
            .habits.ending = Ones;
        add("extra-byte", end,
            Tr::tr("The last byte was full, and yet a byte of padding follows it. Pad only when "
                   "some bits are waiting."))
            .habits.padsFullByte = true;
    }

    bool hasByteOrder(const LayoutField& field) const
    {
        const bool isCounts = field.kind == Kind::Tree && m_layout.tree.scheme == Scheme::Counts;
        return (field.isNumber() || isCounts) && field.bits > 8 && field.bits % 8 == 0;
    }

    /// In one field, in all but the constants, or in all.
    void addByteOrders()
    {
        const auto explain = [](const QString& what, bool isLittleEndian) {
            return (isLittleEndian ? Tr::tr("The bytes of %1 are in reverse order: this layout "
                                            "writes the lowest first.")
                                   : Tr::tr("The bytes of %1 are in reverse order: this layout "
                                            "writes the highest first."))
                .arg(what);
        };
        std::vector<std::size_t> numbers;
        for (std::size_t index = 0; index < m_layout.fields.size(); ++index) {
            if (const LayoutField& field = m_layout.fields[index]; hasByteOrder(field)) {
                numbers.push_back(index);
                add("byte-order", Slip::Reach::Head,
                    explain(field.kind == Kind::Tree ? Tr::tr("the counts") : field.phrase(),
                            field.isLittleEndian))
                    .layout.fields[index]
                    .isLittleEndian = !field.isLittleEndian;
            }
        }
        if (numbers.size() < 2) {
            return;
        }
        for (const auto& [turnsConstants, turnsOthers] :
             {std::pair(true, true), {false, true}, {true, false}}) {
            Slip& slip = add(
                "byte-order", Slip::Reach::Head,
                explain(Tr::tr("its numbers"), m_layout.fields[numbers.front()].isLittleEndian));
            for (const std::size_t index : numbers) {
                LayoutField& field = slip.layout.fields[index];
                field.isLittleEndian =
                    field.isLittleEndian !=
                    (field.kind == Kind::Constant ? turnsConstants : turnsOthers);
            }
        }
    }

    void addTexts()
    {
        const QString advice = Tr::tr("Each takes a whole byte: pack eight bits into one.");
        for (const char* end : {"", "\n", "\r\n"}) {
            for (const bool pads : {false, true}) {
                add("bits-as-text", Slip::Reach::Bytes,
                    Tr::tr("The bits are written as the characters 0 and 1.") + u' ' + advice)
                    .habits = {.isText = true, .padsText = pads, .textEnd = end};
            }
        }
        add("bits-as-text", Slip::Reach::Message,
            Tr::tr("The bits of the message are written as the characters 0 and 1.") + u' ' +
                advice)
            .habits.words = Habits::Words::AsText;
    }

    void addInTree()
    {
        const HeaderFormat& format = m_layout.tree;
        if (m_layout.hasTreeFile() || m_layout.countsAllBytes) {
            return;
        }
        for (const int bits : {8, 9, 7, 16, 32, 10}) {
            if (bits != format.leafBits) {
                const QString loss = bits < 9 && m_layout.hasEndMarker()
                                         ? u' ' + Tr::tr("The end marker, 256, needs 9.")
                                         : QString();
                add("leaf-width", Slip::Reach::Head,
                    Tr::tr("The symbol of each leaf has %1 bits: this layout gives it %2.")
                            .arg(bits)
                            .arg(format.leafBits) +
                        loss)
                    .layout.tree.leafBits = bits;
            }
        }
        if (format.scheme == Scheme::Counts) {
            return;
        }
        add("swapped-marks", Slip::Reach::Head,
            Tr::tr(
                "A leaf is marked %1 and an inner node %2: this layout has it the other way round.")
                .arg(QLatin1Char(format.innerMark()))
                .arg(QLatin1Char(format.leafMark())))
            .layout.tree.swapsMarks = !format.swapsMarks;
        if (format.scheme != Scheme::Shape) {
            const bool isPreorder = format.scheme == Scheme::Preorder;
            add("tree-order", Slip::Reach::Head,
                isPreorder ? Tr::tr("The tree is written in postorder: this layout writes a node "
                                    "before its children.")
                           : Tr::tr("The tree is written in preorder: this layout writes a node "
                                    "after its children."))
                .layout.tree.scheme = isPreorder ? Scheme::Postorder : Scheme::Preorder;
        }
    }

    void addInWords()
    {
        add("swapped-sides", Slip::Reach::Message,
            Tr::tr("The words have 1 where the tree has 0, and 0 where it has 1. The side that is "
                   "written first must be the 0 side."))
            .habits.words = Habits::Words::Inverted;
        add("reversed-words", Slip::Reach::Message,
            Tr::tr(
                "Each word is written backwards, from the leaf up. It must go from the root down."))
            .habits.words = Habits::Words::Reversed;
        add("empty-message", Slip::Reach::Message,
            Tr::tr("No word of the message is written. After counting, the input is at its end: "
                   "rewind it, or open it again."))
            .habits.words = Habits::Words::Missing;
        if (m_layout.has(Kind::Length)) {
            Slip& slip = add("length-in-bits", Slip::Reach::Message,
                             Tr::tr("The length counts the bits of the message: this layout wants "
                                    "the bytes of the original."));
            std::ranges::find(slip.layout.fields, Kind::Length, &LayoutField::kind)->kind =
                Kind::MessageSize;
        }
    }

    void addMissingFields()
    {
        for (std::size_t index = 0; index + 1 < m_layout.fields.size(); ++index) {
            if (const LayoutField& field = m_layout.fields[index];
                field.isNumber() || field.kind == Kind::Padding) {
                // Without its length, a message cannot be read to the right end.
                const bool endsMessage =
                    field.kind == Kind::Length || field.kind == Kind::MessageSize;
                std::vector<LayoutField>& fields =
                    add("missing-field", endsMessage ? Slip::Reach::Message : Slip::Reach::Head,
                        Tr::tr("The file leaves out %1, and goes on with the next field.")
                            .arg(field.phrase()))
                        .layout.fields;
                fields.erase(fields.begin() + static_cast<std::ptrdiff_t>(index));
                m_slips.back().missingField = static_cast<int>(index);
            }
        }
    }

    Slip& addWithPlaces(const char* cause, const QString& explanation)
    {
        Slip& slip = add(cause, Slip::Reach::Head, explanation);
        slip.places.resize(m_layout.fields.size());
        std::iota(slip.places.begin(), slip.places.end(), 0);
        return slip;
    }

    void addAroundTree()
    {
        const std::vector<LayoutField>& fields = m_layout.fields;
        const auto tree =
            std::ranges::find(fields, Kind::Tree, &LayoutField::kind) - fields.begin();
        if (tree == std::ssize(fields)) {
            return;
        }
        if (fields[tree + 1].kind != Kind::Padding) {
            Slip& slip =
                addWithPlaces("padded-tree", Tr::tr("The tree is padded to a whole byte: this "
                                                    "layout goes on with the very next bit."));
            slip.layout.fields.insert(slip.layout.fields.begin() + tree + 1, {Kind::Padding});
            slip.places.insert(slip.places.begin() + tree + 1, -1);
        }
        for (const auto other : {tree - 1, tree + 1}) {
            if (other >= 0 && fields[other].isNumber()) {
                Slip& slip = addWithPlaces(
                    "field-order",
                    Tr::tr(
                        "The fields have changed places: this layout writes %1 first, and then %2.")
                        .arg(fields[std::min(tree, other)].phrase(),
                             fields[std::max(tree, other)].phrase()));
                std::swap(slip.layout.fields[tree], slip.layout.fields[other]);
                std::swap(slip.places[tree], slip.places[other]);
            }
        }
    }

    /// A reader builds the tree anew from counts, so only the layout's own ties are right.
    void addOtherTies()
    {
        if (m_layout.tree.scheme != Scheme::Counts) {
            return;
        }
        for (const auto& [name, ties] : names::ties()) {
            if (ties != m_layout.ties) {
                add("other-ties", Slip::Reach::Message,
                    Tr::tr("The tree settles ties by the rule %1. A reader builds it anew from the "
                           "counts, by this layout’s rule %2.")
                        .arg(name.c_str(), nameIn(names::ties(), m_layout.ties).c_str()))
                    .layout.ties = ties;
            }
        }
    }

    const Layout& m_layout;
    std::vector<Slip> m_slips;
};

} // namespace

std::vector<Slip> slipsFor(const Layout& layout)
{
    return SlipList(layout).all();
}

} // namespace huffviz
