// The flags that say how a table is to be read.
#include "app/options.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

/// `list` is like "1,4-6".
void addLines(const Argument& list, bool areRead, Reading& reading)
{
    static const QRegularExpression range(R"(^\s*([1-9]\d{0,5})(?:-([1-9]\d{0,5}))?\s*$)");
    for (const QString& part : list ? textOf(list).split(u',') : QStringList()) {
        const QRegularExpressionMatch match = range.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.hasCaptured(2) ? match.captured(2).toInt() : first;
        if (!match.hasMatch() || last < first) {
            throw InputError(
                Tr::tr("%1 is not a list of lines such as 1,4-6.").arg(quoted(textOf(list))));
        }
        for (int line = first; line <= last; ++line) {
            reading.rows[{line}] = areRead;
        }
    }
}

QString linesIn(const Reading& reading, bool areRead)
{
    QStringList lines;
    for (const auto& [place, isRead] : reading.rows) {
        if (isRead == areRead) {
            lines << QString::number(place.number);
        }
    }
    return lines.join(u',');
}

QStringList flagsOf(const Reading& reading)
{
    static const QRegularExpression plain(R"(^[\w,.-]+$)");
    // A column without a heading is given by its number alone.
    const QRegularExpression unnamed(u'^' + Tr::tr("column %1").arg(R"((?=\d+$))"));
    QStringList flags;
    for (const auto& [flag, value] :
         {std::pair{"--separator", QString::fromStdString(nameIn(names::cuts(), reading.cut))},
          {"--shape", QString::fromStdString(nameIn(names::shapes(), reading.shape))},
          {"--column", QString(reading.column).remove(unnamed)},
          {"--decimal", QString::fromStdString(nameIn(names::decimalMarks(), reading.decimalMark))},
          {"--first-line", QString::fromStdString(nameIn(names::firstLines(), reading.firstLine))},
          {"--keep-lines", linesIn(reading, true)},
          {"--skip-lines", linesIn(reading, false)}}) {
        if (!value.isEmpty()) {
            flags << QString(value.contains(plain) ? "%1 %2" : "%1 \"%2\"").arg(flag, value);
        }
    }
    return flags;
}

} // namespace

Reading readingOf(const Options& options)
{
    Reading reading = options.reading;
    reading.encoding = textOf(options.encoding);
    reading.column = textOf(options.column);
    reading.symbolColumn = textOf(options.symbolColumn);
    addLines(options.keptLines, true, reading);
    addLines(options.skippedLines, false, reading);
    return reading;
}

QString remedyFor(const Ambiguity& ambiguity, const Reading& given)
{
    const QStringList known = flagsOf(given);
    QStringList ways;
    for (const Ambiguity::Way& way : ambiguity.ways()) {
        QStringList flags = flagsOf(way.reading);
        flags.removeIf([&](const QString& flag) { return known.contains(flag); });
        ways << flags.join(u' ');
    }
    if (ways.size() > 1 && ways[0].startsWith("--column")) {
        return Tr::tr("Pick one with --column NAME, such as %1.").arg(ways[0]);
    }
    return ways.size() == 1
               ? (ways[0].contains("--skip-lines") ? Tr::tr("To leave it out, give %1.")
                                                   : Tr::tr("To read it so anyway, give %1."))
                     .arg(ways[0])
           : ways.size() == 2
               ? Tr::tr("Give %1 for the first, or %2 for the second.").arg(ways[0], ways[1])
               : Tr::tr("Give %1 for the first, %2 for the second, or %3 for the third.")
                     .arg(ways[0], ways[1], ways[2]);
}

} // namespace huffviz
