// The full-screen window that the audience sees.
#pragma once

#include "core/state/lesson_state.h"
#include "ui/scene/live_scene.h"

#include <QTimer>
#include <QWidget>

namespace huffviz {

class Label;
class LineField;
class ScreenOverlay;
class SlideView;

class HallWindow : public QWidget {
    Q_OBJECT

public:
    /// It has the colours of `appearance`.
    HallWindow(LessonState& lesson, LiveScene& live, const Appearance& appearance);
    ~HallWindow() override;

    SlideView* slide() const { return m_slide; }
    ScreenOverlay* overlay() const { return m_overlay; }
    LineField* field() const { return m_field; }

    /// Opens the field, for a text from the audience.
    void askForText();
    /// For a few seconds, in the corner.
    void hint(const QString& text);

signals:
    void closed();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void applyTheme();
    void showPlace();
    void closeField();

    LessonState& m_lesson;
    const Appearance& m_colours;
    Appearance m_appearance;
    SlideView* m_slide;
    Label* m_hint;
    LineField* m_field;
    ScreenOverlay* m_overlay;
    QTimer m_hintTime{this};
};

} // namespace huffviz
