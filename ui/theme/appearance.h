// The theme that a window wears now: light or dark, at the scale that suits its size.
#pragma once

#include "ui/theme/lettering.h"

#include <QObject>

namespace huffviz {

class Appearance : public QObject {
    Q_OBJECT

public:
    enum class Choice { System, Light, Dark };

    Appearance();
    /// For an export: it never changes.
    Appearance(const Theme& theme, Lettering::Medium medium) : m_theme(theme), m_lettering(medium)
    {
    }

    const Theme& theme() const { return m_theme; }
    Lettering& lettering() const { return m_lettering; }
    Choice choice() const { return m_choice; }

    /// Remembered for the next start.
    void choose(Choice choice);
    void fitWindow(QSize size);

    /// Calls `restyle` with the theme now, and at every change while `owner` lives.
    template <class Restyle>
    void follow(QObject* owner, Restyle restyle) const
    {
        connect(this, &Appearance::changed, owner, [this, restyle] { restyle(m_theme); });
        restyle(m_theme);
    }

signals:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void wear(qreal scale);

    Choice m_choice = Choice::System;
    Theme m_theme = Theme::light();
    mutable Lettering m_lettering;
};

} // namespace huffviz
