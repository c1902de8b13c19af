#include "core/state/lesson_state.h"

#include "core/formats/saving.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace huffviz {

LessonState::LessonState(AppState& state) : m_state(state)
{
    connect(&state, &AppState::sceneChanged, this, [this] {
        if (!m_isClicking && !m_isPresenting && m_edit.update()) {
            emit changed();
        }
    });
}

QString LessonState::name() const
{
    if (!m_path.isEmpty()) {
        return QFileInfo(m_path).completeBaseName();
    }
    // Files are named after it, so it has no character that Windows refuses in a name.
    constexpr qsizetype longest = 60;
    QString title =
        count() > 0 && m_slides.front().mode == Mode::Words ? m_slides.front().title : QString();
    title = title.replace(QRegularExpression(R"([\\/:*?"<>|])"), " ").simplified();
    return title.isEmpty() || title.size() > longest ? tr("Huffman coding") : title;
}

void LessonState::adopt(Lesson lesson, const QString& path, int index)
{
    if (m_slides.empty() && !lesson.empty()) {
        m_rulesBefore = m_state.document().rules();
    }
    m_slides = std::move(lesson);
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_isUnsaved = false;
    m_before.reset();
    m_current = -1;
    m_edit.stop();
    markShown();
    if (m_slides.empty()) {
        leaveWords();
        if (const auto rules = std::exchange(m_rulesBefore, std::nullopt);
            rules && rules != m_state.document().rules()) {
            m_state.document().setRules(*rules);
        }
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

void LessonState::leaveWords()
{
    if (showsWords()) {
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
    Lesson slides = m_slides;
    slides[m_current] = std::move(slide);
    replace(std::move(slides));
    markShown();
    m_edit.start();
    touch();
}

void LessonState::replace(Lesson slides)
{
    lessonBytes(slides);
    m_before = {std::exchange(m_slides, std::move(slides)), m_current};
}

const Slide& LessonState::shownSlide() const
{
    const Slide& slide = m_slides[m_current];
    return slide.edited ? *slide.edited : slide;
}

bool LessonState::isEdited(int index) const
{
    return index >= 0 && (m_slides[index].edited || (index == m_current && m_edit.view()));
}

std::vector<int> LessonState::editedSlides() const
{
    std::vector<int> indices;
    for (int index = 0; index < count(); ++index) {
        if (isEdited(index)) {
            indices.push_back(index);
        }
    }
    return indices;
}

std::map<int, Slide> LessonState::edits() const
{
    std::map<int, Slide> found;
    for (const int index : editedSlides()) {
        const Slide& slide = m_slides[index];
        const std::optional<Slide>& view = m_edit.view();
        found[index] =
            view && index == m_current ? withView(slide, *view) : slide.edited->withWordsOf(slide);
    }
    return found;
}

void LessonState::keepEdits(const std::vector<int>& indices)
{
    Lesson slides = m_slides;
    for (const int index : indices) {
        Slide& slide = slides[index];
        if (const std::optional<Slide>& view = m_edit.view(); view && index == m_current) {
            slide = withView(slide, *view);
        } else if (slide.edited) {
            slide = slide.edited->withWordsOf(slide);
        }
    }
    replace(std::move(slides));
    if (m_before) {
        for (const int index : indices) {
            m_before->first[index].edited.reset(); // Undo brings back the slide as it was saved.
        }
    }
    if (std::ranges::count(indices, m_current) > 0) {
        discardEdit();
    }
    touch();
}

void LessonState::leaveSlide()
{
    leaveEdit();
    m_state.follow(nullptr);
    emit changed();
}

void LessonState::discardEdit()
{
    m_slides[m_current].edited.reset();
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
        show(shownSlide(), false);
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
    Slide& slide = m_slides[m_current];
    change(slide);
    if (slide.edited) {
        Slide edited = *slide.edited;
        change(edited);
        slide.edited = std::make_shared<const Slide>(std::move(edited));
    }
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
        show(shownSlide(), atItsEnd);
        emit changed();
    }
}

void LessonState::leaveEdit()
{
    const std::optional<Slide> view = m_edit.view();
    m_edit.stop();
    if (!view) {
        return;
    }
    try {
        Slide& slide = m_slides[m_current];
        slide.edited = std::make_shared<const Slide>(withView(slide, *view));
    } catch (const InputError&) {
        return; // A file that is too large for a lesson, and is still on disk.
    }
    emit editLeft(m_current);
}

void LessonState::setPresenting(bool isPresenting)
{
    if (std::exchange(m_isPresenting, isPresenting) != isPresenting) {
        m_edit.accept();
        emit changed();
    }
}

/// What the clicker changes is no edit.
void LessonState::click(void (Activity::*move)())
{
    const QScopedValueRollback isClicking(m_isClicking, true);
    (m_state.activity().*move)();
    m_edit.accept();
}

void LessonState::show(const Slide& slide, bool atItsEnd)
{
    m_state.open(slide, atItsEnd, [this, text = slide.input.text] {
        emit slideShown();
        if (m_current >= 0 && shownSlide().input.text == text) {
            markShown();
            m_edit.start();
        }
        emit changed();
    });
}

void LessonState::markShown()
{
    m_state.follow(m_current < 0 ? nullptr : &shownSlide());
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
