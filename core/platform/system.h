// The system that the program is built for.
#pragma once

#include <QtGlobal>

namespace huffviz::platform {

enum class System { Windows, MacOs, Unix, Web };

#if defined(Q_OS_WIN)
constexpr System thisSystem = System::Windows;
#elif defined(Q_OS_MACOS)
constexpr System thisSystem = System::MacOs;
#elif defined(Q_OS_WASM)
constexpr System thisSystem = System::Web;
#else
constexpr System thisSystem = System::Unix;
#endif

/// A browser gives us one thread, so all work must be short, and it has less memory to spare.
template <class Number>
constexpr Number limitHere(Number onDesktop, Number inBrowser)
{
    return thisSystem == System::Web ? inBrowser : onDesktop;
}

} // namespace huffviz::platform
