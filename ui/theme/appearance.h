// The current theme of a window, at the scale that suits its size.
#pragma once

#include "ui/theme/text_cache.h"

#include <QObject>

#include <optional>

namespace huffviz {

class Appearance : public QObject {
    Q_OBJECT

public:
    enum class Choice { System, Light, Dark, HighContrast };
    struct Preferences {
        Choice choice = Choice::System;
        bool hasSafeColours = false;
        bool reducesMotion = false;
        bool hasLargerText = false;
    };

    /// As the user left it.
    Appearance();
    /// For an export or a projector, whose owner sets the theme.
    Appearance(const Theme& theme, TextCache::Medium medium);

    const Theme& theme() const { return m_theme; }
    TextCache& textCache() const { return m_textCache; }
    const Preferences& preferences() const { return m_preferences; }

    /// These are remembered for the next start.
    void prefer(const Preferences& preferences);
    void choose(Choice choice);
    void switchLightAndDark() { choose(m_theme.isDark ? Choice::Light : Choice::Dark); }
    /// `leastWidth` is what the content needs, in points.
    void fitWindow(QSize size, qreal leastWidth = 960);
    void setTheme(const Theme& theme);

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
    qreal fittingScale() const;
    void applyTheme();
    void followFetchedFonts();

    Preferences m_preferences;
    QSize m_room;
    qreal m_leastWidth = 960;

    Theme m_theme = Theme::light();
    mutable TextCache m_textCache;
};

} // namespace huffviz
