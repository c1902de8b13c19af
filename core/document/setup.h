// All that the user has settled, and the work that leads from it to a timeline. The work touches
// nothing else, so it can run on any thread.
#pragma once

#include "core/chapters/timeline.h"
#include "core/huffman/rule_conflict.h"
#include "core/input/source/input.h"

namespace huffviz {

struct Setup {
    Input input;
    Rules rules;
    Choices choices;
    /// The inputs of the other kinds, as the user left them.
    std::map<Input::Kind, Input> others;

    /// The choices belong to the old input, and go with it.
    Setup with(Input newInput) const;
    /// Choices stay where they still mean the same.
    Setup with(const Rules& newRules) const;
    Setup with(const Choices& newChoices) const { return {input, rules, newChoices, others}; }
};

/// A way to take an input that was refused.
struct Offer {
    QString name;
    Input input;
    /// Null where the rules can stay as they are.
    RuleConflict::Change changeRules;
};

struct Request {
    Setup setup;
    /// Where the input's file is still to be read from.
    QString path;
    /// The file is to be read anew, as its kind, counting and reading now say.
    bool reinterprets = false;
    /// Where the input has been counted already.
    std::shared_ptr<const Alphabet> alphabet;

    /// It can be done between two frames.
    bool isQuick() const;
};

struct Outcome {
    Setup setup;
    /// Null where the input is empty, or was refused.
    std::shared_ptr<const Timeline> timeline;
    std::optional<InputError> problem;
    std::vector<Offer> offers;
    /// The problem is a question about a table.
    bool isUnsure = false;
};

Outcome buildTimeline(const Request& request, const ProgressCallback& onProgress = {});

} // namespace huffviz
