// The program in a browser: the window, and none of the commands.
#include "core/input/limits.h"
#include "core/platform/web/page_browser.h"
#include "core/text/language.h"
#include "ui/scene/media/screen_reader.h"
#include "ui/theme/style.h"
#include "ui/window/browser_page.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLoggingCategory>

using namespace huffviz;

// The browser runs the event loop after this has returned, so all that it makes lives on.
int main(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("huffviz");
    QCoreApplication::setApplicationName("huffviz");
    QCoreApplication::setApplicationVersion(HUFFVIZ_VERSION);
    // Qt would report each font that it tries in vain, until the right one has been fetched.
    QLoggingCategory::setFilterRules("qt.text.font.db=false");
    static int argumentCount = argc;
    static const QApplication application(argumentCount, argv);
    static const Translation translation;
    static const std::unique_ptr<platform::Browser> browser =
        platform::connectToPage(limits::fileBytes);
    installStyle();
    installScreenReaderSupport();
    static MainWindow window;
    fillPage(*browser, window);
    return 0;
}
