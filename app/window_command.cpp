#include "app/commands.h"
#include "app/output.h"
#include "core/text/language.h"
#include "ui/main_window.h"
#include "ui/theme/style.h"

#include <QApplication>

#include <cstdlib>

namespace huffviz {
namespace {

// Qt aborts where it finds no display, and only Qt can tell whether one answers.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/,
                           const QString& /*message*/)
{
    if (type != QtFatalMsg) {
        return;
    }
    printError(Tr::tr("There is no display to open the window on. The commands need none:\n"
                      "  huffviz codes --text \"feed me more food\"\n"
                      "See huffviz --help for the others."));
    std::_Exit(BadInput);
}

} // namespace

ExitCode windowCommand(const Options& options, char** argv)
{
    // Bad input is named first, whether or not there is a display.
    const std::optional<Input> input = inputOf(options);

    int programNameOnly = 1;
    const QtMessageHandler usualHandler = qInstallMessageHandler(explainMissingDisplay);
    const QApplication application(programNameOnly, argv);
    qInstallMessageHandler(usualHandler);
    const EnglishPlurals plurals;
    installStyle();

    MainWindow window(input, options.rules);
    window.show();
    QApplication::exec();
    return Done;
}

} // namespace huffviz
