#include "tests/support/window_driver.h"

#include "ui/present/hall_window.h"
#include "ui/scene/media/screen_reader.h"
#include "ui/scene/narration_view.h"
#include "ui/theme/style.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QWindow>

namespace huffviz::testing {
namespace {

void answerDialog(const QString& answer)
{
    if (!QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; })) {
        qFatal("No dialog is open to take the answer \"%s\"", qPrintable(answer));
    }
    const QWidget* dialog = QApplication::activeModalWidget();
    if (auto* name = dialog->findChild<QLineEdit*>("fileNameEdit")) {
        name->setText(answer);
        QTest::keyClick(name, Qt::Key_Return);
        return;
    }
    for (QAbstractButton* button : dialog->findChildren<QAbstractButton*>()) {
        if (button->text().remove(u'&') == answer) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    qFatal("The dialog has no button \"%s\"", qPrintable(answer));
}

} // namespace

TestApplication::TestApplication()
{
    QCoreApplication::setOrganizationName("huffviz-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_settings.path());
    qputenv("XDG_DATA_HOME", m_settings.path().toLocal8Bit());
    installStyle();
    installScreenReaderSupport();
}

WindowDriver::WindowDriver(const std::optional<Input>& input, QSize size) : m_window(input)
{
    m_window.resize(size);
    m_window.show();
    const bool isShown = QTest::qWaitForWindowExposed(&m_window);
    m_window.activateWindow(); // A bare X server has no window manager to do it.
    if (!isShown || !QTest::qWaitForWindowActive(&m_window)) {
        qFatal("The window did not become active");
    }
    // Qt 6.8's menus ignore clicks until the pointer has been somewhere.
    QTest::mouseMove(m_window.windowHandle(), {1, 1});
}

QAbstractButton* WindowDriver::button(const QString& text)
{
    QCoreApplication::processEvents();
    for (QAbstractButton* candidate : m_window.findChildren<QAbstractButton*>()) {
        if (candidate->text() == text && candidate->isVisible()) {
            return candidate;
        }
    }
    qFatal("The window shows no button \"%s\"", qPrintable(text));
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers, int times)
{
    for (int time = 0; time < times; ++time) {
        QTest::keyClick(front()->windowHandle(), key, modifiers);
    }
}

void WindowDriver::type(const QString& text)
{
    for (const char32_t character : text.toUcs4()) {
        const auto key =
            character < 0x80 ? static_cast<Qt::Key>(QChar::toUpper(character)) : Qt::Key_unknown;
        QTest::sendKeyEvent(QTest::Click, front()->windowHandle(), key,
                            QString::fromUcs4(&character, 1), {});
    }
}

void WindowDriver::retype(const QString& text)
{
    press(Qt::Key_A, Qt::ControlModifier);
    text.isEmpty() ? press(Qt::Key_Backspace) : type(text);
}

void WindowDriver::click(QWidget* widget, std::optional<QPointF> at)
{
    QCoreApplication::processEvents();
    const QPoint point =
        widget->mapTo(widget->window(), at ? at->toPoint() : widget->rect().center());
    QTest::mouseClick(widget->window()->windowHandle(), Qt::LeftButton, {}, point);
}

void WindowDriver::drag(QWidget* widget, QPointF from, QPointF to)
{
    const auto inWindow = [&](QPointF point) { return widget->mapTo(&m_window, point.toPoint()); };
    QTest::mousePress(m_window.windowHandle(), Qt::LeftButton, {}, inWindow(from));
    QTest::mouseMove(m_window.windowHandle(), inWindow(to));
    QTest::mouseRelease(m_window.windowHandle(), Qt::LeftButton, {}, inWindow(to));
}

void WindowDriver::tabTo(const QWidget* widget)
{
    for (int presses = 0; !widget->hasFocus(); ++presses) {
        if (presses == 100) {
            qFatal("Tab does not reach the widget");
        }
        press(Qt::Key_Tab);
    }
}

void WindowDriver::hover(QWidget* widget, QPointF at)
{
    QTest::mouseMove(m_window.windowHandle(), widget->mapTo(&m_window, at.toPoint()));
    QCoreApplication::processEvents();
}

void WindowDriver::choose(const QString& buttonText, const QString& entry)
{
    QTest::mouseClick(button(buttonText), Qt::LeftButton);
    clickEntry(entry);
}

void WindowDriver::choose(const QString& buttonText, const QString& submenu, const QString& entry)
{
    QTest::mouseClick(button(buttonText), Qt::LeftButton);
    for (const QString& title : submenu.split(" › ")) {
        clickEntry(title);
    }
    clickEntry(entry);
}

void WindowDriver::drop(const QString& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    // Qt 6.4 takes only a QPoint, and Qt 6.12 wants a QPointF.
    QT_WARNING_PUSH
    QT_WARNING_DISABLE_DEPRECATED
    QDragEnterEvent enter(QPoint(400, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
    QT_WARNING_POP
    QDropEvent drop(QPointF(400, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&m_window, &enter);
    QCoreApplication::sendEvent(&m_window, &drop);
}

void WindowDriver::paste(const QString& text)
{
    QApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

void WindowDriver::chooseInMenuBar(const QString& title, const QString& entry)
{
    QMenuBar* bar = m_window.menuBar();
    for (QAction* action : bar->actions()) {
        if (action->iconText() == title) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(action).center());
        }
    }
    clickEntry(entry);
}

void WindowDriver::chooseInMenuBar(const QString& title, const QString& submenu,
                                   const QString& entry)
{
    chooseInMenuBar(title, submenu);
    clickEntry(entry);
}

void WindowDriver::answerWith(const QStringList& answers)
{
    for (const QString& answer : answers) {
        answerDialog(answer);
        QCoreApplication::processEvents();
    }
}

QWidget* WindowDriver::front()
{
    QWidget* hall = m_window.presenter().hall();
    QWidget* window = hall == nullptr || m_window.presenter().hasControl() ? &m_window : hall;
    if (!window->isActiveWindow() && QApplication::activePopupWidget() == nullptr &&
        QApplication::activeModalWidget() == nullptr) {
        window->activateWindow();
        std::ignore = QTest::qWaitForWindowActive(window);
    }
    return window;
}

void WindowDriver::clickEntry(const QString& entry)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* action : menu == nullptr ? QList<QAction*>() : menu->actions()) {
        if (action->iconText().startsWith(entry)) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            if (action->menu() != nullptr &&
                QTest::qWaitFor([&] { return action->menu()->isVisible(); })) {
                return;
            }
            // Without a window manager, nobody hands the focus back from the menu.
            m_window.activateWindow();
            QCoreApplication::processEvents();
            return;
        }
    }
    qFatal("No open menu has an entry \"%s\"", qPrintable(entry));
}

void WindowDriver::settle()
{
    if (!QTest::qWaitFor([this] { return !document().worker().isBusy() && live().progress() == 1; },
                         120'000)) {
        qFatal("The picture did not come to rest");
    }
    QCoreApplication::processEvents();
}

bool WindowDriver::shows(const QString& id, const QWidget* window)
{
    QCoreApplication::processEvents();
    return std::ranges::any_of(
        (window == nullptr ? &m_window : window)->findChildren<PanelView*>(id),
        &QWidget::isVisible);
}

QString WindowDriver::headline()
{
    return find<NarrationView>()->accessibleName();
}

QString WindowDriver::detail()
{
    return find<NarrationView>()->accessibleDescription();
}

QString WindowDriver::counter()
{
    return find<QLabel>("stepCounter")->text();
}

QString WindowDriver::row(int index)
{
    const QAbstractItemModel* model = find<TableView>("codes")->model();
    QStringList cells;
    for (int column = 0; column < model->columnCount(); ++column) {
        cells << model->index(index, column).data().toString();
    }
    return cells.join(u'|');
}

} // namespace huffviz::testing
