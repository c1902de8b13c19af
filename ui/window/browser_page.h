// Makes the window the whole of a web page: its title, address, files, fonts and full screen.
#pragma once

#include "core/platform/browser.h"

namespace huffviz {

class MainWindow;

/// Shows the window, with the work from before a reload, and then the link in the address.
void fillPage(platform::Browser& browser, MainWindow& window);

} // namespace huffviz
