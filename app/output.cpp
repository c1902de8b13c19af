#include "app/output.h"

#include "core/input/input_error.h"
#include "core/platform/files.h"
#include "core/platform/platform.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <cstdio>
#include <optional>
#include <stdexcept>

namespace huffviz {
namespace {

/// What was printed while a file has standard output. It is written in one piece, because on
/// Windows each piece may be a message box.
std::optional<std::string>& divertedText()
{
    static std::optional<std::string> text;
    return text;
}

} // namespace

void print(std::string_view text)
{
    if (std::optional<std::string>& diverted = divertedText()) {
        *diverted += text;
    } else {
        platform::writeOutput(text);
    }
}

void printLine(const QString& line)
{
    print(line.toStdString());
    print("\n");
}

void printColumns(const std::vector<QStringList>& rows, std::string_view alignments)
{
    std::vector<qsizetype> widths(alignments.size());
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], terminalWidth(row[column]));
        }
    }
    for (const QStringList& row : rows) {
        qsizetype filled = row.size();
        while (filled > 0 && row[filled - 1].isEmpty()) {
            --filled;
        }
        QString line;
        for (qsizetype column = 0; column < filled; ++column) {
            const QString padding(widths[column] - terminalWidth(row[column]), u' ');
            const bool isLast = column == filled - 1;
            line += alignments[column] == 'r' ? padding + row[column]
                                              : row[column] + (isLast ? QString() : padding);
            line += isLast ? "" : "  ";
        }
        printLine(line);
    }
}

QString symbolInColumn(const QString& symbol)
{
    const QString name = symbolName(symbol);
    return !name.isEmpty()       ? name
           : symbolNamed(symbol) ? quoted(symbol)
                                 : isolated(symbolSign(symbol));
}

void printNote(const QString& note)
{
    printError(Tr::tr("Note: %1").arg(note));
}

void printError(const QString& error)
{
    std::fflush(stdout); // So that a terminal shows the two streams in order.
    platform::writeError(QString("huffviz: %1\n").arg(error).toStdString());
}

void makeWayFor(const QString& path, bool printsJson)
{
    if (!platform::isStandardOutput(path)) {
        return;
    }
    if (divertedText()) {
        throw InputError(Tr::tr("Standard output can stand for only one file."));
    }
    if (printsJson) {
        throw InputError(Tr::tr("The file and the JSON cannot both go to standard output. Give the "
                                "file a name, or leave out --json."));
    }
    if (platform::outputIsTerminal()) {
        throw InputError(Tr::tr("The file is not text, and standard output is a terminal. Send it "
                                "on with > or |, or give the file a name."));
    }
    divertedText().emplace();
}

void keepApart(const QString& input, const QString& output)
{
    if (input != "-" && platform::kindOf(input) == platform::FileKind::Regular &&
        (output == "-" ? platform::isStandardOutput(input) : platform::isSameFile(input, output))) {
        throw InputError(Tr::tr("The output would replace the input. Give it another name."));
    }
}

QString nameOfOutput(const QString& path)
{
    return path == "-" ? Tr::tr("standard output") : path;
}

void finishOutput()
{
    if (const std::optional<std::string>& diverted = divertedText()) {
        platform::writeError(*diverted);
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw std::runtime_error(Tr::tr("The output could not be written: %1.")
                                     .arg(platform::errorPhrase(qt_error_string()))
                                     .toStdString());
    }
}

} // namespace huffviz
