#include "core/formats/assignments/examination.h"

#include "core/formats/assignments/explanations.h"
#include "core/formats/assignments/tree_reader.h"
#include "core/input/input_error.h"
#include "core/input/limits.h"
#include "core/text/language.h"

#include <QIODevice>

namespace huffviz {
namespace {

bool hasSameWords(const ByteTree& one, const ByteTree& other)
{
    return one.size() == other.size() && std::ranges::all_of(one, [&](const HeaderLeaf& leaf) {
               const HeaderLeaf* twin = leafOf(other, leaf.number);
               return twin != nullptr && twin->word == leaf.word;
           });
}

class Examiner {
public:
    Examiner(const Evidence& evidence, const Original& original, const Layout& layout)
        : m_evidence(evidence), m_file(evidence.file), m_original(original), m_layout(layout),
          m_ours(packerFor(original, layout).tree()), m_result{layout}
    {
    }

    Examination examine()
    {
        const std::optional<ByteTree> own = usableTree(m_layout, {});
        const ByteTree& tree = own ? *own : m_ours;
        const Packer right(m_original, m_layout, tree);
        const std::optional<qint64> wrongBit = right.firstDifference(m_file, m_evidence.onProgress);
        if (!wrongBit && !own && m_layout.hasTreeFile()) {
            throw InputError(Tr::tr("The packed file is right for our tree, but its own list of "
                                    "words cannot be. %1")
                                 .arg(gapIn(m_evidence.listedTree, m_original, m_layout)));
        }
        if (!wrongBit ||
            (tree.size() == 1 && writesFile(m_layout, tree, {.givesLoneLeafABit = true}))) {
            conclude(tree, wrongBit.has_value());
        } else {
            findSlip(right, *wrongBit);
        }
        return std::move(m_result);
    }

private:
    Unpacking unpacking() const
    {
        return {.listedTree = m_evidence.listedTree.empty() ? m_ours : m_evidence.listedTree,
                .onProgress = m_evidence.onProgress};
    }

    /// The tree that the file has if it was written so, unless that cannot code the original.
    std::optional<ByteTree> usableTree(const Layout& layout, const Habits& habits) const
    {
        Unpacking head = unpacking();
        head.habits = habits;
        head.isHeadOnly = true;
        ByteTree tree = unpack(m_file, layout, head).tree.leaves;
        const bool isUsable = !tree.empty() && faultIn(tree, layout).isEmpty() &&
                              gapIn(tree, m_original, layout).isEmpty();
        return isUsable ? std::optional(std::move(tree)) : std::nullopt;
    }

    bool writesFile(const Layout& layout, const ByteTree& tree, const Habits& habits) const
    {
        const Packer packer(m_original, layout, tree, habits);
        // Most slips are ruled out by the size alone.
        const qint64 excess = m_file.size() - packer.byteCount();
        const bool mayFit = habits.isText ? std::abs(m_file.size() - 8 * packer.byteCount()) < 8
                            : habits.expandsLineEnds || habits.writesUtf8 ? excess > 0
                            : habits.ending == Habits::Ending::Dropped
                                ? excess == -1
                                : excess == (habits.padsFullByte ? 1 : 0);
        return mayFit && !packer.firstDifference(m_file, m_evidence.onProgress);
    }

    /// A lone symbol needs no bits, but a program that gives it one is right too.
    qint64 lossOf(const ByteTree& tree) const
    {
        const qint64 best =
            m_ours.size() == 1 ? m_ours.front().count : costOf(m_ours, m_original, m_layout);
        return std::max<qint64>(0, costOf(tree, m_original, m_layout) - best);
    }

    void conclude(const ByteTree& tree, bool givesLoneLeafABit)
    {
        Unpacking how = unpacking();
        how.known = &m_original;
        m_result.contents = unpack(m_file, m_layout, how);
        const bool hasOurCounts =
            m_layout.tree.scheme != Scheme::Counts ||
            std::ranges::equal(tree, m_ours, [](const HeaderLeaf& a, const HeaderLeaf& b) {
                return a.number == b.number && a.count == b.count;
            });
        m_result.verdict = lossOf(tree) > 0 ? FileVerdict::Suboptimal
                           : hasSameWords(tree, m_ours) && hasOurCounts && !givesLoneLeafABit
                               ? FileVerdict::Identical
                               : FileVerdict::Valid;
        m_result.explanation = explainUnpackable(m_result, m_ours, m_original);
    }

    /// The tree with which `slip` gives the file.
    std::optional<ByteTree> treeWith(const Slip& slip) const
    {
        if (slip.layout.hasTreeFile() && !m_evidence.listedTree.empty() &&
            !gapIn(m_evidence.listedTree, m_original, slip.layout).isEmpty()) {
            return std::nullopt;
        }
        std::optional<ByteTree> own = usableTree(slip.layout, slip.habits);
        if (own && writesFile(slip.layout, *own, slip.habits)) {
            return own;
        }
        // A slip can make the tree unreadable, and then only ours is left to try.
        ByteTree ours = treeFor(m_original, slip.layout);
        const bool isNew = !ours.empty() && (!own || !hasSameWords(*own, ours)) &&
                           (!slip.layout.hasTreeFile() || m_evidence.listedTree.empty());
        return isNew && writesFile(slip.layout, ours, slip.habits) ? std::optional(std::move(ours))
                                                                   : std::nullopt;
    }

    void findSlip(const Packer& right, qint64 wrongBit)
    {
        m_result.verdict = FileVerdict::Wrong;
        m_result.firstWrongBit = wrongBit;
        m_result.rightSpans = right.spans();
        const auto message =
            std::ranges::find(right.spans(), LayoutField::Kind::Message,
                              [](const FieldSpan& span) { return span.field.kind; });
        const bool isRightToEnd = wrongBit + 8 >= message->endBit();

        ByteTree tree = right.tree();
        const auto tried = [&](const Slip& slip) -> std::optional<ByteTree> {
            // Such a slip changes nothing but the last bytes, unless a field holds the file's size.
            if (slip.reach != Slip::Reach::End || m_layout.has(LayoutField::Kind::FileSize)) {
                return treeWith(slip);
            }
            return isRightToEnd && Packer(m_original, m_layout, tree, slip.habits).endsLike(m_file)
                       ? std::optional(tree)
                       : std::nullopt;
        };
        const std::vector<Slip> slips = slipsFor(m_layout);
        for (const Slip& slip : slips) {
            std::optional<ByteTree> found = tried(slip);
            if (!found) {
                continue;
            }
            // The slip may have hidden the student's tree.
            if (gapIn(*found, m_original, m_layout).isEmpty() && !hasSameWords(*found, tree)) {
                tree = std::move(*found);
                const Packer mended(m_original, m_layout, tree);
                m_result.firstWrongBit = mended.firstDifference(m_file).value_or(wrongBit);
                m_result.rightSpans = mended.spans();
            }
            m_result.slip = slip;
            const auto other = std::ranges::find_if(slips, [&](const Slip& each) {
                return slip.reach == Slip::Reach::End && each.reach == slip.reach &&
                       &each > &slip && tried(each);
            });
            m_result.otherSlip = other == slips.end() ? std::nullopt : std::optional(*other);
            break;
        }
        readWrongFile();
        m_result.explanation = explainWrong(m_result, tree, lossOf(tree), m_evidence);
    }

    void readWrongFile()
    {
        Unpacking how = unpacking();
        how.focus = m_result.firstWrongBit;
        const std::optional<Slip>& slip = m_result.slip;
        const bool isUndone = slip && slip->reach <= Slip::Reach::Head;
        if (isUndone) {
            how.habits = slip->habits;
        }
        m_result.contents = unpack(m_file, isUndone ? slip->layout : m_layout, how);
    }

    const Evidence& m_evidence;
    QIODevice& m_file;
    const Original& m_original;
    const Layout& m_layout;
    ByteTree m_ours;
    Examination m_result;
};

/// The bits at the head of the file that would hardly be so by chance.
qint64 fitOf(const Evidence& evidence, const Layout& layout)
{
    if (layout.hasTreeFile()) {
        return evidence.listedTree.empty() ? 0 : std::numeric_limits<qint64>::max();
    }
    const Contents head = unpack(evidence.file, layout, {.isHeadOnly = true});
    qint64 bits = 0;
    for (const FileField& field : head.fields) {
        if (!field.fault.isEmpty()) {
            return bits;
        }
        // Any file that begins with a 1 begins with a tree of one leaf.
        const bool isTelling = field.field.kind == LayoutField::Kind::Tree
                                   ? head.tree.leaves.size() > 2
                                   : field.field.kind == LayoutField::Kind::Constant;
        bits += isTelling ? field.bitCount : 0;
    }
    return bits;
}

/// Without the student's own list of words, a difference from our file may be a tie or a side.
bool needsItsList(const Examination& found, const Evidence& evidence)
{
    const bool isSlip = found.slip && found.slip->habits.words != Habits::Words::Inverted;
    return found.layout.hasTreeFile() && evidence.listedTree.empty() &&
           found.verdict == FileVerdict::Wrong && !isSlip && evidence.file.size() > 0;
}

Examination examineAsFarAsPossible(const Evidence& evidence, const Layout& layout)
{
    if (evidence.original != nullptr) {
        return Examiner(evidence, *evidence.original, layout).examine();
    }
    Examination result{
        layout, unpack(evidence.file, layout,
                       {.listedTree = evidence.listedTree, .onProgress = evidence.onProgress})};
    result.explanation = explainUnjudged(result);
    return result;
}

} // namespace

int Examination::wrongSpan() const
{
    const auto span = std::ranges::find_if(
        rightSpans, [this](const FieldSpan& each) { return firstWrongBit < each.endBit(); });
    return span == rightSpans.end() ? -1 : static_cast<int>(span - rightSpans.begin());
}

Examination examine(const Evidence& evidence, const Layout& layout)
{
    if (layout.hasTreeFile() && evidence.listedTree.empty() && evidence.original == nullptr) {
        throw InputError(Tr::tr("The layout %1 keeps its tree in a second file. Add that file.")
                             .arg(layout.name));
    }
    Examination found = examineAsFarAsPossible(evidence, layout);
    if (needsItsList(found, evidence)) {
        throw InputError(
            Tr::tr("This is not what our tree gives, but other ties may be all that differs. "
                   "The layout %1 keeps its tree in a second file: add that file.")
                .arg(layout.name));
    }
    return found;
}

void writeMessage(const Evidence& evidence, const Examination& found, QIODevice& out)
{
    const ByteSink sink = sinkInto(out);
    if (evidence.original != nullptr &&
        found.verdict != FileVerdict::Wrong) { // It has been shown to be the same.
        forEachPieceOf(evidence.original->file, limits::megabyte, sink, evidence.onProgress);
        return;
    }
    const Contents contents = unpack(evidence.file, found.layout,
                                     {.listedTree = found.contents.tree.leaves,
                                      .sink = sink,
                                      .onProgress = evidence.onProgress});
    if (contents.faulty() != nullptr) {
        throw InputError(contents.fault());
    }
}

std::optional<Examination> examineByBestLayout(const Evidence& evidence)
{
    std::vector<std::pair<qint64, Layout>> byFit;
    for (Layout& layout : builtInLayouts()) {
        byFit.emplace_back(fitOf(evidence, layout), std::move(layout));
    }
    std::ranges::stable_sort(byFit, std::greater(), &std::pair<qint64, Layout>::first);
    std::optional<Examination> best;
    for (const auto& [fit, layout] : byFit) {
        const bool lacksTree =
            layout.hasTreeFile() && evidence.listedTree.empty() && evidence.original == nullptr;
        const bool cannotHold =
            evidence.original != nullptr && evidence.original->size == 0 && !layout.hasEndMarker();
        if (lacksTree || cannotHold) {
            continue;
        }
        Examination found = examineAsFarAsPossible(evidence, layout);
        if (needsItsList(found, evidence)) {
            continue;
        }
        const bool isWhole = found.contents.faulty() == nullptr && found.contents.note().isEmpty();
        if (found.verdict ? found.verdict != FileVerdict::Wrong || found.slip : isWhole) {
            return found;
        }
        // A right first byte is hardly chance either.
        if (!best && (fit > 0 || found.firstWrongBit > 8)) {
            best = std::move(found);
        }
    }
    return best;
}

QString noLayoutFits(const Evidence& evidence)
{
    if (evidence.file.size() == 0) {
        return emptyFileSentence();
    }
    return Tr::tr("None of the built-in layouts fits this file.") + u' ' +
           (evidence.original == nullptr
                ? Tr::tr("Choose your course’s layout, or add the original.")
                : Tr::tr(
                      "Choose your course’s layout. If the tree is a second file, add that too."));
}

} // namespace huffviz
