#include "ui/lesson/slide_list.h"

#include "core/text/language.h"
#include "ui/widgets/table_look.h"

#include <QKeyEvent>

namespace huffviz {
namespace {

constexpr int clicksRole = Qt::UserRole;

void paintSlideRow(const ThemedPainter& painter, const QRectF& row, const QModelIndex& index,
                   bool isCurrent, bool isEdited)
{
    const Theme& theme = painter.theme();
    if (isCurrent) {
        painter.box(row, 6, theme.accentSoft);
    }
    painter.text({0, 0, 24, row.height()}, Qt::AlignRight, QString::number(index.row() + 1),
                 type::caption, isCurrent ? theme.accent : theme.quietText);
    const QString clicks = isEdited ? SlideList::tr("edited") : index.data(clicksRole).toString();
    const QRectF room = row.adjusted(31, 0, -8, 0);
    painter.text(room, Qt::AlignRight, clicks, type::caption,
                 isEdited ? theme.hot : theme.quietText);
    // Titles that shrank to fit would make a list of many sizes.
    const TextStyle style = isCurrent ? type::strong : type::body;
    const qreal width = room.width() - painter.width(clicks, type::caption) - 5;
    const QString title =
        QFontMetricsF(theme.font(style))
            .elidedText(index.data().toString(), Qt::ElideRight, width * theme.scale);
    painter.text({room.topLeft(), QSizeF(width, room.height())}, Qt::AlignLeft, title, style,
                 isCurrent ? theme.accent : theme.text);
}

QString clicksPhrase(qsizetype clicks)
{
    return SlideList::tr("%1 click(s)", nullptr, pluralFor(clicks)).arg(formatCount(clicks));
}

QString labelOf(const Slide& slide)
{
    if (slide.hasTitle() || (slide.mode == Mode::Words && !slide.name().isEmpty())) {
        return slide.name();
    }
    return slide.mode == Mode::Watch
               ? SlideList::tr("%1: %2").arg(
                     phaseName(slide.start.phase, slide.rules, slide.input.isCode()), slide.name())
               : activityName(slide);
}

} // namespace

SlideList::SlideList(LessonState& lesson, const Appearance& appearance)
    : m_lesson(lesson), m_clicks(lesson)
{
    setAccessibleName(tr("Slides"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new CellDelegate(
        appearance, this,
        [&lesson](const ThemedPainter& painter, const QRectF& row, const QModelIndex& index) {
            paintSlideRow(painter, row, index, index.row() == lesson.current(),
                          lesson.isEdited(index.row()));
        }));
    connect(&lesson, &LessonState::changed, this, &SlideList::showSlides);
    connect(&m_clicks, &ClickCounts::changed, this, &SlideList::showSlides);
    appearance.follow(this, [this](const Theme& theme) {
        m_rowHeight = theme.px(28);
        showSlides();
    });
}

void SlideList::showSlides()
{
    model()->insertRows(count(), m_lesson.count() - count());
    model()->removeRows(m_lesson.count(), count() - m_lesson.count());
    qsizetype total = 0;
    bool isCounted = true;
    for (int row = 0; row < count(); ++row) {
        const Slide& slide = m_lesson.slides()[row];
        const qsizetype clicks = m_clicks.of(slide).value_or(0);
        total += clicks;
        isCounted = isCounted && clicks > 0;
        item(row)->setText(labelOf(slide));
        item(row)->setToolTip("<nobr>" + item(row)->text().toHtmlEscaped() + "</nobr>");
        item(row)->setData(clicksRole, clicks > 0 ? formatCount(clicks) : QString());
        item(row)->setData(Qt::AccessibleDescriptionRole,
                           clicks > 0 ? clicksPhrase(clicks) : QString());
        item(row)->setSizeHint({1, m_rowHeight});
    }
    m_totalText = isCounted ? tr("%1 in all").arg(clicksPhrase(total)) : QString();
    emit counted();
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
