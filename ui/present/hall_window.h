// The full-screen window that the audience sees.
#pragma once

#include "ui/state/lesson_state.h"
#include "ui/theme/appearance.h"

#include <QWidget>

class QStackedWidget;

namespace huffviz {

class Label;
class LineField;
class ScreenOverlay;
class WatchSlide;

class HallWindow : public QWidget {
    Q_OBJECT

public:
    /// It wears the colours of `appearance`. `otherPages` is shown outside Watch.
    HallWindow(AppState& state, LessonState& lesson, const Appearance& appearance,
               QWidget* otherPages);
    ~HallWindow() override;

    WatchSlide* slide() const { return m_slide; }
    ScreenOverlay* overlay() const { return m_overlay; }
    /// The largest at which the other pages fit.
    qreal scaleForPages() const;
    /// Opens a field for a text from the audience.
    void askForText();
    /// For a few seconds, in the corner.
    void hint(const QString& text);

signals:
    void resized();
    void closed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void applyTheme();
    void showPlace();
    void showMode();
    void takeText(const QString& text);

    AppState& m_state;
    LessonState& m_lesson;
    const Appearance& m_colours;
    Appearance m_appearance;
    Label* m_title;
    Label* m_hint;
    LineField* m_field;
    WatchSlide* m_slide;
    QStackedWidget* m_pages;
    QWidget* m_content;
    ScreenOverlay* m_overlay;
    QTimer m_hintTime;
};

} // namespace huffviz
