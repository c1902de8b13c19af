#include "core/platform/fontconfig.h"

#include <QFileInfo>
#include <QLibrary>

namespace huffviz::platform {
namespace {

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
Function* fontconfigFunction(const char* name)
{
    return reinterpret_cast<Function*>(QLibrary::resolve("fontconfig", 1, name));
}

} // namespace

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

} // namespace huffviz::platform
