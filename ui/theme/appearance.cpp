#include "ui/theme/appearance.h"

#include "core/platform/browser.h"

#include <QGuiApplication>
#include <QSettings>

#include <cmath>

namespace huffviz {
namespace {

constexpr auto themeKey = "theme";
constexpr std::array<std::pair<const char*, bool Appearance::Preferences::*>, 3> switchKeys{{
    {"safeColours", &Appearance::Preferences::hasSafeColours},
    {"reducedMotion", &Appearance::Preferences::reducesMotion},
    {"largerText", &Appearance::Preferences::hasLargerText},
}};

QStringList storedNames()
{
    return {"system", "light", "dark", "high-contrast"};
}

// We set palettes on our windows only, so the application's own is still the system's.
bool systemIsDark()
{
    const QPalette palette = QGuiApplication::palette();
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

} // namespace

Appearance::Appearance()
{
    const QSettings settings;
    const qsizetype stored = storedNames().indexOf(settings.value(themeKey).toString());
    m_preferences.choice = stored < 0 ? Choice::System : static_cast<Choice>(stored);
    for (const auto& [key, member] : switchKeys) {
        m_preferences.*member = settings.value(key).toBool();
    }
    applyTheme();
    qApp->installEventFilter(this);
    followFetchedFonts();
}

Appearance::Appearance(const Theme& theme, TextCache::Medium medium)
    : m_theme(theme), m_textCache(medium)
{
    followFetchedFonts();
}

void Appearance::followFetchedFonts()
{
    if (platform::browser() == nullptr) {
        return;
    }
    // Queued, because Qt says it while its list of fonts is locked.
    connect(
        qApp, &QGuiApplication::fontDatabaseChanged, this,
        [this] {
            m_textCache.clear();
            emit changed();
        },
        Qt::QueuedConnection);
}

void Appearance::prefer(const Preferences& preferences)
{
    m_preferences = preferences;
    QSettings settings;
    settings.setValue(themeKey, storedNames().at(static_cast<int>(preferences.choice)));
    for (const auto& [key, member] : switchKeys) {
        settings.setValue(key, preferences.*member);
    }
    applyTheme();
}

void Appearance::choose(Choice choice)
{
    Preferences preferences = m_preferences;
    preferences.choice = choice;
    prefer(preferences);
}

void Appearance::fitWindow(QSize size, qreal leastWidth)
{
    m_leastWidth = leastWidth;
    m_room = size;
    if (fittingScale() != m_theme.scale) {
        applyTheme();
    }
}

void Appearance::setTheme(const Theme& theme)
{
    m_theme = theme;
    emit changed();
}

bool Appearance::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::ApplicationPaletteChange && watched == qApp) {
        applyTheme();
    }
    return false;
}

qreal Appearance::fittingScale() const
{

    // Larger text is as large as the panels allow. In tenths, so that dragging the window's edge
    // does not restyle it at every pixel.
    const auto fit = [this](QSizeF size, qreal parts) {
        return std::floor(parts * std::min(m_room.width() / size.width(),
                                           m_room.height() / size.height())) /
               parts;
    };
    const QSizeF smallest(m_leastWidth, 600);
    // A small laptop with a lesson's panel, or at 200%, has too little room even for the usual
    // size.
    const qreal least = m_room.isEmpty() ? 1 : std::clamp(fit(smallest, 20), 0.75, 1.0);
    return std::max(least, fit(m_preferences.hasLargerText ? smallest : QSizeF(1440, 860), 10));
}

void Appearance::applyTheme()
{
    const Choice choice = m_preferences.choice;
    const bool isDark = choice == Choice::System ? systemIsDark() : choice == Choice::Dark;
    Theme theme = choice == Choice::HighContrast ? Theme::highContrast()
                  : isDark                       ? Theme::dark()
                                                 : Theme::light();
    theme.hasSafeColours = m_preferences.hasSafeColours;
    theme.reducesMotion = m_preferences.reducesMotion;
    theme.scale = fittingScale();
    setTheme(theme);
}

} // namespace huffviz
