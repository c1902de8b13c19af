// The refusal of an input that is fine in itself, but does not go with one of the rules.
#pragma once

#include "core/huffman/rules.h"
#include "core/input/input_error.h"

#include <functional>

namespace huffviz {

class RuleConflict : public InputError {
public:
    using Change = std::function<void(Rules&)>;

    /// `change` ends the conflict, and `remedy` is its name for a button.
    RuleConflict(const QString& message, QString remedy, Change change)
        : InputError(message), m_remedy(std::move(remedy)), m_change(std::move(change))
    {
    }

    const QString& remedy() const { return m_remedy; }
    const Change& change() const { return m_change; }

private:
    QString m_remedy;
    Change m_change;
};

} // namespace huffviz
