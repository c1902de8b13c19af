// Each system's choices are compiled on all of them, so that a mistake shows on any.
#include "core/platform/fontconfig.h"
#include "core/platform/platform.h"

namespace huffviz::platform {
namespace {

enum class System { Windows, MacOs, Unix };

#if defined(Q_OS_WIN)
constexpr System thisSystem = System::Windows;
#elif defined(Q_OS_MACOS)
constexpr System thisSystem = System::MacOs;
#else
constexpr System thisSystem = System::Unix;
#endif

void chooseQtPlatform(Display display)
{
    constexpr auto variable = "QT_QPA_PLATFORM";
    if (thisSystem != System::Windows) {
        if (display == Display::None) {
            qputenv(variable, "offscreen");
        }
    } else if (display == Display::None || qEnvironmentVariableIsEmpty(variable)) {
        // "offscreen" finds no fonts on Windows. FreeType draws text as on other systems, and can
        // draw the emoji that the package carries. With darkmode, the palette is the system's.
        qputenv(variable, "windows:fontengine=freetype:darkmode=2");
    }
}

} // namespace

std::future<void> prepareToDraw(Display display)
{
    chooseQtPlatform(display);
    return thisSystem == System::Unix ? startFontconfig()
                                      : std::async(std::launch::deferred, [] {});
}

QSize marginAroundWindow(const QString& qtPlatform)
{
    // The real size of the frame is known only once the window is shown.
    constexpr QSize frame(16, 48);
    // Wayland does not tell a program where the desktop's panels are, so room is left for them.
    constexpr QSize panels(80, 64);
    return qtPlatform.startsWith("wayland") ? frame + panels : frame;
}

bool keepsWindowBuffer(const QString& qtPlatform)
{
    return qtPlatform == "xcb";
}

QKeyCombination addSlideKey()
{
    // On a Mac, Qt's CTRL is the Command key, and Command+M minimizes. META is the Control key.
    return (thisSystem == System::MacOs ? Qt::META : Qt::CTRL) | Qt::Key_M;
}

QString errorPhrase(const QString& systemMessage)
{
    const QString phrase = systemMessage.trimmed();
    return phrase.endsWith(u'.') ? phrase.chopped(1) : phrase;
}

} // namespace huffviz::platform
