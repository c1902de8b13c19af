// A QPushButton drawn in the theme. Enter clicks it while it has the focus.
// In a dialog, call setDefault() on the main button once it is in the layout, or Qt picks the
// first.
#pragma once

#include "ui/theme/appearance.h"

#include <QPushButton>

class QMenu;

namespace huffviz {

class ThemedPainter;

class Button : public QPushButton {
    Q_OBJECT

public:
    enum class Look { Framed, Primary, Link, Tab, Bare, Round };
    enum class Sign { None, First, Previous, Play, Pause, Next, Last, Sun, Moon };

    Button(const QString& text, const Appearance& appearance, Look look = Look::Framed);

    /// Like setText(), but "&" makes no shortcut. Use it for text that comes from the user.
    void setPlainText(const QString& text);
    /// Shows an icon instead of the text. Screen readers still read the text.
    void setSign(Sign sign);
    /// Replaces QPushButton::setMenu(), which runs a nested event loop in Qt 6.4.
    void setMenu(QMenu* menu);
    /// A click does not change this: the owner says how things stand. In a QButtonGroup, Tab would
    /// skip the buttons that are not checked.
    void showChecked(bool isChecked);
    /// Triggers `action`, and is enabled whenever it is.
    void setAction(QAction* action);
    /// Makes the button wide enough for each of `texts`, so that its width does not jump.
    void reserveWidthFor(const QStringList& texts);

    QSize sizeHint() const override;
    /// No minimum, so that a button that is set to expand can also shrink.
    QSize minimumSizeHint() const override { return {}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void nextCheckState() override {}

private:
    void popUpMenu();
    bool isFilled() const { return m_look == Look::Round || m_look == Look::Primary; }
    QColor textColour() const;
    void paintFace(const ThemedPainter& painter, const QRectF& area) const;

    const Appearance& m_appearance;
    Look m_look;
    Sign m_sign = Sign::None;
    QMenu* m_menu = nullptr;
    QStringList m_otherTexts;
};

/// A button that calls `act` while `owner` lives.
template <class Owner, class Act>
Button* makeButton(const QString& text, const Appearance& appearance, Owner* owner, Act act,
                   Button::Look look = Button::Look::Framed)
{
    auto* button = new Button(text, appearance, look);
    QObject::connect(button, &Button::clicked, owner, std::move(act));
    return button;
}

template <class Owner, class Act>
Button* makeLink(const QString& text, const Appearance& appearance, Owner* owner, Act act)
{
    return makeButton(text, appearance, owner, std::move(act), Button::Look::Link);
}

} // namespace huffviz
