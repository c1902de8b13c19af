#include "core/platform/platform.h"

#include <QFile>
#include <unistd.h>

#include <csignal>

namespace huffviz::platform {

std::vector<std::string> startProcess(int argc, char** argv)
{
    return {argv + std::min(1, argc), argv + argc};
}

void leaveTerminal()
{
    // Otherwise, saving into a pipe that nobody reads would end the program and lose its lesson.
    std::signal(SIGPIPE, SIG_IGN);
}

std::unique_ptr<QIODevice> openStandardInput()
{
    auto file = std::make_unique<QFile>();
    std::ignore = file->open(stdin, QIODevice::ReadOnly);
    return file;
}

bool outputIsTerminal()
{
    return isatty(STDOUT_FILENO) != 0;
}

void writeOutput(std::string_view text)
{
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void writeError(std::string_view text)
{
    std::fwrite(text.data(), 1, text.size(), stderr);
}

} // namespace huffviz::platform
