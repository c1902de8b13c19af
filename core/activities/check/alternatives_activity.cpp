#include "core/activities/check/alternatives_activity.h"

#include "core/study/code_nodes.h"
#include "core/study/unused_rules.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr std::size_t mostListedSingly = 10;

/// Of many words, how many have each length: "2×3, 5×4".
QString briefLengths(const std::vector<int>& lengths)
{
    if (lengths.size() <= mostListedSingly) {
        return lengthsPhrase(lengths);
    }
    QStringList groups;
    for (auto first = lengths.begin(); first != lengths.end();) {
        const auto end = std::upper_bound(first, lengths.end(), *first);
        groups << QString("%1×%2").arg(end - first).arg(*first);
        first = end;
    }
    return groups.join(", ");
}

/// The name of the first tie rule that gives these lengths; empty where none does.
QString tieRuleGiving(const std::vector<int>& lengths, const Run& run)
{
    const std::array<std::pair<Ties, QString>, 4> byName{
        {{Ties::LeafFirst, Tr::tr("A leaf goes first")},
         {Ties::MergedFirst, Tr::tr("A merged node goes first")},
         {Ties::Heap, Tr::tr("The heap decides")},
         {Ties::HeapInsert, Tr::tr("A heap filled by insertion")}}};
    for (const auto& [ties, name] : byName) {
        if (sortedLengthsOf(
                runHuffman(run.alphabet(),
                           {.ties = ties, .order = run.rules().order, .radix = run.radix()})
                    .code) == lengths) {
            return name;
        }
    }
    return {};
}

} // namespace

AlternativesActivity::AlternativesActivity(const Document& document,
                                           std::function<void(const Choices&)> replay)
    : m_document(document), m_replay(std::move(replay))
{
    connect(&document, &Document::timelineChanged, this, [this] { setActive(m_isActive); });
}

void AlternativesActivity::setActive(bool isActive)
{
    m_isActive = isActive;
    if (isActive) {
        findSets();
        show(m_shown, Motion::Forward);
    }
}

void AlternativesActivity::load(const Slide& slide)
{
    findSets();
    show(slide.fields.value("set").toInt(), Motion::Jump);
}

void AlternativesActivity::findSets()
{
    const SharedRun run = m_document.hasWeights() ? m_document.timeline()->sharedRun() : nullptr;
    if (std::exchange(m_run, run) == run) {
        return;
    }
    std::vector<Alternative> sets;
    m_refusal.clear();
    try {
        sets = run ? alternativesOf(run->alphabet(), run->radix()) : sets;
    } catch (const InputError& error) {
        m_refusal = error.message();
    }
    if (!std::ranges::equal(sets, *m_sets, {}, &Alternative::lengths, &Alternative::lengths)) {
        m_shown = 0;
    }
    m_sets = std::make_shared<const std::vector<Alternative>>(std::move(sets));
}

void AlternativesActivity::show(int index, Motion motion)
{
    m_shown = std::clamp(index, 0, std::max(0, count() - 1));
    m_judgement = count() == 0 ? nullptr
                               : std::make_shared<const Judgement>(
                                     judge(codeWordsOf(m_run->alphabet(), (*m_sets)[m_shown].code),
                                           m_run.get(), m_run->radix()));
    notify(motion);
}

void AlternativesActivity::pickInPanel(const QString& /*id*/, qsizetype index)
{
    show(static_cast<int>(index), Motion::Forward);
}

std::vector<Command> AlternativesActivity::commands()
{
    return {{tr("Replay its run"), [this] { m_replay(Choices(m_judgement->choices)); },
             m_judgement && m_judgement->verdict == Verdict::Huffman, Command::Kind::Primary}};
}

QString AlternativesActivity::nextMove() const
{
    return m_shown + 1 < count()
               ? tr("The lengths %1").arg(briefLengths((*m_sets)[m_shown + 1].lengths))
               : QString();
}

Scene AlternativesActivity::makeScene() const
{
    if (!m_judgement) {
        return {
            .invitation = {tr("Ties can give codes of other lengths, all equally short."),
                           m_refusal.isEmpty()
                               ? tr("Type a text or some weights above, such as 1/3 1/3 1/4 1/12.")
                               : m_refusal}};
    }
    Narration narration = narrate();
    narration.detail = withUnusedRules(narration.detail, {.maxLength = m_run->rules().maxLength,
                                                          .adaptive = m_run->rules().adaptive});
    return {.tree = treeOf(m_judgement, {}, m_run->sharedAlphabet(), m_run->rules()),
            .panels = {setsPanel()},
            .narration = narration};
}

Narration AlternativesActivity::narrate() const
{
    const Alternative& set = (*m_sets)[m_shown];
    const QString variance = formatRounded(set.variance, 4);
    const QString average =
        bitsPerSymbolPhrase(formatRounded(m_run->statistics().averageLength, 4), m_run->radix());
    if (count() == 1) {
        return {tr("Only one set of lengths is optimal, and its variance is %1.").arg(variance),
                tr("It averages %1. Other ties and sides change the words, but not these lengths.")
                    .arg(average)};
    }
    const QString same = tr("Each of the %1 sets averages %2.").arg(formatCount(count()), average);
    if (m_shown == 0) {
        return {tr("These lengths have the least variance: %1.").arg(variance),
                same + u' ' + leastVarianceSentence()};
    }
    const QString rule = tieRuleGiving(set.lengths, *m_run);
    return {tr("These lengths are just as short, with a variance of %1.").arg(variance),
            same + u' ' +
                (rule.isEmpty() ? tr("No one rule gives these; it takes a choice at each tie.")
                                : tr("The tie rule “%1” gives these.").arg(rule))};
}

Panel AlternativesActivity::setsPanel() const
{
    using enum TablePanel::Kind;
    const bool isGrouped = m_sets->front().lengths.size() > mostListedSingly;
    return {.id = alternativesId,
            .title = tr("%1 optimal set(s) of lengths", nullptr, count()).arg(formatCount(count())),
            .content =
                TablePanel{.source = m_sets,
                           .columns = {{isGrouped ? tr("Words × length") : tr("Lengths"), Text},
                                       {tr("Variance"), Number, "0.0000"}},
                           .rowCount = count(),
                           .rowAt =
                               [sets = m_sets](int row) {
                                   return TablePanel::Row{
                                       {briefLengths((*sets)[row].lengths),
                                        formatRounded((*sets)[row].variance, 4)}};
                               },
                           .currentRow = m_shown,
                           .picking = TablePanel::Picking::BySelection},
            .isMain = true};
}

} // namespace huffviz
