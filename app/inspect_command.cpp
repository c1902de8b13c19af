#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/files/file_table.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QFileInfo>

namespace huffviz {
namespace {

/// A table at a time, because there may be a million.
void printTablesAsJson(QIODevice& file, const Inspection& found)
{
    print(R"({"format":)" + Json(found.format).dump() + R"(,"tables":[)");
    for (const TablePlace& table : found.tables) {
        Json symbols = Json::array();
        for (const FileSymbol& symbol : symbolsOf(file, found, table)) {
            symbols.push_back({{"value", symbol.value},
                               {"code", symbol.word},
                               {"meaning", meaningOf(table.kind, symbol.value).name}});
        }
        print(&table == found.tables.data() ? "" : ",");
        print(Json{{"name", nameOf(found, table)}, {"symbols", std::move(symbols)}}.dump());
    }
    const Json notes(found.notes);
    print(R"(],"notes":)" + notes.dump());
    print(found.isCut ? R"(,"error":)" + notes.front().dump() + "}\n" : "}\n");
}

QString countSentence(const Inspection& found)
{
    const auto count = static_cast<int>(found.tables.size());
    const bool hasFixed = std::ranges::any_of(found.tables, &TablePlace::isFixed);
    const QString sentence =
        found.isCut || !found.isAllUnpacked
            ? Tr::tr("%2 Huffman table(s) could be read from this %1 file.", nullptr, count)
        : hasFixed ? Tr::tr("This %1 file uses %2 Huffman table(s).", nullptr, count)
                   : Tr::tr("This %1 file has %2 Huffman table(s).", nullptr, count);
    return sentence.arg(found.formatName(), formatCount(count)) +
           (hasFixed ? u' ' + Tr::tr("Those of a fixed block are part of DEFLATE, and not in the "
                                     "file.")
                     : QString());
}

void printTables(QIODevice& file, const Inspection& found)
{
    for (const TablePlace& table : found.tables) {
        const std::vector<FileSymbol> symbols = symbolsOf(file, found, table);
        // An entry's name comes from the file, so its control characters must not reach the
        // terminal.
        printLine(Tr::tr("%1: %2").arg(symbolSign(nameOf(found, table)).replace(u'␣', u' '),
                                       symbolsPhrase(std::ssize(symbols))));
        std::vector<QStringList> rows;
        rows.reserve(symbols.size());
        for (const FileSymbol& symbol : symbols) {
            rows.push_back({"", QString::number(symbol.value),
                            meaningOf(table.kind, symbol.value).name,
                            QString::fromStdString(symbol.word)});
        }
        printColumns(rows, "lrll");
        printLine();
    }
    printLine(countSentence(found));
}

} // namespace

ExitCode inspectCommand(const Options& options)
{
    const QString path = pathOf(options);
    const std::unique_ptr<QIODevice> file = openToInspect(path);
    const Inspection found =
        inspect(*file, path == "-" ? Tr::tr("standard input") : QFileInfo(path).fileName());
    if (options.json) {
        printTablesAsJson(*file, found);
    } else {
        printTables(*file, found);
    }
    for (const QString& note : found.notes.mid(found.isCut ? 1 : 0)) {
        printNote(note);
    }
    if (found.isCut) {
        printError(found.notes.front());
    }
    return found.isCut ? BadInput : Done;
}

} // namespace huffviz
