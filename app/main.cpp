#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"
#include "core/text/language.h"

using namespace huffviz;

namespace {

ExitCode run(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("huffviz");
    QCoreApplication::setApplicationName("huffviz");
    QCoreApplication::setApplicationVersion(HUFFVIZ_VERSION);

    const std::variant<Options, ExitCode> parsed = parseCommandLine(argc, argv);
    if (const auto* exitCode = std::get_if<ExitCode>(&parsed)) {
        return *exitCode;
    }
    const auto& options = std::get<Options>(parsed);
    if (options.command == nullptr) {
        return windowCommand(options, argv);
    }
    int programNameOnly = 1;
    const QCoreApplication application(programNameOnly, argv);
    const EnglishPlurals plurals;
    return options.command(options);
}

} // namespace

int main(int argc, char** argv)
{
    try {
        const ExitCode exitCode = run(argc, argv);
        finishOutput();
        return exitCode;
    } catch (const std::bad_alloc&) {
        printError(Tr::tr("There is not enough memory for this input."));
    } catch (const std::exception& error) {
        printError(QString::fromUtf8(error.what()));
    }
    return BadInput;
}
