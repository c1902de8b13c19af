#include "ui/theme/appearance.h"

#include <QGuiApplication>
#include <QSettings>

#include <cmath>

namespace huffviz {
namespace {

constexpr auto themeKey = "theme";

QStringList storedNames()
{
    return {"system", "light", "dark"};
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
    const qsizetype stored = storedNames().indexOf(QSettings().value(themeKey).toString());
    m_choice = stored < 0 ? Choice::System : static_cast<Choice>(stored);
    wear(1);
    qApp->installEventFilter(this);
}

void Appearance::choose(Choice choice)
{
    m_choice = choice;
    QSettings().setValue(themeKey, storedNames().at(static_cast<int>(choice)));
    wear(m_theme.scale);
}

void Appearance::fitWindow(QSize size)
{
    // In tenths, so that dragging the window's edge does not restyle it at every pixel.
    const qreal room = std::min(size.width() / 1440.0, size.height() / 860.0);
    const qreal scale = std::max(1.0, std::floor(room * 10) / 10);
    if (scale != m_theme.scale) {
        wear(scale);
    }
}

bool Appearance::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::ApplicationPaletteChange && watched == qApp) {
        wear(m_theme.scale);
    }
    return false;
}

void Appearance::wear(qreal scale)
{
    const bool isDark = m_choice == Choice::System ? systemIsDark() : m_choice == Choice::Dark;
    m_theme = isDark ? Theme::dark() : Theme::light();
    m_theme.scale = scale;
    emit changed();
}

} // namespace huffviz
