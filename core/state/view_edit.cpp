#include "core/state/view_edit.h"

namespace huffviz {

void ViewEdit::start()
{
    stop();
    if (m_state.mode() != Mode::Words) {
        m_kind = m_state.current();
        update();
    }
}

void ViewEdit::stop()
{
    m_kind.reset();
    m_saved.reset();
    m_edited.reset();
}

void ViewEdit::accept()
{
    if (m_kind == m_state.current() && !m_edited) {
        start();
    }
}

bool ViewEdit::update()
{
    if (m_kind != m_state.current() || m_state.activity().isBusy()) {
        return false;
    }
    Slide view;
    try {
        view = m_state.viewWithFile();
    } catch (const InputError&) {
        return false; // It could not be kept.
    }
    const Slide& saved = m_saved ? *m_saved : m_saved.emplace(view);
    view.start = saved.start;
    view.until = saved.until;
    if (view.asksFirst && view.input.text == saved.input.text && view.rules == saved.rules) {
        view.choices = saved.choices; // They are the class's answers.
    }
    const bool wasEdited = m_edited.has_value();
    m_edited = view.showsSameAs(saved) ? std::nullopt : std::optional(view);
    return wasEdited != m_edited.has_value();
}

Slide withView(const Slide& slide, const Slide& view)
{
    Slide result = view.withWordsOf(slide);
    result.input = carried(view.input);
    result.start = slide.start;
    result.until = slide.until;
    // The end of a phase is another step with another input.
    const std::shared_ptr<const Timeline> before = timelineOf(slide);
    const std::shared_ptr<const Timeline> after = timelineOf(result);
    if (before && after) {
        result.start = after->placeOf(after->stepLike(*before, before->stepAt(slide.start)));
    }
    return result;
}

} // namespace huffviz
