#include "core/formats/report.h"

#include "core/formats/table_text.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace huffviz {
namespace {

QString htmlCell(const QString& content, ReportTable::Kind kind)
{
    using enum ReportTable::Kind;
    static const QRegularExpression plainNumber(R"(^\d{1,15}(\.\d{1,9})?$)");
    if (kind == Number && content.contains(plainNumber)) {
        return R"(<td align="right">)" + content + "</td>";
    }
    const QString name = kind == Symbol ? symbolName(content) : QString();
    const QString text = !name.isEmpty() ? name : kind == Symbol ? symbolSign(content) : content;
    // Excel, LibreOffice and Google Sheets each have their own way to say that a cell is text.
    const QString forSheets =
        QJsonDocument(QJsonObject{{"1", 2}, {"2", text}}).toJson(QJsonDocument::Compact);
    return QString(
               R"(<td align="%1" style="mso-number-format:'\@'%2" sdnum="1033;0;@" data-sheets-value="%3">%4</td>)")
        .arg(kind == Number ? "right" : "left",
             kind == Word || kind == Symbol ? ";font-family:Consolas,Menlo,monospace" : "",
             forSheets.toHtmlEscaped(), text.toHtmlEscaped());
}

QString htmlTable(const ReportTable& table)
{
    QString html =
        R"(<table border="1" cellspacing="0" cellpadding="4" style="border-collapse:collapse">)"
        "\n<tr>";
    for (const ReportTable::Column& column : table.columns) {
        html += "<th>" + column.heading.toHtmlEscaped() + "</th>";
    }
    html += "</tr>\n";
    for (const QStringList& row : table.rows) {
        html += "<tr>";
        for (qsizetype column = 0; column < row.size(); ++column) {
            html += htmlCell(row[column], table.columns[column].kind);
        }
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

QString htmlPage(const QString& head, const QString& body)
{
    return "<!DOCTYPE html>\n<html>\n<head>\n"
           R"(<meta http-equiv="Content-Type" content="text/html; charset=utf-8">)"
           "\n" +
           head + "</head>\n<body>\n" + body + "</body>\n</html>\n";
}

QString reportTitle()
{
    return Tr::tr("Huffman coding: a worked solution");
}

QString numbered(const ReportSection& section, const std::vector<ReportSection>& sections)
{
    return QString::number(&section - sections.data() + 1) + ". " + section.title;
}

} // namespace

QString htmlOf(const std::vector<ReportSection>& sections, const QByteArray& treePng, int treeWidth)
{
    constexpr int pageWidth = 640;
    constexpr auto style = R"(<meta name="viewport" content="width=device-width">
<style>
body { font-family: sans-serif; line-height: 1.45; color: #1d2433; background: #fff; max-width: 48em; margin: 2em auto; padding: 0 1em; }
h2 { font-size: 1.15em; margin-top: 1.6em; break-after: avoid; }
table, th, td { border: 1px solid #c5cbd8; }
th, td { padding: 0.2em 0.7em; }
th { background: #f1f3f7; }
img { max-width: 100%; }
</style>
)";
    QString body = "<h1>" + reportTitle().toHtmlEscaped() + "</h1>\n";
    for (const ReportSection& section : sections) {
        body += "<h2>" + numbered(section, sections).toHtmlEscaped() + "</h2>\n";
        for (const QString& paragraph : section.paragraphs) {
            body += "<p>" + paragraph.toHtmlEscaped() + "</p>\n";
        }
        if (section.table) {
            body += htmlTable(*section.table);
        }
        if (section.hasTree) {
            body += QString(R"(<p><img width="%1" alt="%2" src="data:image/png;base64,%3"></p>)"
                            "\n")
                        .arg(QString::number(std::min(pageWidth, treeWidth)),
                             Tr::tr("The finished tree. The code table below lists its paths.")
                                 .toHtmlEscaped(),
                             treePng.toBase64());
        }
    }
    return htmlPage("<title>" + reportTitle().toHtmlEscaped() + "</title>\n" + style, body);
}

QString htmlOf(const ReportTable& table)
{
    return htmlPage({}, htmlTable(table));
}

QString plainTextOf(const std::vector<ReportSection>& sections)
{
    QString text = reportTitle() + u'\n';
    for (const ReportSection& section : sections) {
        text += u'\n' +
                (QStringList{numbered(section, sections)} + section.paragraphs).join(u'\n') + u'\n';
        if (section.table) {
            text += plainTextOf(*section.table);
        }
    }
    return text;
}

QString plainTextOf(const ReportTable& table)
{
    QStringList headings;
    for (const ReportTable::Column& column : table.columns) {
        headings << column.heading;
    }
    QString text = headings.join(u'\t') + u'\n';
    for (QStringList row : table.rows) {
        if (table.columns.front().kind == ReportTable::Kind::Symbol) {
            row.front() = spreadsheetCell(row.front());
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

} // namespace huffviz
