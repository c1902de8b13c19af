#include "ui/experiments/flip_experiment.h"

#include "core/input/message.h"
#include "core/study/check.h"
#include "core/study/other_codes.h"
#include "ui/experiments/bit_strip.h"
#include "ui/widgets/button.h"

namespace huffviz {
namespace {

constexpr qsizetype longestSent = 400;
constexpr std::array flipKeys{"flipped", "flipped_fixed"};
constexpr auto someOtherText = "more food for me, mom";

Alphabet sendable(const QString& text)
{
    Alphabet alphabet = countText(text.left(4 * longestSent));
    if (alphabet.size() < 2 || std::ssize(alphabet.message) > longestSent) {
        throw InputError(FlipExperiment::tr("Give up to %1 characters, of at least two kinds.")
                             .arg(longestSent));
    }
    return alphabet;
}

std::array<Code, 2> bothCodes(const Alphabet& alphabet)
{
    return {runHuffman(alphabet, {}).code, fixedCode(alphabet)};
}

} // namespace

FlipExperiment::FlipExperiment(AppState& state, const Appearance& appearance)
    : Experiment(state, appearance),
      m_lines{Line{new BitStrip(tr("Huffman’s code"), state, appearance)},
              Line{new BitStrip(tr("A fixed length"), state, appearance)}},
      m_message(new FormField(tr("Message"), appearance, this,
                              [this](const QString& text) {
                                  m_sender = sendable(text);
                                  mend();
                              })),
      m_otherText(new FormField(tr("The receiver’s table is for"), appearance, this,
                                [this](const QString& text) {
                                    m_receiver = text.isEmpty() ? std::nullopt
                                                                : std::optional(sendable(text));
                                    transmitAll({0, 0});
                                })),
      m_mend(makeButton(tr("Mend the bits"), appearance, this, [this] { mend(); })),
      m_wrongTable(makeButton({}, appearance, this,
                              [this] { m_otherText->enter(m_receiver ? "" : someOtherText); }))
{
    m_otherText->field()->setPlaceholderText(tr("the same message"));
    const auto preset = [this](const QString& name, const QString& message, const QString& other,
                               std::optional<std::size_t> bit) {
        return Preset{name, [=, this] {
                          m_message->enter(message);
                          m_otherText->enter(other);
                          if (bit) {
                              flip(0, *bit);
                          }
                      }};
    };
    const std::vector presets{
        preset(tr("A clean line\nFlip any bit you like"), "feed me more food", "", {}),
        preset(tr("Astray, and back\nOne bit spoils several symbols"), "feed me more food", "", 4),
        preset(tr("The wrong table\nRight bits, and still nonsense"), "feed me more food",
               someOtherText, {}),
    };
    QWidget* controls =
        controlsOf({{m_message, 3}, {m_otherText, 3}}, presets, [this](const Run& run) {
            const Timeline timeline(std::make_shared<const Run>(run.sharedAlphabet(), Rules()));
            const Message message = timeline.message().mid(0, 60);
            m_message->enter(
                spellMessage({message.begin(),
                              message.begin() + std::min<qsizetype>(60, std::ssize(message))},
                             run.alphabet())
                    .replace(u'\n', u' '));
        });
    finding()->addButton(m_mend);
    finding()->addButton(m_wrongTable);
    arrange(this, Qt::Vertical, appearance,
            {{cardOf(appearance,
                     {{controls}, {m_lines[0].strip, 1}, {m_lines[1].strip, 1}, {finding()}}),
              1}});
    keep("message", m_message);
    keep("receiver", m_otherText);
    giveKeysTo(m_lines[0].strip);
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        connect(m_lines[line].strip, &BitStrip::flipWanted, this,
                [this, line](std::size_t bit) { flip(line, bit); });
    }
    m_message->enter("feed me more food");
}

Fields FlipExperiment::fields() const
{
    Fields fields = Experiment::fields();
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        QStringList bits;
        for (const std::size_t bit : m_lines[line].flipped) {
            bits << QString::number(bit);
        }
        fields[flipKeys[line]] = bits.join(u' ');
    }
    return fields;
}

void FlipExperiment::restore(const Fields& fields)
{
    Experiment::restore(fields);
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        for (const QString& number : fields.value(flipKeys[line]).split(u' ', Qt::SkipEmptyParts)) {
            if (number.toUInt() < m_lines[line].strip->transmission().bits.size()) {
                m_lines[line].flipped.insert(number.toUInt());
            }
        }
    }
    transmitAll();
}

/// The other code is hit in the same symbol, as near the same place as its word allows.
void FlipExperiment::flip(std::size_t line, std::size_t bit)
{
    const std::vector<std::size_t>& starts = m_lines[line].strip->transmission().starts;
    const std::vector<std::size_t>& others = m_lines[1 - line].strip->transmission().starts;
    const auto symbol = std::ranges::upper_bound(starts, bit) - starts.begin() - 1;
    const std::size_t mirrored =
        std::min(others[symbol] + bit - starts[symbol], others[symbol + 1] - 1);
    std::array<std::optional<std::size_t>, 2> changedAt;
    changedAt[line] = bit;
    changedAt[1 - line] = mirrored;
    if (m_lines[line].flipped.erase(bit) > 0) {
        m_lines[1 - line].flipped.erase(mirrored);
    } else {
        m_lines[line].flipped.insert(bit);
        m_lines[1 - line].flipped.insert(mirrored);
    }
    transmitAll(changedAt);
}

void FlipExperiment::mend()
{
    for (Line& line : m_lines) {
        line.flipped.clear();
    }
    transmitAll();
}

void FlipExperiment::transmitAll(const std::array<std::optional<std::size_t>, 2>& changedAt)
{
    const Alphabet& receiver = m_receiver ? *m_receiver : m_sender;
    const std::array<Code, 2> sent = bothCodes(m_sender);
    const std::array<Code, 2> known = bothCodes(receiver);
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const Line& line = m_lines[index];
        line.strip->showTransmission(
            m_sender,
            transmit(m_sender, sent[index], line.flipped, codeWordsOf(receiver, known[index])),
            line.flipped, changedAt[index]);
    }
    const bool hasFlips = !m_lines[0].flipped.empty() || !m_lines[1].flipped.empty();
    const bool hasWrongTable = !std::ranges::is_permutation(codeWordsOf(m_sender, sent[0]),
                                                            codeWordsOf(receiver, known[0]));
    m_mend->setVisible(hasFlips);
    m_wrongTable->setText(m_receiver ? tr("Use the right table") : tr("Use a wrong table"));
    m_wrongTable->updateGeometry();
    finding()->say(narrateFlips(m_lines[0].strip->transmission(), m_lines[1].strip->transmission(),
                                hasFlips, hasWrongTable));
}

} // namespace huffviz
