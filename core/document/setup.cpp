#include "core/document/setup.h"

#include "core/platform/files.h"
#include "core/text/language.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// Gives one part of the work its stretch of the whole.
ProgressCallback partOf(const ProgressCallback& onProgress, double from, double to)
{
    return onProgress ? [=](double share) { onProgress(from + (to - from) * share); }
                      : ProgressCallback();
}

void work(const Request& request, const ProgressCallback& onProgress, Outcome& outcome)
{
    Setup& setup = outcome.setup;
    if (!request.path.isEmpty()) {
        setup.input = withFile(setup.input, request.path, partOf(onProgress, 0, 0.2));
    }
    if (request.reinterprets) {
        setup.input = interpreted(setup.input, partOf(onProgress, 0.2, 0.3));
    }
    const std::shared_ptr<const Alphabet> alphabet =
        request.alphabet ? request.alphabet
                         : std::make_shared<const Alphabet>(
                               alphabetOf(setup.input, partOf(onProgress, 0.3, 0.8)));
    if (!alphabet->symbols.empty()) {
        report(onProgress, 8, 10);
        auto run = std::make_shared<const Run>(alphabet, setup.rules, setup.choices);
        report(onProgress, 9, 10);
        outcome.timeline =
            std::make_shared<const Timeline>(std::move(run), Trial(), partOf(onProgress, 0.9, 1));
    }
}

/// For code words that were refused.
bool readsAsLengths(Input input)
{
    if (input.kind != Input::Kind::Codes) {
        return false;
    }
    input.kind = Input::Kind::Lengths;
    try {
        // Among bits, another digit stands out. A word such as 0 or 110 is surely no length.
        const std::vector<Entry> entries = tableOf(interpreted(input)).entries;
        const auto allAre = [&](const QRegularExpression& pattern) {
            return std::ranges::all_of(
                entries, [&](const Entry& entry) { return entry.value.contains(pattern); });
        };
        return allAre(QRegularExpression("^[1-9][0-9]?$")) &&
               !allAre(QRegularExpression("^[01]+$"));
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

Setup Setup::with(Input newInput) const
{
    Setup setup{std::move(newInput), rules, {}, others};
    setup.others[input.kind] = input;
    setup.others.erase(setup.input.kind);
    return setup;
}

Setup Setup::with(const Rules& newRules) const
{
    Setup setup{input, newRules, choices, others};
    const bool keepsMerges = newRules.ties == rules.ties && newRules.order == rules.order &&
                             newRules.radix == rules.radix;
    if (!keepsMerges) {
        setup.choices = {};
    } else if (newRules.left != rules.left || newRules.leftBit != rules.leftBit) {
        setup.choices.areMatched = false;
        if (newRules.left != rules.left) {
            setup.choices.children.clear();
        }
    }
    return setup;
}

bool Request::isQuick() const
{
    // Words and blocks make many more kinds of symbol out of a text than characters do.
    const Counting& counting = setup.input.counting;
    const bool isOfLetters =
        setup.input.isMessage() && counting.unit != Unit::Word && counting.block == 1;
    const bool isAdaptive = setup.rules.adaptive != Adaptive::None;
    const qint64 longest = isOfLetters && !isAdaptive ? 128'000 : 32'000;
    if (alphabet) {
        return alphabet->size() <= 4000 &&
               std::ssize(alphabet->message) <= (isAdaptive ? longest : 1'000'000);
    }
    const Input& input = setup.input;
    if (!path.isEmpty()) {
        const qint64 size = platform::sizeOf(path);
        return platform::kindOf(path) == platform::FileKind::Missing ||
               (size > 0 && size <= longest);
    }
    return input.text.size() <= longest &&
           (!input.file || (!input.file->tally && input.file->bytes.size() <= longest));
}

Outcome buildTimeline(const Request& request, const ProgressCallback& onProgress)
{
    Outcome outcome{request.setup};
    const Input& input = outcome.setup.input;
    try {
        work(request, onProgress, outcome);
    } catch (const Ambiguity& ambiguity) {
        outcome.problem =
            input.file ? InputError(Tr::tr("%1: %2").arg(input.fileName(), ambiguity.message()))
                       : InputError(ambiguity);
        outcome.isUnsure = input.isTable();
        for (const Ambiguity::Way& way : ambiguity.ways()) {
            outcome.offers.push_back({way.name, input});
            outcome.offers.back().input.reading = way.reading;
        }
    } catch (const RuleConflict& conflict) {
        outcome.problem = conflict;
        if (!request.alphabet) { // Otherwise it is the new rule that has been refused.
            outcome.offers.push_back({conflict.remedy(), input, conflict.change()});
        }
    } catch (const InputError& error) {
        outcome.problem = error;
        if (input.file && input.isTable()) {
            outcome.offers.push_back({Tr::tr("Read as a message"), input});
            outcome.offers.back().input.kind = Input::Kind::Text;
        }
    } catch (const std::bad_alloc&) {
        outcome.problem = InputError(Tr::tr("There is not enough memory for this input."));
    }
    if (outcome.problem && !request.alphabet && readsAsLengths(input)) {
        outcome.problem = InputError(Tr::tr("These look like lengths, and not like code words."),
                                     outcome.problem->span());
        outcome.offers.insert(outcome.offers.begin(), {Tr::tr("Read as lengths"), input});
        outcome.offers.front().input.kind = Input::Kind::Lengths;
    }
    return outcome;
}

} // namespace huffviz
