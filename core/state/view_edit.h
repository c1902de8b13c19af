// Notices when the user has changed the view that a slide opened. Stepping is no change.
#pragma once

#include "core/state/app_state.h"

namespace huffviz {

class ViewEdit {
public:
    explicit ViewEdit(const AppState& state) : m_state(state) {}

    /// What is shown now is the slide as it is saved.
    void start();
    /// No slide is shown.
    void stop();
    /// The view has changed in a way that is no edit, as by the clicker. Any edit stays.
    void accept();
    /// Looks at the view again. Returns whether it has become edited, or ceased to be.
    bool update();

    /// Nothing while the view is the slide's own.
    const std::optional<Slide>& view() const { return m_edited; }

private:
    const AppState& m_state;
    /// The slide's activity. A look at another tab leaves the slide alone.
    std::optional<std::size_t> m_kind;
    /// Nothing while that activity is still at work.
    std::optional<Slide> m_saved;
    std::optional<Slide> m_edited;
};

/// `slide` with the input, rules and fields of `view`. It keeps its words, and where it begins and
/// ends. Throws InputError.
Slide withView(const Slide& slide, const Slide& view);

} // namespace huffviz
