#include "ui/present/hall_window.h"

#include "core/input/source/pasting.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/present/screen_overlay.h"
#include "ui/present/watch_slide.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"
#include "ui/window/mode_tabs.h"

#include <QKeyEvent>
#include <QLayout>
#include <QPainter>
#include <QStackedWidget>

namespace huffviz {
namespace {

/// In points: so few make the type large enough for the back row.
constexpr QSizeF hallSize(900, 570);
constexpr qreal hallHeader = 36;
constexpr qreal progressHeight = 5;

} // namespace

HallWindow::HallWindow(AppState& state, LessonState& lesson, const Appearance& appearance,
                       QWidget* otherPages)
    : m_state(state), m_lesson(lesson), m_colours(appearance),
      m_appearance(appearance.theme(), TextCache::Medium::Screen),
      m_title(new Label(m_appearance, type::strong.sized(17))),
      m_hint(new Label(m_appearance, type::caption)), m_field(new LineField(m_appearance)),
      m_slide(new WatchSlide(state, m_appearance)), m_pages(new QStackedWidget),
      m_content(new QWidget(this)), m_overlay(new ScreenOverlay(this))
{
    setWindowTitle(tr("huffviz – presenting"));
    m_title->setObjectName("hallTitle");
    m_hint->setAlignment(Qt::AlignRight);
    m_field->setPlaceholderText(tr("Type a text. Enter plays it."));
    m_field->setAccessibleName(m_field->placeholderText());
    m_field->installEventFilter(this);
    m_pages->addWidget(m_slide);
    m_pages->addWidget(rowOf(m_appearance, {{otherPages}}, {8, 0, 8, 6}));
    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    arrange(m_content, Qt::Vertical, m_appearance,
            {{rowOf(m_appearance, {{m_title, 1}, {m_hint}, {m_field, 2}}, {18, 4, 18, 0}), 0,
              hallHeader},
             {m_pages, 1}});
    m_field->hide();

    m_hintTime.setSingleShot(true);
    connect(&m_hintTime, &QTimer::timeout, m_hint, &QWidget::hide);
    connect(m_field, &LineField::textEdited, this, &HallWindow::takeText);
    connect(m_field, &LineField::returnPressed, this, [this] {
        showMode();
        if (!m_field->text().isEmpty()) {
            m_state.player().playFrom(0);
        }
    });
    connect(&state, &AppState::stepChanged, this, &HallWindow::showPlace);
    connect(&state, &AppState::modeChanged, this, &HallWindow::showMode);
    connect(&lesson, &LessonState::changed, this, &HallWindow::showPlace);
    connect(&lesson, &LessonState::slideShown, this, &HallWindow::showMode);
    appearance.follow(this, [this](const Theme&) { applyTheme(); });
    showMode();
}

HallWindow::~HallWindow()
{
    delete m_content; // Its parts refer to our appearance, which would otherwise go first.
}

qreal HallWindow::scaleForPages() const
{
    return std::min(width() / 880.0, (height() - m_appearance.theme().px(hallHeader + 12)) / 530.0);
}

void HallWindow::askForText()
{
    m_state.setMode(Mode::Watch);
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

void HallWindow::takeText(const QString& text)
{
    if (!text.isEmpty()) {
        m_state.open(Input{looksLikeTypedTable(text) ? Input::Kind::Table : Input::Kind::Text,
                           cleanText(text)});
        m_field->setFaulty(m_state.problem().has_value());
    }
}

void HallWindow::applyTheme()
{
    Theme theme = m_colours.theme();
    theme.scale = std::min(width() / hallSize.width(), height() / hallSize.height());
    m_appearance.wear(theme);
    setPalette(theme.palette());
    setFont(theme.font(type::body));
    m_field->setFont(theme.font(type::input));
    m_field->setFixedHeight(theme.px(hallHeader - 4));
    m_content->layout()->setSpacing(0);
    m_content->setGeometry(rect().adjusted(0, 0, 0, -theme.px(progressHeight)));
    m_overlay->setGeometry(rect());
}

void HallWindow::showMode()
{
    const bool isWatching = m_state.mode() == Mode::Watch;
    m_pages->setCurrentIndex(isWatching ? 0 : 1);
    // A field with the focus would take the clicker's period.
    isWatching ? m_slide->setFocus() : setFocus();
    m_field->hide();
    showPlace();
    update();
}

void HallWindow::showPlace()
{
    QStringList parts;
    if (const QString title = m_lesson.shownTitle(); !title.isEmpty()) {
        parts << isolated(title);
    } else if (m_state.mode() != Mode::Watch) {
        parts << modeName(m_state.mode());
    }
    if (m_state.mode() == Mode::Watch && !m_state.isEmpty()) {
        const QString phase = phaseName(
            m_state.player().isAsking() ? Phase::Merge : m_state.snapshot().phase, m_state.rules());
        if (!m_lesson.shownTitle().contains(phase, Qt::CaseInsensitive)) {
            parts << phase;
        }
    }
    if (m_lesson.count() > 0 && !m_lesson.hasNext()) {
        parts << tr("The end");
    }
    m_title->setText(parts.join("  ·  "));
    update(0, m_content->height(), width(), height());
}

/// Esc leaves the field before it leaves the hall.
bool HallWindow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        if (event->type() == QEvent::KeyPress) {
            showMode();
        }
        return true;
    }
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason) {
        m_field->hide();
    }
    return false;
}

void HallWindow::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = m_appearance.theme();
    QPainter painter(this);
    painter.fillRect(rect(), m_state.mode() == Mode::Watch ? theme.card : theme.window);
    const QRectF track(0, m_content->height(), width(), height() - m_content->height());
    painter.fillRect(track, theme.track);
    painter.fillRect(
        QRectF(track.topLeft(), QSizeF(track.width() * m_lesson.progress(), track.height())),
        theme.accent);
}

void HallWindow::resizeEvent(QResizeEvent* /*event*/)
{
    applyTheme();
    emit resized();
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
