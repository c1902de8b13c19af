#include "app/output.h"

#include "core/platform/platform.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <cstdio>
#include <stdexcept>

namespace huffviz {

void print(std::string_view text)
{
    platform::writeOutput(text);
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

void finishOutput()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw std::runtime_error(Tr::tr("The output could not be written: %1.")
                                     .arg(platform::errorPhrase(qt_error_string()))
                                     .toStdString());
    }
}

} // namespace huffviz
