#include "core/state/lesson_state.h"

#include "core/formats/saving.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace huffviz {

LessonState::LessonState(AppState& state) : m_state(state)
{
    connect(&state, &AppState::sceneChanged, this, [this] {
        if (!m_isClicking && m_edit.update()) {
            emit changed();
        }
    });
}

QString LessonState::name() const
{
    return m_path.isEmpty() ? tr("Huffman coding") : QFileInfo(m_path).completeBaseName();
}

void LessonState::adopt(Lesson lesson, const QString& path, int index)
{
    m_slides = std::move(lesson);
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_isUnsaved = false;
    m_before.reset();
    m_current = -1;
    m_edit.stop();
    m_leftEdit.reset();
    markShown();
    if (m_slides.empty()) {
        leaveWords();
        emit changed();
    } else {
        goTo(index);
    }
}

void LessonState::recover(Lesson lesson, const QString& path, int index,
                          const std::optional<Slide>& view, bool isUnsaved)
{
    m_slides = std::move(lesson);
    m_path = m_slides.empty() ? QString() : path;
    m_current = std::min(std::max(0, index), count() - 1);
    m_isUnsaved = isUnsaved;
    if (view && view->mode != Mode::Words) {
        show(*view, false);
    } else if (view) {
        goTo(m_current);
    }
    emit changed();
}

void LessonState::save(const QString& path)
{
    saveFile(path, lessonBytes(m_slides));
    m_path = QFileInfo(path).absoluteFilePath();
    m_isUnsaved = false;
    emit changed();
}

void LessonState::addView()
{
    insert(m_state.view());
}

void LessonState::addWords()
{
    leaveEdit();
    insert({.mode = Mode::Words});
    goTo(m_current);
}

void LessonState::insert(Slide slide)
{
    Lesson slides = m_slides;
    slides.insert(slides.begin() + (m_current + 1), std::move(slide));
    lessonBytes(slides); // A lesson that could not be saved is refused now.
    m_slides = std::move(slides);
    ++m_current;
    m_before.reset();
    markShown();
    m_edit.start();
    touch();
}

/// A slide of words exists only in a lesson.
void LessonState::leaveWords()
{
    if (m_state.mode() == Mode::Words) {
        m_state.setMode(Mode::Watch);
    }
}

void LessonState::replaceWithView()
{
    const Slide& old = m_slides[m_current];
    Slide slide = m_state.view().withWordsOf(old);
    if (!old.until || (old.mode == slide.mode && old.start.phase == slide.start.phase)) {
        slide.until = old.until;
    }
    replace(m_current, std::move(slide));
    markShown();
    m_edit.start();
    touch();
}

void LessonState::replace(int index, Slide slide)
{
    Lesson slides = m_slides;
    slides[index] = std::move(slide);
    lessonBytes(slides);
    m_before = {std::exchange(m_slides, std::move(slides)), m_current};
}

int LessonState::leftEdit() const
{
    const auto found = std::ranges::find_if(m_slides, [this](const Slide& slide) {
        return m_leftEdit && slide.title == m_leftEdit->first.title &&
               slide.showsSameAs(m_leftEdit->first);
    });
    return found == m_slides.end() ? -1 : static_cast<int>(found - m_slides.begin());
}

bool LessonState::isEdited(int index) const
{
    return index >= 0 && ((index == m_current && m_edit.view()) || index == leftEdit());
}

void LessonState::keepEdit(int index)
{
    if (const std::optional<Slide>& view = m_edit.view(); view && index == m_current) {
        replace(index, withView(m_slides[index], *view));
    } else if (m_leftEdit && index == leftEdit()) {
        replace(index, withView(m_slides[index], m_leftEdit->second));
        m_leftEdit.reset();
    }
    if (index == m_current) {
        discardEdit();
    }
    touch();
}

void LessonState::discardEdit()
{
    if (leftEdit() == m_current) {
        m_leftEdit.reset();
    }
    m_edit.stop();
    goTo(m_current);
}

void LessonState::remove()
{
    m_before = {m_slides, m_current};
    m_slides.erase(m_slides.begin() + m_current);
    m_current = std::min(m_current, count() - 1);
    m_edit.stop();
    m_state.follow(nullptr);
    if (m_current >= 0) {
        show(m_slides[m_current], false);
    } else {
        leaveWords();
    }
    touch();
}

void LessonState::bringBack()
{
    if (auto before = std::exchange(m_before, std::nullopt)) {
        m_slides = std::move(before->first);
        m_edit.stop();
        goTo(before->second);
        touch();
    }
}

void LessonState::moveTo(int index)
{
    if (index >= 0 && index < count() && index != m_current) {
        Slide slide = std::move(m_slides[m_current]);
        m_slides.erase(m_slides.begin() + m_current);
        m_slides.insert(m_slides.begin() + index, std::move(slide));
        m_current = index;
        m_before.reset();
        touch();
    }
}

void LessonState::edit(const std::function<void(Slide&)>& change)
{
    change(m_slides[m_current]);
    m_before.reset();
    if (isOnSlide()) {
        markShown();
    }
    touch();
}

void LessonState::goTo(int index, bool atItsEnd)
{
    if (index >= 0 && index < count()) {
        leaveEdit();
        m_current = index;
        m_state.follow(nullptr);
        show(m_slides[index], atItsEnd);
        emit changed();
    }
}

void LessonState::leaveEdit()
{
    const std::optional<Slide> view = m_edit.view();
    m_edit.stop();
    if (view) {
        m_leftEdit = {m_slides[m_current], *view};
        emit editLeft();
    }
}

void LessonState::setPresenting(bool isPresenting)
{
    if (std::exchange(m_isPresenting, isPresenting) != isPresenting) {
        emit changed();
    }
}

/// What the clicker changes is no edit.
void LessonState::click(void (Activity::*move)())
{
    const QScopedValueRollback isClicking(m_isClicking, true);
    (m_state.activity().*move)();
    m_edit.followClick();
}

void LessonState::show(const Slide& slide, bool atItsEnd)
{
    m_state.open(slide, atItsEnd, [this, text = slide.input.text] {
        emit slideShown();
        if (m_current >= 0 && m_slides[m_current].input.text == text) {
            markShown();
            m_edit.start();
        }
        emit changed();
    });
}

void LessonState::markShown()
{
    m_state.follow(m_current < 0 ? nullptr : &m_slides[m_current]);
}

bool LessonState::isOnSlide() const
{
    return m_current >= 0 && m_slides[m_current].mode == m_state.mode() &&
           m_state.activity().isOnSlide();
}

bool LessonState::showsOtherInput() const
{
    return m_state.mode() == Mode::Watch && !m_state.document().isEmpty() && !isOnSlide();
}

bool LessonState::nextIsSlide() const
{
    return m_current + 1 < count() && m_state.activity().isAtSlideEnd();
}

qreal LessonState::progress() const
{
    const qreal share = m_state.activity().progress();
    return m_slides.empty() ? share : (m_current + share) / count();
}

QString LessonState::shownTitle() const
{
    return isOnSlide() ? m_slides[m_current].heading() : QString();
}

bool LessonState::previousIsSlide() const
{
    return m_current > 0 && m_state.activity().isAtSlideStart();
}

bool LessonState::hasNext() const
{
    const Activity& activity = m_state.activity();
    return nextIsSlide() || (m_isPresenting ? !activity.isAtSlideEnd() : activity.hasNext());
}

bool LessonState::hasPrevious() const
{
    return previousIsSlide() || m_state.activity().hasPrevious();
}

void LessonState::next()
{
    if (nextIsSlide()) {
        goTo(m_current + 1);
    } else if (hasNext()) {
        click(&Activity::next);
    }
}

void LessonState::previous()
{
    if (previousIsSlide()) {
        goTo(m_current - 1, true);
    } else if (hasPrevious()) {
        click(&Activity::previous);
    }
}

void LessonState::touch()
{
    m_isUnsaved = !m_slides.empty() || !m_path.isEmpty();
    emit changed();
}

} // namespace huffviz
