#include "core/state/linked_view.h"

#include "core/study/examples.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

bool needsInput(const Slide& view)
{
    const Fields& fields = view.fields;
    switch (view.mode) {
    case Mode::Practice:
        return !fields.contains("exercise");
    case Mode::Experiment:
        return fields.value("preset") == "input";
    case Mode::Files:
        return !fields.contains("base64") && fields.value(kindFieldOf(view.mode)) != assignmentKey;
    default:
        return true;
    }
}

} // namespace

Slide linkedViewOf(const AppState& state)
{
    if (state.mode() == Mode::Words) {
        throw InputError(Tr::tr("A slide of words has no link. Save the lesson instead."));
    }
    Slide view = state.viewWithFile();
    // A slide of an answer starts before the comparison with our tree, but a link may point at it.
    if (view.fields.contains("answer") && state.activity().hasPrevious()) {
        view.fields["show"] = "ours";
    }
    if (needsInput(view)) {
        view.input = carried(view.input);
        return view;
    }
    Slide alone{.mode = view.mode, .fields = view.fields};
    if (view.mode == Mode::Practice) {
        alone.rules.leftBit = view.rules.leftBit;
    }
    return alone;
}

void openLinkedView(AppState& state, Slide view, const Document::Continuation& then)
{
    if (const QString key = view.fields.value(kindFieldOf(view.mode));
        !key.isEmpty() && std::ranges::none_of(state.kinds(), [&](const ActivityKind& kind) {
            return kind.mode == view.mode && kind.key == key;
        })) {
        throw InputError(Tr::tr("This link cannot be opened. %1 has no page %2.")
                             .arg(modeName(view.mode), quoted(shortened(key, 40))));
    }
    if (!needsInput(view) && view.input.text.isEmpty() && !view.input.file) {
        view.input = exampleNamed("feed-me-more-food").input; // So that Watch is not empty.
    }
    state.open(view, false, then);
}

} // namespace huffviz
