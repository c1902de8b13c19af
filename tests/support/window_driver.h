// The real window, shown and active, worked through key and mouse events as a user would.
#pragma once

#include "core/text/language.h"
#include "ui/scene/panels/panel_view.h"
#include "ui/scene/panels/table_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/window/main_window.h"

#include <QTemporaryDir>
#include <QTest>

class QAbstractButton;
class QMenu;

namespace huffviz::testing {

/// What main() sets up, with the settings in a folder of their own. One for each test program.
class TestApplication {
public:
    TestApplication();

private:
    QTemporaryDir m_settings;
    EnglishPlurals m_plurals;
};

class WindowDriver {
public:
    explicit WindowDriver(const std::optional<Input>& input = {}, QSize size = {1280, 720});

    MainWindow& window() { return m_window; }
    AppState& state() { return m_window.state(); }
    Document& document() { return state().document(); }
    WatchActivity& watch() { return state().watch(); }
    Player& player() { return watch().player(); }
    LiveScene& live() { return m_window.live(); }
    template <class Kind>
    Kind& activity()
    {
        return dynamic_cast<Kind&>(state().activity());
    }
    /// What the panel with this id holds in the scene.
    template <class Content>
    const Content& content(const QString& id)
    {
        const Panel* panel = live().scene().panel(id);
        if (panel == nullptr) {
            qFatal("The scene has no panel %s", qPrintable(id));
        }
        return std::get<Content>(panel->content);
    }
    /// Whether the main window, or another, shows the panel with this id.
    bool shows(const QString& id, const QWidget* window = nullptr);

    template <class Widget>
    Widget* find(const QString& name = {})
    {
        auto* widget = m_window.findChild<Widget*>(name);
        if (widget == nullptr) {
            qFatal("The window has no %s", Widget::staticMetaObject.className());
        }
        return widget;
    }
    /// The first of its kind that the user can see.
    template <class Widget>
    Widget* visible(const QString& name = {})
    {
        QCoreApplication::processEvents();
        for (auto* widget : m_window.findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return widget;
            }
        }
        qFatal("The window shows no %s", Widget::staticMetaObject.className());
    }
    QAbstractButton* button(const QString& text);

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}, int times = 1);
    void type(const QString& text);
    /// Replaces all that is in the field with the focus.
    void retype(const QString& text);
    void click(QWidget* widget, std::optional<QPointF> at = {});
    void drag(QWidget* widget, QPointF from, QPointF to);
    void tabTo(const QWidget* widget);
    void hover(QWidget* widget, QPointF at);
    /// Opens the menu of the button, and clicks the entry that starts with `entry`.
    void choose(const QString& buttonText, const QString& entry);
    void choose(const QString& buttonText, const QString& submenu, const QString& entry);
    void chooseInMenuBar(const QString& title, const QString& entry);
    void chooseInMenuBar(const QString& title, const QString& submenu, const QString& entry);
    /// Answers the open dialog, and each one that follows it: clicks a button, or types a path.
    void answerWith(const QStringList& answers);
    void drop(const QString& path);
    void paste(const QString& text);

    /// Waits until no work is under way and nothing moves any more.
    void settle();

    QString headline();
    QString detail();
    QString counter();
    /// A row of the code table, its cells joined by "|".
    QString row(int index);

private:
    void clickEntry(const QString& entry);
    /// The hall, while it covers the main window.
    QWidget* front();

    MainWindow m_window;
};

} // namespace huffviz::testing
