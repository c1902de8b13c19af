#include "ui/state/trials.h"

#include "core/input/input_error.h"
#include "core/input/message.h"

namespace huffviz {
namespace {

/// Reads `typed` into `value`, which a blank text clears and a bad one leaves alone.
template <class Value, class Read>
void readTrial(TrialText& typed, std::optional<Value>& value, const Read& read)
{
    typed.problem.clear();
    try {
        Value result = read(typed.text);
        value = result.empty() ? std::nullopt : std::optional(std::move(result));
    } catch (const InputError& error) {
        typed.problem = error.message();
    }
}

} // namespace

void Trials::read(const Run& run)
{
    readTrial(message, inUse.message,
              [&](const QString& text) { return readMessage(text, run.alphabet()); });
    readTrial(bits, inUse.bits, [&](const QString& text) { return readBits(text, run.radix()); });
}

} // namespace huffviz
