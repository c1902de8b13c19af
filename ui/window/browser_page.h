// Makes the window the whole of a web page: its title, address, files, fonts and full screen.
#pragma once

#include "core/platform/browser.h"

namespace huffviz {

class MainWindow;

/// Shows the window, with the link in the address or else the work from before a reload.
void fillPage(platform::Browser& browser, MainWindow& window);

} // namespace huffviz
