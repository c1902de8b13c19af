#include "core/platform/browser.h"

#include <QStandardPaths>

#include <array>

namespace huffviz::platform {
namespace {

Browser*& theBrowser()
{
    static Browser* current = nullptr;
    return current;
}

/// The letters F, E, V, S, L and H open our menus, and D goes to the address bar.
constexpr std::array<std::pair<QKeyCombination, Qt::Key>, 15> keptKeys{{
    {Qt::CTRL | Qt::Key_1, Qt::Key_1},
    {Qt::CTRL | Qt::Key_2, Qt::Key_2},
    {Qt::CTRL | Qt::Key_3, Qt::Key_3},
    {Qt::CTRL | Qt::Key_4, Qt::Key_4},
    {Qt::CTRL | Qt::Key_5, Qt::Key_5},
    {Qt::CTRL | Qt::Key_L, Qt::Key_I},
    {Qt::CTRL | Qt::Key_M, Qt::Key_M},
    {Qt::CTRL | Qt::Key_T, Qt::Key_T},
    {Qt::CTRL | Qt::Key_W, Qt::Key_W},
    {Qt::CTRL | Qt::Key_PageDown, Qt::Key_N},
    {Qt::CTRL | Qt::Key_PageUp, Qt::Key_P},
    {Qt::CTRL | Qt::SHIFT | Qt::Key_C, Qt::Key_C},
    {Qt::CTRL | Qt::SHIFT | Qt::Key_M, Qt::Key_R},
    {Qt::CTRL | Qt::SHIFT | Qt::Key_O, Qt::Key_O},
    {Qt::CTRL | Qt::SHIFT | Qt::Key_S, Qt::Key_A},
}};

} // namespace

Browser::Browser()
{
    theBrowser() = this;
}

Browser::~Browser()
{
    theBrowser() = nullptr;
}

QString Browser::pathOfDownload(QString name) const
{
    return m_downloads.filePath(name.replace(u'/', u'_').replace(u'\\', u'_'));
}

void Browser::fileWritten(const QString& path)
{
    if (!path.startsWith(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))) {
        download(path);
    }
}

std::optional<QKeyCombination> Browser::keyInPlaceOf(QKeyCombination usual) const
{
    for (const auto& [kept, other] : keptKeys) {
        if (kept == usual) {
            // On a Mac, Alt types characters. META is its Control key.
            return (isOnMac() ? Qt::META : Qt::ALT) | other;
        }
    }
    return std::nullopt;
}

Browser* browser()
{
    return theBrowser();
}

QKeyCombination keyFor(QKeyCombination usual)
{
    return browser() == nullptr ? usual : browser()->keyInPlaceOf(usual).value_or(usual);
}

} // namespace huffviz::platform
