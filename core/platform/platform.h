// What differs between Windows, macOS and Linux. No other folder asks which one it runs on.
#pragma once

#include <QIODevice>
#include <QSize>

#include <future>
#include <memory>
#include <string>
#include <vector>

namespace huffviz::platform {

// The terminal: windows.cpp or unix.cpp.

/// Call first. Makes the standard streams carry bytes unchanged, and returns the arguments after
/// the program's name, in UTF-8.
std::vector<std::string> startProcess(int argc, char** argv);
/// Call when a window takes over from the terminal.
void leaveTerminal();

/// Not open if that failed.
std::unique_ptr<QIODevice> openStandardInput();
bool outputIsTerminal();
/// `text` is UTF-8.
void writeOutput(std::string_view text);
/// On Windows, a program that was started by a double click shows it in a message box.
void writeError(std::string_view text);

// The desktop: desktop.cpp.

enum class Display { Window, None };

/// Call before a QApplication is made. The result is ready once fonts can be used.
std::future<void> prepareToDraw(Display display);

/// How much smaller than the screen's free area a window must be, to be seen whole.
QSize marginAroundWindow(const QString& qtPlatform);

/// Whether a window's pixels stay at one place in memory from before it is shown.
bool keepsWindowBuffer(const QString& qtPlatform);

/// The key that adds a slide.
QKeyCombination addSlideKey();

/// The system's words for an error, with no full stop at their end.
QString errorPhrase(const QString& systemMessage);

} // namespace huffviz::platform
