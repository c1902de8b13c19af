// Each system's choices are compiled on all of them, so that a mistake shows on any.
#include "core/platform/platform.h"
#include "core/platform/system.h"

#include <QFileInfo>
#if QT_CONFIG(library)
#include <QLibrary>
#endif

namespace huffviz::platform {
namespace {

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
void useBundledConfiguration()
{
    const QString program = QFileInfo("/proc/self/exe").symLinkTarget();
    const QString file = QFileInfo(program).path() + "/lib/huffviz-fonts.conf";
    if (qEnvironmentVariableIsEmpty("FONTCONFIG_FILE") && QFile::exists(file)) {
        qputenv("FONTCONFIG_FILE", QFile::encodeName(file));
    }
}

/// Qt spends time on each font that fontconfig lists, and a third of them are in styles that we
/// never draw with. Qt can make italics from an upright font itself.
QByteArray rulesAgainstUnusedStyles()
{
    QByteArray patterns;
    const auto reject = [&](const QByteArray& property, const QByteArray& type,
                            const QByteArrayList& values) {
        for (const QByteArray& value : values) {
            patterns += "<pattern><patelt name='" + property + "'><" + type + '>' + value + "</" +
                        type + "></patelt></pattern>";
        }
    };
    reject("slant", "const", {"italic", "oblique"});
    reject("weight", "const", {"thin", "extralight", "light", "extrabold", "black"});
    reject("fontformat", "string", {"Type 1", "PCF"});
    return "<fontconfig><selectfont><rejectfont>" + patterns +
           "</rejectfont></selectfont></fontconfig>";
}

/// Qt loads fontconfig anyway, so we look its functions up instead of linking it.
template <class Function>
Function* fontconfigFunction([[maybe_unused]] const char* name)
{
#if QT_CONFIG(library)
    return reinterpret_cast<Function*>(QLibrary::resolve("fontconfig", 1, name));
#else
    return nullptr;
#endif
}

/// fontconfig finds the fonts on Linux, which is the longest part of the start. So it is set up on
/// another thread, while Qt connects to the display. Without fontconfig, this does nothing.
std::future<void> startFontconfig()
{
    useBundledConfiguration();
    // Looked up here, because Qt takes the first thread that calls it for the main one.
    auto* load = fontconfigFunction<void*()>("FcInitLoadConfig");
    auto* add = fontconfigFunction<int(void*, const char*, int)>("FcConfigParseAndLoadFromMemory");
    auto* use = fontconfigFunction<int(void*)>("FcConfigSetCurrent");
    return std::async(std::launch::async, [=, rules = rulesAgainstUnusedStyles()] {
        if (load == nullptr || add == nullptr || use == nullptr) {
            return;
        }
        if (void* configuration = load()) {
            add(configuration, rules.constData(), 1);
            use(configuration);
        }
    });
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
