// huffviz.com. A Windows shell neither waits for a window program nor gives it a console, and it
// prefers NAME.com to NAME.exe. So this console program runs huffviz.exe, and waits for it.
#include <windows.h>

#include <cstdio>
#include <string>

namespace {

std::wstring pathOfWindowProgram()
{
    constexpr DWORD longestPath = 32'768;
    std::wstring path(longestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), longestPath));
    return path.substr(0, path.rfind(L'.')) + L".exe";
}

/// Ends the process when this one is ended.
void tieToThisProcess(HANDLE process)
{
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

} // namespace

int main()
{
    constexpr DWORD badInput = 2;
    STARTUPINFOW start{.cb = sizeof start,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                       .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                       .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child{};
    std::wstring commandLine = GetCommandLineW();
    if (CreateProcessW(pathOfWindowProgram().c_str(), commandLine.data(), nullptr, nullptr, TRUE, 0,
                       nullptr, nullptr, &start, &child) == 0) {
        std::fputs("huffviz: Cannot start huffviz.exe. Keep it in one folder with huffviz.com.\n",
                   stderr);
        return badInput;
    }
    tieToThisProcess(child.hProcess);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD exitCode = badInput;
    GetExitCodeProcess(child.hProcess, &exitCode);
    return static_cast<int>(exitCode);
}
