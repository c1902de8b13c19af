// One way to send the message of "What if a bit flips?", and the panel that shows it.
#pragma once

#include "core/scene/panels.h"
#include "core/study/channel.h"

namespace huffviz {

struct FlipLine {
    /// Names its panel, and its flipped bits in a slide.
    QString key;
    QString title;
    Code (*codeOf)(const Alphabet&);
    std::set<std::size_t> flipped;
    /// From this bit on, the receiver's symbols appear one by one.
    std::optional<std::size_t> changedAt;
    Transmission transmission;
};

/// With `marksRecovery`, it rings the symbol from which the receiver is right again.
Panel linePanel(const Alphabet& sender, const FlipLine& line, bool marksRecovery);

} // namespace huffviz
