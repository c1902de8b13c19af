#include "ui/lesson/slide_list.h"

#include "ui/widgets/table_look.h"

#include <QKeyEvent>

namespace huffviz {
namespace {

void paintSlideRow(const ThemedPainter& painter, const QRectF& row, const QModelIndex& index,
                   bool isCurrent)
{
    const Theme& theme = painter.theme();
    if (isCurrent) {
        painter.box(row, 6, theme.accentSoft);
    }
    painter.text({0, 0, 24, row.height()}, Qt::AlignRight, QString::number(index.row() + 1),
                 type::caption, isCurrent ? theme.accent : theme.quietText);
    painter.text(row.adjusted(33, 0, -4, 0), Qt::AlignLeft, index.data().toString(),
                 isCurrent ? type::strong : type::body, isCurrent ? theme.accent : theme.text);
}

QString labelOf(const Slide& slide)
{
    if (slide.hasTitle()) {
        return slide.name();
    }
    return slide.mode == Mode::Watch ? SlideList::tr("%1: %2").arg(
                                           phaseName(slide.start.phase, slide.rules), slide.name())
                                     : activityName(slide);
}

} // namespace

SlideList::SlideList(LessonState& lesson, const Appearance& appearance) : m_lesson(lesson)
{
    setAccessibleName(tr("Slides"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new CellDelegate(
        appearance, this,
        [&lesson](const ThemedPainter& painter, const QRectF& row, const QModelIndex& index) {
            paintSlideRow(painter, row, index, index.row() == lesson.current());
        }));
    connect(&lesson, &LessonState::changed, this, &SlideList::showSlides);
    appearance.follow(this, [this](const Theme& theme) {
        m_rowHeight = theme.px(28);
        showSlides();
    });
}

void SlideList::showSlides()
{
    model()->insertRows(count(), m_lesson.count() - count());
    model()->removeRows(m_lesson.count(), count() - m_lesson.count());
    for (int row = 0; row < count(); ++row) {
        item(row)->setText(labelOf(m_lesson.slides()[row]));
        item(row)->setSizeHint({1, m_rowHeight});
    }
    setCurrentRow(m_lesson.current());
    viewport()->update();
}

void SlideList::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        m_lesson.goTo(m_lesson.current() + (key == Qt::Key_Up ? -1 : 1));
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) { // A Mac's delete key.
        emit removalWanted();
    } else {
        event->ignore();
    }
}

void SlideList::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->position().toPoint());
    m_isDragging = index.isValid() && event->button() == Qt::LeftButton;
    m_lesson.goTo(index.row());
}

void SlideList::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isDragging) {
        m_lesson.moveTo(indexAt({0, event->position().toPoint().y()}).row());
    }
}

void SlideList::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(m_isDragging, false)) {
        emit chosen();
    }
}

} // namespace huffviz
