// What if a bit flips? Huffman's code beside a fixed length, and a receiver with the wrong table.
#pragma once

#include "core/study/channel.h"
#include "ui/experiments/experiment.h"

namespace huffviz {

class BitStrip;
class Button;

class FlipExperiment : public Experiment {
    Q_OBJECT

public:
    FlipExperiment(AppState& state, const Appearance& appearance);

    Fields fields() const override;
    void restore(const Fields& fields) override;

private:
    /// Huffman's, then the fixed length.
    struct Line {
        BitStrip* strip;
        std::set<std::size_t> flipped;
    };

    void flip(std::size_t line, std::size_t bit);
    void mend();
    void transmitAll(const std::array<std::optional<std::size_t>, 2>& changedAt = {});

    Alphabet m_sender;
    /// Nothing, while the receiver has the sender's table.
    std::optional<Alphabet> m_receiver;
    std::array<Line, 2> m_lines;
    FormField* m_message;
    FormField* m_otherText;
    Button* m_mend;
    Button* m_wrongTable;
};

} // namespace huffviz
