// Joins Qt's clipboard to the system's, which a page may touch only when the user asks.
#pragma once

#include "core/platform/browser.h"

namespace huffviz {

class BrowserClipboard : public QObject {
    Q_OBJECT

public:
    BrowserClipboard(platform::Browser& browser, QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void copy();
    void paste(const QString& text);

    platform::Browser& m_browser;
    bool m_isPasting = false;
    /// What the menu's Paste is to do once the text is there.
    std::function<void()> m_whenPasted;
};

} // namespace huffviz
