// The top row: text, table or code, the field, and the menus of examples and rules.
#pragma once

#include "core/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

class QMenu;

namespace huffviz {

class Button;
class InputField;
class Notice;

class InputBar : public QWidget {
    Q_OBJECT

public:
    /// A problem with the input floats over `page`, below the field, so that nothing has to move.
    InputBar(AppState& state, Appearance& appearance, QWidget* page);

    void focusField();
    /// Checked while the user wants a table's grid shown.
    QAction* gridToggle() const { return m_gridToggle; }
    QAction* previewAction() const { return m_previewAction; }
    QMenu* readingMenu() const { return m_readingMenu; }

signals:
    /// The keys should step through the result now.
    void finishedTyping();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Button* makeKindButton(const QString& text, Input::Kind kind);
    Button* makeMenuButton(const QString& text, QMenu* menu);
    void fillFrame();
    Button* makeThemeButton();
    void showInput();
    void showProblem();
    void showPreview();
    void showWork();
    void showBelowField(Notice* notice);

    AppState& m_state;
    Document& m_document;
    Appearance& m_appearance;
    QWidget* m_frame;
    InputField* m_field;
    Button* m_textButton;
    Button* m_tableButton;
    Button* m_codeButton;
    QAction* m_gridToggle;
    QAction* m_previewAction;
    QMenu* m_readingMenu;
    Button* m_fileButton;
    Button* m_countingButton;
    Button* m_codeKindButton;
    Button* m_gridButton;
    Notice* m_problem;
    Notice* m_work;
    bool m_isFaulty = false;
};

} // namespace huffviz
