#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/saving.h"
#include "core/huffman/given_code.h"
#include "core/platform/platform.h"
#include "core/text/language.h"
#include "ui/theme/style.h"

#include <QApplication>

using namespace huffviz;

namespace {

ExitCode runCommand(const Options& options, char** argv)
{
    int programNameOnly = 1;
    std::unique_ptr<QCoreApplication> application;
    if (options.draws()) {
        platform::prepareToDraw(platform::Display::None).wait();
        // Hide Qt's warnings about a missing desktop, which a command does not need.
        const QtMessageHandler usualHandler = qInstallMessageHandler(
            [](QtMsgType type, const QMessageLogContext&, const QString& message) {
                if (type == QtFatalMsg) {
                    printError(message);
                }
            });
        application = std::make_unique<QApplication>(programNameOnly, argv);
        installStyle();
        qInstallMessageHandler(usualHandler);
    } else {
        application = std::make_unique<QCoreApplication>(programNameOnly, argv);
    }
    const Translation translation;
    NewFile::awaitReadersOfPipes();
    return options.command(options);
}

ExitCode run(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("huffviz");
    QCoreApplication::setApplicationName("huffviz");
    QCoreApplication::setApplicationVersion(HUFFVIZ_VERSION);

    std::variant<Options, ExitCode> parsed = parseCommandLine(platform::startProcess(argc, argv));
    if (const auto* exitCode = std::get_if<ExitCode>(&parsed)) {
        return *exitCode;
    }
    auto& options = std::get<Options>(parsed);
    if (options.file && !options.takesAnyFile() && isLessonFile(pathOf(options))) {
        options.lesson = readLesson(pathOf(options));
        // The slide's radix is that of the bits and code words that go with it.
        if (options.command != nullptr && !options.hasOwnRules && !options.lesson->empty()) {
            options.rules.radix = rulesOf(options).first.radix;
        }
    }
    try {
        return options.command == nullptr ? windowCommand(options, argv)
                                          : runCommand(options, argv);
    } catch (const NoMatch& noMatch) {
        printJudgement(noMatch.judgement, noMatch.run.get(), options);
        printError(Tr::tr("No run of the algorithm gives this code."));
        return AnswerIsNo;
    } catch (const NoSuchCode& none) {
        if (options.json) {
            printJson({{"error", none.message()}, {"could_be_huffman", false}});
        }
        printError(none.message());
        return AnswerIsNo;
    } catch (const Ambiguity& ambiguity) {
        throw InputError(ambiguity.message() + u' ' + remedyFor(ambiguity, readingOf(options)));
    }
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
