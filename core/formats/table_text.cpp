#include "core/formats/table_text.h"

#include "core/input/tables/cells.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

QString escapeOf(QChar c)
{
    return "\\u" + QString::number(c.unicode(), 16).rightJustified(4, u'0');
}

QString weightCell(const Run& run, SymbolId symbol)
{
    return run.isGiven() ? QString()
                         : exactWeight(run.alphabet().symbols[symbol].weight, run.alphabet().scale);
}

} // namespace

/// What a reader could take for something else has its first character written as an escape.
QString spreadsheetCell(const QString& symbol)
{
    if (symbol == u'\n' || symbol == u'\t') {
        return symbol == u'\n' ? "\\n" : "\\t";
    }
    static const QRegularExpression plain(
        R"(^(?:[^\p{C}\p{Z}]\p{M}*| |[\p{L}\p{N}\p{M}\p{So}\p{Sk}\x{200D}]+)\z)");
    const bool isPlain = symbol.contains(plain) && characterNamed(symbol).isEmpty() &&
                         !isTotalWord(symbol) && symbol != u'\\';
    QString cell;
    for (const QChar c : symbol) {
        const bool isOdd =
            c == u'\\' || c.category() == QChar::Other_Control || (c.isSpace() && c != u' ');
        const bool isFirst = cell.isEmpty() || (c.isLowSurrogate() && cell.size() == 6);
        cell += !isPlain && (isFirst || isOdd) ? escapeOf(c) : QString(c);
    }
    if (QStringView(u"=+-@＝＋－＠").contains(cell.front())) {
        cell = u'\'' + cell + u'\'';
    }
    return cell.contains(QRegularExpression("[\", ;]")) || cell == u'\''
               ? u'"' + cell.replace("\"", "\"\"") + u'"'
               : cell;
}

QString csvOf(const Run& run)
{
    // The byte-order mark tells a spreadsheet that this is UTF-8.
    QString text = QChar(QChar::ByteOrderMark) + QString(ownCsvHeadings) + "\r\n";
    for (SymbolId id = 0; id < run.alphabet().size(); ++id) {
        const Symbol& symbol = run.alphabet().symbols[id];
        text +=
            QStringList{spreadsheetCell(symbol.text), weightCell(run, id), run.codeWord(id)}.join(
                u',') +
            "\r\n";
    }
    return text;
}

QString markdownOf(const Run& run)
{
    static const QRegularExpression mark("([!-/:-@[-`{-~])");
    QString text = QString("| %1 | %2 | %3 |\n| --- | ---: | --- |\n")
                       .arg(Tr::tr("Symbol"), Tr::tr("Weight"), Tr::tr("Code"));
    for (SymbolId id = 0; id < run.alphabet().size(); ++id) {
        const Symbol& symbol = run.alphabet().symbols[id];
        const QString name = symbolName(symbol.text);
        text += QString("| %1 | %2 | `%3` |\n")
                    .arg(name.isEmpty() ? symbolSign(symbol.text).replace(mark, "\\\\1") : name,
                         weightCell(run, id), run.codeWord(id));
    }
    return text;
}

} // namespace huffviz
