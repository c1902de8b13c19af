#include "ui/lesson/slide_list.h"

#include "ui/widgets/table_look.h"

#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace huffviz {
namespace {

class SlidePainter : public QStyledItemDelegate {
public:
    SlidePainter(const LessonState& lesson, const Appearance& appearance, QObject* parent)
        : QStyledItemDelegate(parent), m_lesson(lesson), m_appearance(appearance)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                   const QModelIndex& /*index*/) const override
    {
        return {1, m_appearance.theme().px(28)};
    }

    void paint(QPainter* qPainter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        qPainter->save();
        const ThemedPainter painter(*qPainter, m_appearance);
        const Theme& theme = painter.theme();
        const QRectF row = inPoints(*qPainter, option.rect, theme.scale);
        const bool isCurrent = index.row() == m_lesson.current();
        if (isCurrent) {
            painter.box(row, 6, theme.accentSoft);
        }
        painter.text({0, 0, 24, row.height()}, Qt::AlignRight, QString::number(index.row() + 1),
                     type::caption, isCurrent ? theme.accent : theme.quietText);
        painter.text(row.adjusted(33, 0, -4, 0), Qt::AlignLeft, index.data().toString(),
                     isCurrent ? type::strong : type::body, isCurrent ? theme.accent : theme.text);
        qPainter->restore();
    }

private:
    const LessonState& m_lesson;
    const Appearance& m_appearance;
};

QString labelOf(const Slide& slide)
{
    if (slide.hasTitle()) {
        return slide.name();
    }
    return slide.mode == Mode::Watch ? SlideList::tr("%1: %2").arg(
                                           phaseName(slide.start.phase, slide.rules), slide.name())
                                     : modeName(slide.mode);
}

} // namespace

SlideList::SlideList(LessonState& lesson, const Appearance& appearance) : m_lesson(lesson)
{
    setAccessibleName(tr("Slides"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new SlidePainter(lesson, appearance, this));
    connect(&lesson, &LessonState::changed, this, &SlideList::showSlides);
    connect(&appearance, &Appearance::changed, this, &SlideList::doItemsLayout);
    showSlides();
}

void SlideList::showSlides()
{
    while (count() != m_lesson.count()) {
        if (count() < m_lesson.count()) {
            addItem(QString());
        } else {
            delete item(count() - 1);
        }
    }
    for (int row = 0; row < count(); ++row) {
        item(row)->setText(labelOf(m_lesson.slides()[row]));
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
