#include "core/state/app_state.h"

#include "core/activities/assignment/assignment_activity.h"
#include "core/activities/files/files_activity.h"
#include "core/formats/files/inspection.h"
#include "core/formats/link.h"
#include "core/input/source/pasting.h"

namespace huffviz {

AppState::AppState(Setup setup) : m_document(std::move(setup)), m_activities(m_kinds.size())
{
    activityOf(0);
    connect(&m_document, &Document::editRequested, this, [this] {
        if (!showsInput()) {
            setMode(Mode::Watch);
        }
    });
}

std::size_t AppState::kindOf(Mode mode, const QString& key) const
{
    const auto named = std::ranges::find_if(
        m_kinds, [&](const ActivityKind& kind) { return kind.mode == mode && kind.key == key; });
    return named == m_kinds.end() ? lastKindOf(mode) : named - m_kinds.begin();
}

std::size_t AppState::lastKindOf(Mode mode) const
{
    return m_lastShown.contains(mode)
               ? m_lastShown.at(mode)
               : std::ranges::find(m_kinds, mode, &ActivityKind::mode) - m_kinds.begin();
}

Activity& AppState::activityOf(std::size_t kind)
{
    std::unique_ptr<Activity>& activity = m_activities[kind];
    if (!activity) {
        activity = m_kinds[kind].make(*this);
        activity->setTitle(m_kinds[kind].title);
        connect(activity.get(), &Activity::changed, this, [this, kind] {
            if (kind == m_current) {
                emit sceneChanged();
            }
        });
    }
    return *activity;
}

void AppState::choose(std::size_t kind)
{
    if (kind == m_current) {
        return;
    }
    activity().setActive(false);
    activityOf(kind).setActive(true);
    m_current = kind;
    m_lastShown[mode()] = kind;
    emit activityChanged();
    emit sceneChanged();
}

Slide AppState::view() const
{
    Slide slide = viewWithFile();
    slide.input = carried(slide.input);
    return slide;
}

Slide AppState::viewWithFile() const
{
    if (mode() != Mode::Words && (m_document.isStale() || m_document.worker().isBusy())) {
        throw InputError(m_document.isStale() ? tr("The input has an error. Fix it first.")
                                              : tr("The input is still being read."));
    }
    Slide slide{.mode = mode(),
                .input = m_document.input(),
                .rules = m_document.rules(),
                .choices = m_document.choices()};
    watch().save(slide); // Every slide has a place in Watch, for a look behind it.
    activity().save(slide);
    if (const QString& key = m_kinds[m_current].key; !key.isEmpty()) {
        slide.fields[kindFieldOf(mode())] = key;
    }
    return slide;
}

void AppState::open(const Slide& slide, bool atItsEnd, const Document::Continuation& then)
{
    const bool hasInput = slide.mode != Mode::Words;
    const auto show = [=, this] {
        const std::size_t kind = kindOf(slide.mode, slide.fields.value(kindFieldOf(slide.mode)));
        if (kind != 0 && hasInput) {
            watch().open(slide, false);
        }
        activityOf(kind).open(slide, atItsEnd);
        choose(kind);
        if (then) {
            then();
        }
    };
    if (hasInput) {
        m_document.open(slide, show);
        return;
    }
    if (m_document.worker().isBusy()) {
        m_document.cancelWork(); // The slide before would otherwise come up when it has loaded.
    }
    show();
}

void AppState::follow(const Slide* slide)
{
    for (std::size_t kind = 0; kind < m_kinds.size(); ++kind) {
        if (m_activities[kind]) {
            m_activities[kind]->follow(
                slide != nullptr && slide->mode == m_kinds[kind].mode ? slide : nullptr);
        }
    }
}

bool AppState::offerLink(const QString& text)
{
    const bool isOne = isLink(text);
    if (isOne) {
        emit linkGiven(text);
    }
    return isOne;
}

void AppState::openFile(const QString& path, std::optional<Input::Kind> kind)
{
    if (isLessonFile(path)) {
        emit lessonGiven(path);
    } else if (!kind && kindOfFile(path) == Input::Kind::Text && isInspectable(path)) {
        static_cast<FilesActivity&>(activityOf(kindOf(Mode::Files, {}))).openFile(path);
        choose(Mode::Files, {});
    } else if (!kind && mode() == Mode::Files &&
               (m_kinds[m_current].key == assignmentKey || roleOf(path) == FileRole::Packed ||
                roleOf(path) == FileRole::Layout)) {
        choose(Mode::Files, assignmentKey);
        static_cast<AssignmentActivity&>(activity()).open(roleOf(path), path);
    } else {
        m_document.openFile(path, {.kind = kind.value_or(kindOfFile(path)),
                                   .counting = m_document.input().counting});
    }
}

} // namespace huffviz
