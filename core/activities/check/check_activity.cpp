#include "core/activities/check/check_activity.h"

#include "core/input/tables/inline_table.h"
#include "core/input/tables/interpretation.h"
#include "core/input/tables/table_reader.h"
#include "core/steps/run_tree.h"
#include "core/study/code_nodes.h"
#include "core/study/terms.h"
#include "core/study/unused_rules.h"
#include "core/text/unicode.h"

namespace huffviz {

CheckActivity::CheckActivity(const Document& document, std::function<void(const Choices&)> replay)
    : m_document(document), m_replay(std::move(replay))
{
    connect(&document, &Document::timelineChanged, this, &CheckActivity::readAgain);
}

Scene CheckActivity::makeScene() const
{
    if (!m_judgement && !m_showsOurs) {
        return {.invitation =
                    {tr("Is your answer different? It may still be right."),
                     tr("Type or paste your code words, or your book’s. You will see their tree, "
                        "whether they are a Huffman code for the input above, and why.")},
                .slideNarration =
                    Narration{tr("No code has been given yet."),
                              hasNext() ? tr("The next step shows ours.") : QString()}};
    }
    if (m_showsOurs) {
        const Run& run = m_document.run();
        return {.tree = finishedTreeOf(m_document.timeline()->sharedRun()),
                .narration = {
                    tr("Our tree for the same weights takes %1.").arg(run.costPhrase(run.cost())),
                    m_judgement && m_judgement->total == run.cost() && isRight(m_judgement->verdict)
                        ? tr("The other tree took as many. Ties and sides change the words, but "
                             "never the cost.")
                        : tr("No prefix code for these weights takes less.")}};
    }
    const Verdict verdict = m_judgement->verdict;
    const bool isUndecided =
        verdict == Verdict::Incomplete || (isRight(verdict) && m_judgement->isTooLong);
    Narration narration = m_judgement->explanation;
    if (hasWeights()) {
        narration.detail =
            withUnusedRules(narration.detail, {.adaptive = m_document.rules().adaptive});
    }
    return {.tree = m_tree,
            .narration = narration,
            .tone = isUndecided                                          ? Tone::Plain
                    : isRight(verdict) || m_judgement->isBestWithinLimit ? Tone::Right
                                                                         : Tone::Wrong,
            .terms = [judgement = m_judgement] { return termsOf(*judgement); }};
}

std::vector<Command> CheckActivity::commands()
{
    return {{tr("Replay its run"), [this] { m_replay(Choices(m_judgement->choices)); },
             m_judgement && m_judgement->verdict == Verdict::Huffman && !m_showsOurs,
             Command::Kind::Primary},
            {tr("Back to the answer"), [this] { previous(); }, m_showsOurs}};
}

QString CheckActivity::nextMove() const
{
    const bool canCompare = m_judgement ? hasWeights() : weighed() != nullptr;
    return canCompare && !m_showsOurs ? tr("Compare it with our tree") : QString();
}

bool CheckActivity::hasWeights() const
{
    return m_judgement && weighed() != nullptr &&
           std::ranges::any_of(m_judgement->code.symbols,
                               [](SymbolId id) { return id != noSymbol; });
}

void CheckActivity::load(const Slide& slide)
{
    m_words.clear();
    type(slide.fields.value("answer"));
    if (slide.fields.value("show") == "ours" && hasNext()) {
        next();
    }
}

void CheckActivity::setActive(bool isActive)
{
    m_isActive = isActive;
    if (isActive && m_isOutdated) {
        readAgain();
    }
}

/// A large code takes long to judge, so that waits until it is shown.
void CheckActivity::readAgain()
{
    m_words.clear(); // They may be of another radix.
    if (m_isActive) {
        type(m_text);
    } else {
        judgeAgain();
        m_isOutdated = true;
    }
}

void CheckActivity::type(const QString& text)
{
    m_text = text;
    read(text, {});
    judgeAgain();
}

void CheckActivity::paste(const QString& text, const Reading& reading)
{
    const QString source = cleanText(text);
    read(source, reading);
    if (m_problem.isEmpty()) {
        m_text = typedWords(m_words);
    } else {
        // The old words get no verdict beside the new ones. A word with a mistake in it can be
        // mended in the field, but anything else leaves the old text there.
        const Interpretation found = interpretTable(source, request());
        const bool isWhole = std::ranges::count(found.sheet.rows, Row::Use::Data, &Row::use) ==
                             std::ssize(found.table.entries);
        if (isWhole && !m_isUnsure && !found.table.entries.empty()) {
            m_text = inlineForm(found.table.entries);
        }
        m_words.clear();
    }
    judgeAgain();
    if (m_isUnsure) {
        emit tableInDoubt();
    }
}

TableRequest CheckActivity::request() const
{
    TableRequest request = requestForCodeWords(
        m_document.rules().radix, weighed() == nullptr ? nullptr : &weighed()->alphabet());
    request.isTyped = !m_source.trimmed().contains(u'\n');
    request.reading = m_reading;
    return request;
}

void CheckActivity::read(const QString& text, const Reading& reading)
{
    m_source = text;
    m_reading = reading;
    m_problem.clear();
    m_notes.clear();
    m_isUnsure = false;
    try {
        const Table table = readTable(text, request());
        m_words = codeWordsOf(table, m_document.rules().radix);
        m_notes = text.contains(u'\n') ? table.notes.join(u' ') : QString();
    } catch (const Ambiguity& question) {
        m_problem = question.message();
        m_isUnsure = true;
    } catch (const InputError& error) {
        m_problem = error.message();
    }
}

void CheckActivity::judgeAgain()
{
    m_showsOurs = false;
    m_isOutdated = false;
    m_judgement.reset();
    m_tree.reset();
    if (!m_words.empty()) {
        const Run* run = weighed();
        // While a new radix is on its way, the words may have the digits of either.
        Rules rules = m_document.rules();
        const int radix = run == nullptr ? rules.radix : run->radix();
        rules.radix = std::max(rules.radix, radix);
        m_judgement = std::make_shared<const Judgement>(judge(m_words, run, radix));
        m_tree = treeOfAnswer(rules);
    }
    notify();
}

Tree CheckActivity::treeOfAnswer(const Rules& rules)
{
    Tree tree = treeOf(m_judgement, m_judgement->marked,
                       hasWeights() ? m_document.run().sharedAlphabet() : nullptr, rules);
    tree.tint = isRight(m_judgement->verdict) ? Tint::Accent : Tint::Error;
    return tree;
}

} // namespace huffviz
