#include "ui/state/lesson_state.h"

#include "core/formats/saving.h"

#include <QFileInfo>

namespace huffviz {

LessonState::LessonState(AppState& state) : m_state(state)
{
    connect(&state, &AppState::timelineChanged, this, &LessonState::findSpan);
    connect(&state, &AppState::stepChanged, this, [this] {
        if (m_state.player().isPlaying() && isOnSlide() && m_state.player().step() == m_lastStep) {
            m_state.player().pause();
        }
    });
}

QString LessonState::name() const
{
    return m_path.isEmpty() ? tr("Huffman coding") : QFileInfo(m_path).completeBaseName();
}

Slide LessonState::view() const
{
    Slide slide = m_state.asSlide();
    slide.fields = m_page().fields();
    return slide;
}

void LessonState::adopt(Lesson lesson, const QString& path, int index)
{
    m_slides = std::move(lesson);
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_isUnsaved = false;
    m_before.reset();
    m_current = -1;
    m_slides.empty() ? emit changed() : goTo(index);
}

void LessonState::recover(Lesson lesson, const QString& path, int index,
                          const std::optional<Slide>& view, bool isUnsaved)
{
    m_slides = std::move(lesson);
    m_path = m_slides.empty() ? QString() : path;
    m_current = std::min(std::max(0, index), count() - 1);
    m_isUnsaved = isUnsaved;
    if (view) {
        show(*view, false);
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
    Lesson slides = m_slides;
    slides.insert(slides.begin() + (m_current + 1), view());
    lessonBytes(slides); // A lesson that could not be saved is refused now.
    m_slides = std::move(slides);
    ++m_current;
    m_before.reset();
    markShown();
    touch();
}

void LessonState::replaceWithView()
{
    Lesson slides = m_slides;
    Slide& slide = slides[m_current] = view();
    slide.title = m_slides[m_current].title;
    slide.note = m_slides[m_current].note;
    if (const std::optional<Phase> until = m_slides[m_current].until;
        !until || *until >= slide.start.phase) {
        slide.until = until;
    }
    lessonBytes(slides);
    m_before = {std::exchange(m_slides, std::move(slides)), m_current};
    markShown();
    touch();
}

void LessonState::remove()
{
    m_before = {m_slides, m_current};
    m_slides.erase(m_slides.begin() + m_current);
    m_current = std::min(m_current, count() - 1);
    if (m_current >= 0) {
        show(m_slides[m_current], false);
    }
    touch();
}

void LessonState::bringBack()
{
    if (auto before = std::exchange(m_before, std::nullopt)) {
        m_slides = std::move(before->first);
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
    findSpan();
    touch();
}

void LessonState::goTo(int index, bool atItsEnd)
{
    if (index >= 0 && index < count()) {
        m_current = index;
        m_shown.reset();
        show(m_slides[index], atItsEnd);
        emit changed();
    }
}

void LessonState::show(const Slide& slide, bool atItsEnd)
{
    m_state.open(slide, atItsEnd, [this, atItsEnd, fields = slide.fields, text = slide.input.text] {
        m_page().restore(fields);
        while (atItsEnd && !nextMove().isEmpty()) {
            m_page().makeMove();
        }
        emit slideShown();
        if (m_current >= 0 && m_slides[m_current].input.text == text) {
            markShown();
        }
        emit changed();
    });
}

void LessonState::markShown()
{
    m_shown = m_state.isEmpty() ? nullptr : m_state.run().sharedAlphabet();
    findSpan();
}

void LessonState::findSpan()
{
    if (isOnSlide()) {
        m_firstStep = m_state.timeline().stepAt(m_slides[m_current].start);
        m_lastStep = m_slides[m_current].lastStep(m_state.timeline());
    }
}

bool LessonState::isOnSlide() const
{
    return m_current >= 0 && m_slides[m_current].mode == Mode::Watch && !m_state.isEmpty() &&
           m_shown.lock() == m_state.run().sharedAlphabet();
}

QString LessonState::nextMove() const
{
    return m_state.mode() == Mode::Watch ? QString() : m_page().nextMove();
}

bool LessonState::nextIsSlide() const
{
    const Player& player = m_state.player();
    return m_current + 1 < count() && nextMove().isEmpty() &&
           (!isWatching() || !player.hasNext() || (isOnSlide() && player.step() == m_lastStep));
}

qreal LessonState::progress() const
{
    const int first = isOnSlide() ? m_firstStep : 0;
    const int last = !isWatching() ? 0 : isOnSlide() ? m_lastStep : m_state.timeline().size() - 1;
    const qreal share =
        last > first
            ? std::clamp(1.0 * (m_state.player().step() - first) / (last - first), 0.0, 1.0)
            : 1;
    return m_slides.empty() ? share : (m_current + share) / count();
}

QString LessonState::shownTitle() const
{
    const bool isShown = m_current >= 0 && m_slides[m_current].mode == m_state.mode() &&
                         (m_state.mode() != Mode::Watch || isOnSlide());
    return isShown ? m_slides[m_current].heading() : QString();
}

bool LessonState::previousIsSlide() const
{
    const Player& player = m_state.player();
    return m_current > 0 &&
           (!isWatching() || player.isAtStart() || (isOnSlide() && player.step() == m_firstStep));
}

bool LessonState::hasNext() const
{
    return nextIsSlide() || !nextMove().isEmpty() || (isWatching() && m_state.player().hasNext());
}

bool LessonState::hasPrevious() const
{
    return previousIsSlide() || (isWatching() && !m_state.player().isAtStart());
}

void LessonState::next()
{
    if (nextIsSlide()) {
        goTo(m_current + 1);
    } else if (!nextMove().isEmpty()) {
        m_page().makeMove();
        emit changed();
    } else if (isWatching()) {
        m_state.player().next();
    }
}

void LessonState::previous()
{
    Player& player = m_state.player();
    if (!isWatching() && m_page().takeBackMove()) {
        emit changed();
    } else if (previousIsSlide()) {
        goTo(m_current - 1, true);
    } else if (isOnSlide() && player.step() > m_firstStep) {
        // A slide may begin between two stops, and must not be stepped over.
        player.seek(std::max(m_firstStep, player.stops()[player.stopIndex(player.step() - 1)]));
    } else if (isWatching()) {
        player.previous();
    }
}

void LessonState::touch()
{
    m_isUnsaved = !m_slides.empty() || !m_path.isEmpty();
    emit changed();
}

} // namespace huffviz
