// Puts the state, the theme, the menus and the page together.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QMainWindow>

namespace huffviz {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With an input it opens at the first step, ready for the keys; without, on a finished
    /// example, ready for typing. Throws InputError.
    explicit MainWindow(const std::optional<Input>& input = {}, const Rules& rules = {},
                        const Choices& choices = {});
    ~MainWindow() override;

    AppState& state() { return m_state; }
    Appearance& appearance() { return m_appearance; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showTitle();
    void placeTabs();

    AppState m_state;
    Appearance m_appearance;
    QWidget* m_tabs = nullptr;
};

} // namespace huffviz
