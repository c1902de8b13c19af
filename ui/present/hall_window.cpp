#include "ui/present/hall_window.h"

#include "ui/present/screen_overlay.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"

namespace huffviz {

HallWindow::HallWindow(LessonState& lesson, LiveScene& live, const Appearance& appearance)
    : m_lesson(lesson), m_colours(appearance),
      m_appearance(appearance.theme(), TextCache::Medium::Screen),
      m_slide(new SlideView(live, m_appearance)),
      m_hint(new Label({}, m_appearance, type::caption)),
      m_field(new LineField(m_appearance, 0, type::input)), m_overlay(new ScreenOverlay(this))
{
    setWindowTitle(tr("huffviz – presenting"));
    for (QWidget* part : std::initializer_list<QWidget*>{m_slide, m_hint, m_field}) {
        part->setParent(this);
    }
    m_hint->setAlignment(Qt::AlignRight);
    m_field->setName(tr("Type a text. Enter plays it."));

    onKey(m_field, this, isEscape, [this] { closeField(); });
    onEvent(m_field, QEvent::FocusOut, this, [this](const QEvent& event) {
        if (static_cast<const QFocusEvent&>(event).reason() == Qt::MouseFocusReason) {
            m_field->hide();
        }
    });
    m_hintTime.setSingleShot(true);

    connect(&m_hintTime, &QTimer::timeout, m_hint, &QWidget::hide);
    connect(m_field, &LineField::returnPressed, this, &HallWindow::closeField);
    connect(&live, &LiveScene::changed, this, &HallWindow::showPlace);
    connect(&lesson, &LessonState::changed, this, &HallWindow::showPlace);
    connect(&lesson, &LessonState::slideShown, this, &HallWindow::closeField);
    appearance.follow(this, [this](const Theme&) { applyTheme(); });
    closeField();
    showPlace();
}

HallWindow::~HallWindow()
{
    // They refer to our appearance, which would otherwise go first.
    delete m_field;
    delete m_hint;
    delete m_slide;
}

void HallWindow::askForText()
{
    m_hint->hide();
    m_field->clear();
    m_field->show();
    m_field->setFocus();
}

void HallWindow::hint(const QString& text)
{
    m_hint->setText(text);
    m_hint->setVisible(m_field->isHidden());
    m_hintTime.start(4 * duration::confirmation);
}

/// The height decides the scale, so that type keeps its share of it on a screen of any shape.
void HallWindow::applyTheme()
{
    constexpr qreal narrowestSlide = 640;
    const Theme theme = slideTheme(
        m_colours.theme(), std::min(height() / slideSize.height(), width() / narrowestSlide));
    m_appearance.setTheme(theme);
    setPalette(theme.palette());
    setFont(theme.font(type::body));
    const QRect corner(width() * 2 / 5, theme.px(4), width() * 3 / 5 - theme.px(18), theme.px(30));
    m_slide->setGeometry(rect());
    m_hint->setGeometry(corner);
    m_field->setGeometry(corner);

    m_overlay->setGeometry(rect());
}

/// A field with the focus would take the clicker's period.
void HallWindow::closeField()
{
    if (m_slide->tree()->isHidden()) {
        m_slide->setFocus();
    } else {
        m_slide->tree()->setFocus();
    }
    m_field->hide();
}

void HallWindow::showPlace()
{
    m_slide->setPlace(m_lesson.shownTitle(),
                      m_lesson.count() > 0 && !m_lesson.hasNext() ? tr("The end") : QString(),
                      m_lesson.progress());
}

void HallWindow::resizeEvent(QResizeEvent* /*event*/)
{
    applyTheme();
}

/// Some clickers send arrows.
void HallWindow::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Right || key == Qt::Key_Down) {
        m_lesson.next();
    } else if (key == Qt::Key_Left || key == Qt::Key_Up) {
        m_lesson.previous();
    }
}

void HallWindow::closeEvent(QCloseEvent* /*event*/)
{
    emit closed();
}

} // namespace huffviz
