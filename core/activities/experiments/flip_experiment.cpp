// What if a bit flips? Huffman's code beside a fixed length, and a receiver with the wrong table.
// The clicker flips a bit that does much harm.
#include "core/activities/experiments/experiment.h"
#include "core/input/counting.h"
#include "core/input/message.h"
#include "core/study/channel.h"
#include "core/study/check.h"
#include "core/study/other_codes.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

constexpr qsizetype longestSent = 400;
constexpr auto someOtherText = "more food for me, mom";

Alphabet sendable(const QString& text)
{
    Alphabet alphabet = countText(text.left(4 * longestSent));
    if (alphabet.size() < 2 || std::ssize(alphabet.message) > longestSent) {
        throw InputError(
            Tr::tr("Give up to %1 characters, of at least two kinds.").arg(longestSent));
    }
    return alphabet;
}

Code huffmanCode(const Alphabet& alphabet)
{
    return runHuffman(alphabet, {}).code;
}

/// One way to send the message.
struct Line {
    /// Names its panel, and its flipped bits in a slide.
    QString key;
    QString title;
    Code (*codeOf)(const Alphabet&);
    std::set<std::size_t> flipped;
    /// From this bit on, the receiver's symbols appear one by one.
    std::optional<std::size_t> changedAt;
    Transmission transmission;
};

StripPanel::Lane receivedLane(const Alphabet& sender, const Line& line)
{
    constexpr double bitsInOneMove = 40;
    const auto ids = sender.index();
    StripPanel::Lane lane{Tr::tr("Read")};
    for (const Received& piece : line.transmission.received) {
        const double share = line.changedAt ? (static_cast<double>(piece.start + piece.length) -
                                               static_cast<double>(*line.changedAt)) /
                                                  bitsInOneMove
                                            : 0;
        lane.spans.push_back({static_cast<qsizetype>(piece.start),
                              static_cast<qsizetype>(piece.length),
                              {piece.symbol.isEmpty() ? "?" : piece.symbol,
                               piece.isRight ? ids.value(piece.symbol) : noSymbol},
                              piece.isRight ? StripPanel::Look::Filled : StripPanel::Look::Wrong,
                              share <= 1 ? share : 0});
    }
    return lane;
}

Panel linePanel(const Alphabet& sender, const Line& line)
{
    const Transmission& sent = line.transmission;
    const auto cellAt = [sender, bits = sent.bits, starts = sent.starts](qsizetype index) {
        const SymbolId symbol = sender.message[index];
        const QString word =
            QString::fromStdString(bits.substr(starts[index], starts[index + 1] - starts[index]));
        return StripPanel::Cell{.tile = {sender.symbols[symbol].text, symbol},
                                .bits = word,
                                .doneBits = word.size(),
                                .firstBit = static_cast<qsizetype>(starts[index])};
    };
    const qsizetype changedCell =
        std::ranges::upper_bound(sent.starts, line.changedAt.value_or(0)) - sent.starts.begin() - 1;
    return {.id = line.key,
            .title = line.title,
            .content = StripPanel{StripPanel::Form::Sending,
                                  std::ssize(sender.message),
                                  cellAt,
                                  changedCell,
                                  Tr::tr("Sent"),
                                  Tr::tr("Bits"),
                                  {receivedLane(sender, line)},
                                  std::ssize(sent.bits),
                                  line.flipped},
            .place = Panel::Place::Below,
            .isMain = true,
            .note =
                Tr::tr("%1, %2 lost")
                    .arg(bitsPhrase(std::ssize(sent.bits), 2), symbolsPhrase(sent.lostCount()))};
}

class FlipExperiment : public Experiment {
public:
    FlipExperiment()
    {
        const QString message = "feed me more food";
        const auto readMessage = [this](const QString& text) {
            m_sender = sendable(text);
            mend();
        };
        const auto readReceiver = [this](const QString& text) {
            m_receiver = text.isEmpty() ? std::nullopt : std::optional(sendable(text));
            m_lines[0].changedAt = m_lines[1].changedAt = 0;
            transmitAll();
        };
        setUp({{"message", Tr::tr("Message"), readMessage},
               {"receiver", Tr::tr("The receiver’s table is for"), readReceiver,
                Tr::tr("the same message")}},
              {{Tr::tr("A clean line\nFlip any bit you like"), {message, ""}},
               {Tr::tr("Astray, and back\nOne bit spoils several symbols"),
                {message, ""},
                [this] { flip(0, 4); }},
               {Tr::tr("The wrong table\nRight bits, and still nonsense"),
                {message, someOtherText}}});
    }

    void takeInput(const Run& run) override
    {
        constexpr std::size_t mostTaken = 60;
        const Messages messages(std::make_shared<const Run>(run.sharedAlphabet(), Rules()), {});
        enter("message", spellMessage(messages.encoded().mid(0, mostTaken), run.alphabet())
                             .replace(u'\n', u' '));
    }

    std::vector<Command> commands() override
    {
        return {{Tr::tr("Mend the bits"),
                 [this] {
                     mend();
                     notify();
                 },
                 hasFlips()},
                {m_receiver ? Tr::tr("Use the right table") : Tr::tr("Use a wrong table"),
                 [this] { enter("receiver", m_receiver ? "" : someOtherText); }}};
    }

    bool hasPrevious() const override { return m_isFlipOfClicker; }

    void next() override
    {
        flip(0, mostHarmfulBit());
        m_isFlipOfClicker = true;
        notify();
    }

    void previous() override
    {
        mend();
        notify(Motion::Back);
    }

    void save(Slide& slide) const override
    {
        Experiment::save(slide);
        for (const Line& line : m_lines) {
            QStringList bits;
            for (const std::size_t bit : line.flipped) {
                bits << QString::number(bit);
            }
            slide.fields[line.key] = bits.join(u' ');
        }
    }

    void pickInPanel(const QString& id, qsizetype index) override
    {
        flip(id == m_lines[0].key ? 0 : 1, index);
        notify();
    }

protected:
    QString nextMove() const override
    {
        return hasFlips() || m_receiver ? QString() : Tr::tr("Flip a bit");
    }

    void load(const Slide& slide) override
    {
        Experiment::load(slide);
        for (Line& line : m_lines) {
            for (const QString& number :
                 slide.fields.value(line.key).split(u' ', Qt::SkipEmptyParts)) {
                if (number.toUInt() < line.transmission.bits.size()) {
                    line.flipped.insert(number.toUInt());
                }
            }
        }
        transmitAll();
        notify(Motion::Jump);
    }

    Scene makeScene() const override
    {
        const bool hasWrongTable =
            m_receiver &&
            !std::ranges::is_permutation(codeWordsOf(m_sender, huffmanCode(m_sender)),
                                         codeWordsOf(*m_receiver, huffmanCode(*m_receiver)));
        Scene scene{.panels = {linePanel(m_sender, m_lines[0]), linePanel(m_sender, m_lines[1])},
                    .narration = narrateFlips(m_lines[0].transmission, m_lines[1].transmission,
                                              hasFlips(), hasWrongTable)};
        if (!hasFlips() && !hasWrongTable) {
            scene.slideNarration = {Tr::tr("Every symbol arrives."),
                                    Tr::tr("What if the line flips one bit?")};
        }
        return scene;
    }

private:
    bool hasFlips() const { return !m_lines[0].flipped.empty() || !m_lines[1].flipped.empty(); }

    /// Among the first bits, so that the hall sees what comes of it.
    std::size_t mostHarmfulBit() const
    {
        constexpr std::size_t mostTried = 12;
        const Code code = huffmanCode(m_sender);
        const CodeWords table = codeWordsOf(m_sender, code);
        std::vector<int> losses;
        for (std::size_t bit = 0; bit < std::min(mostTried, m_lines[0].transmission.bits.size());
             ++bit) {
            losses.push_back(transmit(m_sender, code, {bit}, table).lostCount());
        }
        return std::ranges::max_element(losses) - losses.begin();
    }

    /// The other code is hit in the same symbol, as near the same place as its word allows.
    void flip(std::size_t index, std::size_t bit)
    {
        Line& line = m_lines[index];
        Line& other = m_lines[1 - index];
        const std::vector<std::size_t>& starts = line.transmission.starts;
        const std::vector<std::size_t>& otherStarts = other.transmission.starts;
        const auto symbol = std::ranges::upper_bound(starts, bit) - starts.begin() - 1;
        const std::size_t mirrored =
            std::min(otherStarts[symbol] + bit - starts[symbol], otherStarts[symbol + 1] - 1);
        line.changedAt = bit;
        other.changedAt = mirrored;
        if (line.flipped.erase(bit) > 0) {
            other.flipped.erase(mirrored);
        } else {
            line.flipped.insert(bit);
            other.flipped.insert(mirrored);
        }
        transmitAll();
    }

    void mend()
    {
        for (Line& line : m_lines) {
            line.flipped.clear();
            line.changedAt.reset();
        }
        transmitAll();
    }

    void transmitAll()
    {
        const Alphabet& receiver = m_receiver ? *m_receiver : m_sender;
        for (Line& line : m_lines) {
            line.transmission = transmit(m_sender, line.codeOf(m_sender), line.flipped,
                                         codeWordsOf(receiver, line.codeOf(receiver)));
        }
        m_isFlipOfClicker = false;
    }

    Alphabet m_sender;
    /// Nothing, while the receiver has the sender's table.
    std::optional<Alphabet> m_receiver;
    std::array<Line, 2> m_lines{Line{"flipped", Tr::tr("Huffman’s code"), huffmanCode},
                                Line{"flipped_fixed", Tr::tr("A fixed length"), fixedCode}};
    bool m_isFlipOfClicker = false;
};

} // namespace

std::unique_ptr<Experiment> makeFlipExperiment()
{
    return std::make_unique<FlipExperiment>();
}

} // namespace huffviz
