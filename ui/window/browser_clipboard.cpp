#include "ui/window/browser_clipboard.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QScopedValueRollback>

namespace huffviz {

BrowserClipboard::BrowserClipboard(platform::Browser& browser, QObject* parent)
    : QObject(parent), m_browser(browser)
{
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, &BrowserClipboard::copy);
    connect(&browser, &platform::Browser::pasted, this, &BrowserClipboard::paste);
    connect(&browser, &platform::Browser::failed, this, [this] { m_whenPasted = {}; });
    qApp->installEventFilter(this);
}

void BrowserClipboard::copy()
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (m_isPasting || data == nullptr) {
        return;
    }
    QBuffer png;
    if (data->hasImage()) {
        data->imageData().value<QImage>().save(&png, "PNG");
    }
    m_browser.copy(data->text(), data->html(), png.data());
}

void BrowserClipboard::paste(const QString& text)
{
    {
        const QScopedValueRollback isPasting(m_isPasting, true);
        QGuiApplication::clipboard()->setText(text);
    }
    if (const std::function<void()> act = std::exchange(m_whenPasted, {})) {
        act();
    } else if (QWidget* focus = QApplication::focusWidget()) {
        QKeyEvent key(QEvent::KeyPress, Qt::Key_V, Qt::ControlModifier);
        QCoreApplication::sendEvent(focus, &key);
    }
}

/// A menu's Paste would take what Qt's clipboard held last. While the menu is open, an entry that
/// asks the browser first stands in its place.
bool BrowserClipboard::eventFilter(QObject* watched, QEvent* event)
{
    auto* menu = event->type() == QEvent::Show ? qobject_cast<QMenu*>(watched) : nullptr;
    if (menu == nullptr) {
        return false;
    }
    for (QAction* usual : menu->actions()) {
        if (usual->objectName() != "edit-paste") {
            continue;
        }
        const QString key = usual->shortcut().toString(QKeySequence::NativeText);
        auto* asking = new QAction(usual->text() + (key.isEmpty() ? key : u'\t' + key), menu);
        // The menu of a field is gone by then, and the key does the same.
        connect(asking, &QAction::triggered, this, [this, usual = QPointer(usual), key] {
            if (!key.isEmpty()) {
                m_whenPasted = [usual] { usual->trigger(); };
            }
            m_browser.askToPaste();
        });
        menu->insertAction(usual, asking);
        usual->setVisible(false);
        connect(menu, &QMenu::aboutToHide, asking, [usual, asking] {
            usual->setVisible(true);
            asking->deleteLater();
        });
    }
    return false;
}

} // namespace huffviz
