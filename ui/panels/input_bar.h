// The top row: text or table, the field, and the menus of examples and rules.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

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

signals:
    /// The keys should step through the result now.
    void finishedTyping();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Button* makeKindButton(const QString& text, Input::Kind kind);
    Button* makeExamplesButton();
    Button* makeRulesButton();
    Button* makeThemeButton();
    void showInput();

    AppState& m_state;
    Appearance& m_appearance;
    QWidget* m_frame;
    InputField* m_field;
    Button* m_textButton;
    Button* m_tableButton;
    Notice* m_problem;
};

} // namespace huffviz
