// A button in the theme: a text, a text that opens a menu, a link, or a drawn sign.
#pragma once

#include "ui/theme/appearance.h"

#include <QAbstractButton>

class QMenu;

namespace huffviz {

class ThemedPainter;

class Button : public QAbstractButton {
    Q_OBJECT

public:
    enum class Look { Framed, Primary, Link, Tab, Bare, Round };
    enum class Sign { None, First, Previous, Play, Pause, Next, Last, Sun, Moon };

    Button(const QString& text, const Appearance& appearance, Look look = Look::Framed);

    /// For a text that may be the user's, in which "&" is no shortcut.
    void setPlainText(const QString& text);
    /// Shown in place of the text, which still names the button.
    void setSign(Sign sign);
    void setMenu(QMenu* menu);
    /// Triggers `action`, and is enabled whenever it is.
    void setAction(QAction* action);
    /// Keeps the button from changing its width with its text.
    void reserveWidthFor(const QStringList& texts);

    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showMenu();
    bool isFilled() const { return m_look == Look::Round || m_look == Look::Primary; }
    QColor textColour() const;
    void paintFace(const ThemedPainter& painter, const QRectF& area) const;

    const Appearance& m_appearance;
    Look m_look;
    Sign m_sign = Sign::None;
    QMenu* m_menu = nullptr;
    QStringList m_otherTexts;
};

/// Keeps exactly one of them checked. Qt's own way would take the others out of reach of Tab.
void makeExclusive(const std::vector<Button*>& buttons, std::size_t checked);

/// A button that calls `act` while `owner` lives.
template <class Act>
Button* makeButton(const QString& text, const Appearance& appearance, QObject* owner, Act act,
                   Button::Look look = Button::Look::Framed)
{
    auto* button = new Button(text, appearance, look);
    QObject::connect(button, &Button::clicked, owner, act);
    return button;
}

} // namespace huffviz
