// Each system's choices are compiled on all of them, so that a mistake shows on any.
#include "core/platform/platform.h"

#include <QFileInfo>
#include <QLibrary>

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

/// The portable archive has a fontconfig of its own, which may not understand the system's files.
void useBundledFontConfiguration()
{
    const QString program = QFileInfo("/proc/self/exe").symLinkTarget();
    const QString file = QFileInfo(program).path() + "/lib/huffviz-fonts.conf";
    if (qEnvironmentVariableIsEmpty("FONTCONFIG_FILE") && QFile::exists(file)) {
        qputenv("FONTCONFIG_FILE", QFile::encodeName(file));
    }
}

} // namespace

std::future<void> prepareToDraw(Display display)
{
    chooseQtPlatform(display);
    QFunctionPointer startFontconfig = nullptr;
    if (thisSystem == System::Unix) {
        useBundledFontConfiguration();
        // Resolved here, because Qt takes the first thread that calls it for the main one.
        startFontconfig = QLibrary::resolve("fontconfig", 1, "FcInit");
    }
    // fontconfig can read its files while Qt connects to the display.
    return std::async(std::launch::async, [startFontconfig] {
        if (startFontconfig != nullptr) {
            reinterpret_cast<int (*)()>(startFontconfig)();
        }
    });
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
