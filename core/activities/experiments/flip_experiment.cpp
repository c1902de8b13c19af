// What if a bit flips? The symbols that are lost, where the receiver is right again, and a fixed
// length to compare with. A receiver with the wrong table comes only on request.
#include "core/activities/experiments/experiment.h"
#include "core/activities/experiments/flip_line.h"
#include "core/input/counting.h"
#include "core/input/limits.h"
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

class FlipExperiment : public Experiment {
public:
    FlipExperiment()
    {
        const QString message = "feed me more food";
        const auto readMessage = [this](const QString& text) {
            m_sender = sendable(text);
            mend();
        };
        setUp(
            {{"message", Tr::tr("Message"), readMessage},
             {.key = "receiver",
              .name = Tr::tr("Receiver’s table for"),
              .read = [this](const QString& text) { readReceiver(text); },
              .placeholder = Tr::tr("the same message"),
              .isShown = [this] { return showsAll() || m_hasShownReceiver; }}},
            {{Tr::tr("A clean line\nFlip any bit you like"), {message, ""}},
             {Tr::tr("Astray, and back\nOne bit spoils several symbols"),
              {message, ""},
              [this] { flip(0, 4); }},
             {Tr::tr("The wrong table\nRight bits, and still nonsense"), {message, someOtherText}}},
            {"task", "loss", "recovery", "fixed", "secret"}, limits::symbols);
    }

    std::vector<Command> commands() override
    {
        std::vector<Command> commands = Experiment::commands();
        commands.insert(commands.begin(),
                        {m_receiver ? Tr::tr("Use the right table") : Tr::tr("Use a wrong table"),
                         [this] { enter("receiver", m_receiver ? "" : someOtherText); },
                         m_receiver || showsFixed()});
        return commands;
    }

    void pickInPanel(const QString& id, qsizetype index) override
    {
        flip(id == m_lines[0].key ? 0 : 1, index);
        finishMove();
    }

protected:
    QString nextMove() const override
    {
        if (hasWrongTable()) {
            return stage() == Secret ? QString() : Tr::tr("Is that encryption?");
        }
        return !hasFlips()           ? Tr::tr("Flip one for me")
               : stage() >= Fixed    ? QString()
               : hasRecoveryToShow() ? Tr::tr("Does it go on?")
                                     : Tr::tr("Compare a fixed length");
    }

    void advance() override
    {
        if (hasWrongTable()) {
            setStage(Secret);
        } else if (!hasFlips()) {
            flip(0, harmfulBit(m_sender, huffmanCode(m_sender)));
        } else {
            setStage(hasRecoveryToShow() ? Recovery : Fixed);
        }
    }

    std::function<void()> restorer() override
    {
        return [this, lines = m_lines] { m_lines = lines; };
    }

    void restart() override
    {
        fill({fields().front().accepted, ""});
        m_hasShownReceiver = false;
    }

    int stageAfterTyping() const override { return std::min<int>(stage(), Fixed); }

    QString noteOn(const Alphabet& input) const override
    {
        const Counting counting = input.counting.value_or(Counting());
        return counting.unit == Unit::Character && counting.block == 1
                   ? QString()
                   : Tr::tr("In this experiment, each single character is a symbol.");
    }

    QStringList textsFor(const Alphabet& input) const override
    {
        return {messageOf(input, longestSent), ""};
    }

    void saveMoves(Fields& saved) const override
    {
        for (const FlipLine& line : m_lines) {
            QStringList bits;
            for (const std::size_t bit : line.flipped) {
                bits << QString::number(bit);
            }
            saved[line.key] = bits.join(u' ');
        }
    }

    void loadMoves(const Fields& saved) override
    {
        for (FlipLine& line : m_lines) {
            for (const QString& number : saved.value(line.key).split(u' ', Qt::SkipEmptyParts)) {
                if (number.toUInt() < line.transmission.bits.size()) {
                    line.flipped.insert(number.toUInt());
                    line.changedAt = *line.flipped.begin();
                }
            }
        }
        transmitAll();
        m_hasShownReceiver = m_receiver.has_value();
    }

    /// Slides from before there were stages showed their flips in both codes.
    int stageImpliedBy(const Fields& saved) const override
    {
        return saved.value(m_lines[1].key).isEmpty() ? Task : Fixed;
    }

    Scene makeScene() const override
    {
        const bool marksRecovery = stage() == Recovery && hasFlips() && !hasWrongTable();
        Scene scene{.panels = {linePanel(m_sender, m_lines[0], marksRecovery)},
                    .narration = narrate()};
        if (showsFixed()) {
            scene.panels.push_back(linePanel(m_sender, m_lines[1], false));
        }
        if (!hasFlips() && !hasWrongTable()) {
            scene.slideNarration = {scene.narration.headline,
                                    Tr::tr("So far, every symbol arrives. Make a guess.")};
        }
        return scene;
    }

private:
    enum Stage { Task, Loss, Recovery, Fixed, Secret };

    bool hasFlips() const { return !m_lines[0].flipped.empty() || !m_lines[1].flipped.empty(); }
    bool showsFixed() const { return showsAll() || (stage() >= Fixed && !hasWrongTable()); }

    bool hasRecoveryToShow() const
    {
        return stage() < Recovery && !m_lines[0].transmission.staysInStep();
    }

    bool hasWrongTable() const
    {
        return m_receiver &&
               !std::ranges::is_permutation(codeWordsOf(m_sender, huffmanCode(m_sender)),
                                            codeWordsOf(*m_receiver, huffmanCode(*m_receiver)));
    }

    Narration narrate() const
    {
        const Transmission& huffman = m_lines[0].transmission;
        if (hasWrongTable()) {
            return stage() != Secret
                       ? narrateWrongTable(huffman)
                       : Narration{Tr::tr("No, a Huffman code is not encryption."),
                                   Tr::tr("The table is sent with the message, and anyone can "
                                          "read it.")};
        }
        if (!hasFlips()) {
            return {Tr::tr("If one bit flips, how many symbols are lost?"),
                    Tr::tr("Make a guess, then click a bit. With the keyboard: the arrow keys "
                           "move, and Space flips.")};
        }
        return stage() >= Fixed      ? narrateFixedLength(huffman, m_lines[1].transmission)
               : stage() == Recovery ? narrateRecovery(huffman)
                                     : narrateLoss(huffman);
    }

    void readReceiver(const QString& text)
    {
        m_receiver = text.isEmpty() ? std::nullopt : std::optional(sendable(text));
        m_hasShownReceiver = m_hasShownReceiver || m_receiver;
        m_lines[0].changedAt = m_lines[1].changedAt = 0;
        transmitAll();
    }

    /// The other code is hit in the same symbol, as near the same place as its word allows.
    void flip(std::size_t index, std::size_t bit)
    {
        FlipLine& line = m_lines[index];
        FlipLine& other = m_lines[1 - index];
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
        setStage(std::max<int>(stage(), Loss));
    }

    void mend()
    {
        for (FlipLine& line : m_lines) {
            line.flipped.clear();
            line.changedAt.reset();
        }
        transmitAll();
    }

    void transmitAll()
    {
        const Alphabet& receiver = m_receiver ? *m_receiver : m_sender;
        for (FlipLine& line : m_lines) {
            line.transmission = transmit(m_sender, line.codeOf(m_sender), line.flipped,
                                         codeWordsOf(receiver, line.codeOf(receiver)));
        }
    }

    Alphabet m_sender;
    /// Nothing, while the receiver has the sender's table.
    std::optional<Alphabet> m_receiver;
    /// Its field stays while the user empties it to type another text.
    bool m_hasShownReceiver = false;
    std::array<FlipLine, 2> m_lines{FlipLine{"flipped", Tr::tr("Huffman’s code"), huffmanCode},
                                    FlipLine{"flipped_fixed", Tr::tr("A fixed length"), fixedCode}};
};

} // namespace

std::unique_ptr<Experiment> makeFlipExperiment()
{
    return std::make_unique<FlipExperiment>();
}

} // namespace huffviz
