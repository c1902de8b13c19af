// The message and the bits that the user types to try the code on.
#pragma once

#include "core/steps/timeline.h"

namespace huffviz {

struct TrialText {
    QString text;
    /// While there is one, the last good text stays in use.
    QString problem;

    QString textIfGood() const { return problem.isEmpty() ? text : QString(); }
};

struct Trials {
    TrialText message;
    TrialText bits;
    Trial inUse;

    bool isEmpty() const { return message.text.isEmpty() && bits.text.isEmpty(); }
    /// Reads both texts with the run's symbols and radix.
    void read(const Run& run);
};

} // namespace huffviz
