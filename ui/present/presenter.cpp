#include "ui/present/presenter.h"

#include "ui/present/hall_window.h"
#include "ui/present/screen_overlay.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/term_marks.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/browser_keys.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/line_field.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScreen>
#include <QSettings>
#include <QWindow>

namespace huffviz {
namespace {

constexpr auto displayKey = "display";

} // namespace

Presenter::Presenter(LessonState& lesson, LiveScene& live, Appearance& appearance, QWidget* window,
                     QList<QAction*> menuActions, QList<QAction*> keyActions)
    : m_lesson(lesson), m_live(live), m_appearance(appearance), m_window(window),
      m_menuActions(std::move(menuActions)), m_keyActions(std::move(keyActions))
{
    makeActions();
    connect(qApp, &QGuiApplication::screenRemoved, this, &Presenter::loseScreen);
    connect(qApp, &QGuiApplication::screenAdded, this, [this] {
        // A display needs a moment to settle on its place and size.
        QTimer::singleShot(duration::rest, this, [this] {
            if (m_awaitsDisplay && chosenScreen() != m_window->screen()) {
                start();
            }
        });
    });
}

Presenter::~Presenter()
{
    delete m_hall;
    delete m_leaving; // Now, while the state that it shows is still there.
}

HallWindow* Presenter::hall() const
{
    return m_hall;
}

void Presenter::makeActions()
{
    m_start = m_window->addAction(tr("&Present"), this, &Presenter::start);
    m_start->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    const auto add = [this](const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& act) {
        QAction* action = m_window->addAction(text, this, act);
        action->setShortcuts(keys);
        action->setAutoRepeat(false);
        m_hallActions << action;
        return action;
    };
    const auto cover = [this] {
        m_hall->overlay()->cover(m_blank->isChecked(), m_spotlight->isChecked());
    };
    m_blank = add(tr("&Blank the screen"), {Qt::Key_B, Qt::Key_Period}, cover);
    m_spotlight = add(tr("Spot&light"), {Qt::Key_S}, cover);
    connect(m_blank, &QAction::triggered, this, &Presenter::interrupted);
    m_blank->setCheckable(true);
    m_spotlight->setCheckable(true);
    add(tr("Show or hide the &heap"), {Qt::Key_H},
        [this] { m_hall->slide()->togglePanel(panelId::waiting); });
    add(tr("Show or hide the pseudo&code"), {Qt::Key_P},
        [this] { m_hall->slide()->togglePanel(panelId::algorithm); });
    add(tr("Light or &dark"), {Qt::Key_D}, [this] { m_appearance.switchLightAndDark(); });
    m_stop = add(tr("&Stop presenting"), {Qt::Key_Escape}, [this] { stop(); });
    enableActions();
}

void Presenter::enableActions()
{
    m_start->setEnabled(m_hall == nullptr);
    for (QAction* action : std::as_const(m_hallActions)) {
        action->setEnabled(m_hall != nullptr);
        action->setChecked(false);
    }
    emit changed();
}

QMenu* Presenter::makeDisplayMenu(QWidget* parent)
{
    auto* menu = new QMenu(tr("Present &on"), parent);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        Titles<QString> displays{{tr("The other display, if there is one"), {}}};
        for (const QScreen* screen : QGuiApplication::screens()) {
            const QSize size = screen->size() * screen->devicePixelRatio();
            displays.emplace_back(tr("%1, %2 × %3")
                                      .arg(menuText(screen->name()), QString::number(size.width()),
                                           QString::number(size.height())),
                                  screen->name());
        }
        menu->clear();
        addChoices<QString>(
            menu, displays, this, &Presenter::changed,
            [] { return QSettings().value(displayKey).toString(); },
            [this](const QString& name) {
                QSettings().setValue(displayKey, name);
                if (m_hall != nullptr) {
                    stop();
                    start();
                }
            });
    });
    return menu;
}

QScreen* Presenter::chosenScreen() const
{
    const QList<QScreen*> screens = QGuiApplication::screens();
    auto found =
        std::ranges::find(screens, QSettings().value(displayKey).toString(), &QScreen::name);
    if (found == screens.end() || (*found)->name().isEmpty()) {
        // Displays that show the same picture are one.
        found = std::ranges::find_if(screens, [this](const QScreen* screen) {
            return !screen->geometry().intersects(m_window->screen()->geometry());
        });
    }
    return found == screens.end() ? m_window->screen() : *found;
}

void Presenter::start()
{
    if (m_hall != nullptr) {
        return;
    }
    QScreen* screen = chosenScreen();
    m_screen = screen;
    m_awaitsDisplay = false;
    m_hasControl = !screen->geometry().intersects(m_window->screen()->geometry());
    m_hall = new HallWindow(m_lesson, m_live, m_appearance);
    equipHall();
    m_hall->setScreen(screen);
    m_hall->setGeometry(screen->geometry());
    m_hall->setAttribute(Qt::WA_ShowWithoutActivating, m_hasControl);
    m_hall->showFullScreen();
    if (m_hasControl) {
        m_window->activateWindow();
        emit keysReturned();
    } else {
        m_hall->activateWindow();
        m_hall->hint(tr("Esc leaves  ·  right-click for more"));
    }
    qApp->installEventFilter(this);
    enableActions();
}

void Presenter::equipHall()
{
    HallWindow* hall = m_hall;
    auto* menu = new QMenu(hall);
    menu->addActions(m_menuActions);
    menu->addSeparator();
    menu->addAction(
        hall->addAction(tr("&Type a text"), Qt::CTRL | Qt::Key_L, hall, &HallWindow::askForText));
    menu->addAction(makeExplainAction(hall));
    menu->addActions(m_hallActions);
    hall->addActions(m_hallActions + m_menuActions + m_keyActions);
    addBrowserKeys(*hall);
    hall->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(hall, &QWidget::customContextMenuRequested, menu,
            [hall, menu](QPoint at) { menu->popup(hall->mapToGlobal(at)); });
    connect(hall, &HallWindow::closed, this, &Presenter::stop);
    // On a blank screen the clicker brings the picture back, and does not step unseen.
    const auto wakes = [this](const QKeyEvent& event) {
        const int key = event.key();
        const bool isArrowOrSpace =
            key == Qt::Key_Space || (key >= Qt::Key_Left && key <= Qt::Key_Down);
        return m_blank->isChecked() && (key == Qt::Key_PageDown || key == Qt::Key_PageUp ||
                                        (!m_hasControl && isArrowOrSpace));
    };
    onKey(qApp, hall, wakes, [this] { m_blank->trigger(); });
    // The system may leave the keys with a field behind the hall, which would take the first Esc.
    const auto leavesFromBehind = [this](const QKeyEvent& event) {
        return isEscape(event) && !m_hasControl && QApplication::activeWindow() == m_window;
    };
    onKey(qApp, hall, leavesFromBehind, [this] { stop(); });
    connect(hall->field(), &LineField::textEdited, this, [this](const QString& text) {
        if (!text.isEmpty()) {
            emit textTyped(text);
        }
    });
    connect(hall->field(), &LineField::returnPressed, this, [this, hall] {
        if (!hall->field()->text().isEmpty()) {
            emit textEntered();
        }
    });
}

void Presenter::stop()
{
    m_awaitsDisplay = false;
    HallWindow* hall = std::exchange(m_hall, nullptr);
    if (hall == nullptr) {
        return;
    }
    qApp->removeEventFilter(this);
    hall->disconnect(this);
    hall->hide();
    delete std::exchange(m_leaving, hall);
    hall->deleteLater(); // Its key may be what led here.
    m_window->activateWindow();
    emit keysReturned();
    enableActions();
}

void Presenter::loseScreen(const QScreen* screen)
{
    if (m_hall != nullptr && screen == m_screen) {
        emit interrupted();
        stop();
        m_awaitsDisplay = true;
        emit displayLost();
    }
}

void Presenter::followPointer(QPoint global, bool isInHall)
{
    // From the control, the pointer stands for the same place of the tree in the hall, or without a
    // tree, of the window.
    const QList<TreeView*> trees = m_window->findChildren<TreeView*>();
    const auto tree = std::ranges::find_if(trees, &QWidget::isVisible);
    const bool mapsTree = !isInHall && tree != trees.end() && m_hall->slide()->tree()->isVisible();
    const QWidget* from = mapsTree ? *tree : isInHall ? m_hall.data() : m_window;
    const QWidget* to = mapsTree ? m_hall->slide()->tree() : static_cast<QWidget*>(m_hall);
    const QPointF at = from->mapFromGlobal(global);
    const QPointF place = to->mapTo(m_hall, QPointF(at.x() * to->width() / from->width(),
                                                    at.y() * to->height() / from->height()));
    m_hall->overlay()->aimAt({std::clamp(place.x() / m_hall->width(), 0.0, 1.0),
                              std::clamp(place.y() / m_hall->height(), 0.0, 1.0)});
}

bool Presenter::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::MouseMove && watched->isWindowType()) {
        // The window tells where the pointer is. Under Wayland, its position does not.
        followPointer(static_cast<QMouseEvent*>(event)->globalPosition().toPoint(),
                      watched == m_hall->windowHandle());
    }
    return event->type() == QEvent::ToolTip &&
           m_spotlight->isChecked(); // It would cover the light.
}

} // namespace huffviz
