// Results go to standard output, notes and errors to standard error; all in UTF-8.
#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

namespace huffviz {

void print(std::string_view text);
void printLine(const QString& line = {});
/// Lines the cells up. `alignments` has an 'l' or an 'r' for each column.
void printColumns(const std::vector<QStringList>& rows, std::string_view alignments);

/// The symbol, or its name if it is invisible.
QString symbolInColumn(const QString& symbol);

void printNote(const QString& note);
void printError(const QString& error);

/// Call where `path` is to be written. If that is standard output, the file has it alone, and what
/// is printed goes to standard error. Throws InputError if it is a terminal, or JSON needs it too.
void makeWayFor(const QString& path, bool printsJson);

/// Throws InputError where writing `output` would replace `input`.
void keepApart(const QString& input, const QString& output);
/// For a sentence: the path, or "standard output".
QString nameOfOutput(const QString& path);

/// Throws where any of the output could not be written.
void finishOutput();

} // namespace huffviz
