#include "ui/experiments/prefix_experiment.h"

#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/text/language.h"
#include "core/text/unicode.h"
#include "ui/experiments/readings_view.h"
#include "ui/stage/code_tree_view.h"
#include "ui/widgets/bars_view.h"
#include "ui/widgets/button.h"

namespace huffviz {
namespace {

QString kraftSentence(const Judgement& judgement, std::strong_ordering againstOne)
{
    if (std::is_gt(againstOne)) {
        return PrefixExperiment::tr("Over 1: the words claim more than the whole tree, so any code "
                                    "of these lengths is ambiguous.");
    }
    if (!judgement.isPrefixFree) {
        return PrefixExperiment::tr("At most 1: there is a prefix code of the very same lengths, "
                                    "so nothing is gained by this one.");
    }
    if (std::is_eq(againstOne)) {
        return PrefixExperiment::tr("Exactly 1: every branch of the tree is used.");
    }
    const CodeWords& words = judgement.code.tree.words();
    return words.size() == 1 && words.front().digits.size() == 1
               ? PrefixExperiment::tr("Under 1: a branch is unused, but a word cannot be empty.")
               : PrefixExperiment::tr(
                     "Under 1: a branch is unused, so some word could be shorter.");
}

BarsView::Chart kraftChartOf(const Judgement& judgement)
{
    const std::strong_ordering againstOne = judgement.code.tree.compareKraftSum(2);
    const QString rounded = formatRounded(judgement.kraftSum, 4);
    const bool misleads = rounded == "0" || (rounded == "1" && std::is_neq(againstOne));
    return {PrefixExperiment::tr("Kraft sum: a word of n bits claims 1/2ⁿ"),
            {{PrefixExperiment::tr("Sum"), judgement.kraftSum, misleads ? u'≈' + rounded : rounded,
              std::is_gt(againstOne) ? &Theme::error : &Theme::accent}},
            1.0,
            kraftSentence(judgement, againstOne)};
}

} // namespace

PrefixExperiment::PrefixExperiment(AppState& state, const Appearance& appearance)
    : Experiment(state, appearance),
      m_wordsField(new FormField(tr("Code words"), appearance, this,
                                 [this](const QString& text) { readWords(text); })),
      m_bitsField(new FormField(
          tr("Bits"), appearance, this,
          [this](const QString& text) {
              constexpr qsizetype mostBits = 100'000;
              if (text.size() > mostBits) {
                  throw InputError(
                      tr("This experiment takes up to %1.").arg(bitsPhrase(mostBits, 2)));
              }
              m_bits = readBits(text);
              showReadings();
          })),
      m_tree(new CodeTreeView(state, appearance)), m_kraft(new BarsView(appearance)),
      m_readings(new ReadingsView(state, appearance)),
      m_tryAmbiguous(makeButton(tr("Try those bits"), appearance, this, [this] {
          m_bitsField->enter(QString::fromStdString(m_judgement->ambiguous));
      }))
{
    const auto preset = [this](const QString& name, const QString& words, const QString& bits) {
        return Preset{name, [=, this] {
                          m_wordsField->enter(words);
                          m_bitsField->enter(bits);
                      }};
    };
    const std::vector presets{
        preset(tr("Ambiguous\nFour bits, five readings"), "a=00 b=01 c=0 d=1", "0001"),
        preset(tr("Ambiguous, though there is room\nA Kraft sum of 1 is not enough"),
               "a=0 b=01 c=10", "010"),
        preset(tr("One reading, but only in hindsight\nThe last bit decides the first symbol"),
               "a=0 b=01 c=11", "0111111"),
        preset(tr("A prefix code\nEach symbol is known at its last bit"), "a=0 b=10 c=110 d=111",
               "0101100111"),
    };
    QWidget* controls = controlsOf({{m_wordsField, 1}}, presets, [this](const Run& run) {
        std::vector<Entry> entries;
        for (const CodeWord& word : codeWordsOf(Run(run.sharedAlphabet(), {}))) {
            entries.push_back({word.symbol, QString::fromStdString(word.digits)});
        }
        m_wordsField->enter(inlineForm(entries));
    });
    finding()->addButton(m_tryAmbiguous);
    QWidget* side = columnOf(
        appearance, {{cardOf(appearance, {{rowOf(appearance, {{m_bitsField, 1}}, controlsInset)},
                                          {m_readings, 1}}),
                      1},
                     {cardOf(appearance, {{m_kraft}}), 0, 136}});
    arrange(this, Qt::Horizontal, appearance,
            {{cardOf(appearance, {{controls}, {m_tree, 1}, {finding()}}), 1},
             {side, 0, measure::sideWidth}});
    keep("words", m_wordsField);
    keep("bits", m_bitsField);
    giveKeysTo(m_wordsField);
    presets.front().apply();
}

void PrefixExperiment::readWords(const QString& text)
{
    CodeWords words = readCodeWords(text, 2);
    if (words.empty()) {
        throw InputError(tr("Give some code words, such as a=0 b=10."));
    }
    m_judgement = std::make_shared<const Judgement>(judge(std::move(words), nullptr, 2));
    showCode();
    showReadings();
}

void PrefixExperiment::showCode()
{
    const Judgement& judgement = *m_judgement;
    const Narration& clash = judgement.explanation;
    m_tree->setPicture({.code = {m_judgement, &judgement.code},
                        .marked = judgement.code.tree.clashes(),
                        .markColour = judgement.isUniquelyDecodable ? &Theme::hot : &Theme::error});
    if (judgement.isPrefixFree) {
        finding()->say({tr("Prefix-free: no word begins another."),
                        tr("Every word is a leaf, so a reader knows each symbol the moment its "
                           "last bit arrives.")},
                       Tone::Right);
    } else if (judgement.isUniquelyDecodable) {
        finding()->say(
            {tr("Uniquely decodable, but not prefix-free."), clash.headline + u' ' + clash.detail});
    } else {
        finding()->say({tr("Ambiguous: %1 is a shortest string with two readings.")
                            .arg(shortened(QString::fromStdString(judgement.ambiguous), 24)),
                        clash.headline + u' ' + clash.detail},
                       Tone::Wrong);
    }
    m_kraft->setChart(kraftChartOf(judgement));
}

void PrefixExperiment::showReadings()
{
    m_readings->showReadings(m_bits, m_judgement->code.tree);
    m_tryAmbiguous->setVisible(!m_judgement->ambiguous.empty() && m_judgement->ambiguous != m_bits);
    finding()->update();
}

} // namespace huffviz
