#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/files/gzip_writer.h"
#include "core/formats/saving.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

void printReport(const GzipReport& report, const QString& path)
{
    const auto row = [](const QString& name, qint64 bits, const QString& remark = {}) {
        return QStringList{name, formatCount(bits),
                           formatCount(bits / 8) + u'.' +
                               QString::number(bits % 8 * 125).rightJustified(3, u'0'),
                           remark};
    };
    const deflate::Breakdown& bits = report.bits;
    printColumns({{"", Tr::tr("Bits"), Tr::tr("Bytes"), ""},
                  row(Tr::tr("Header"), bits.header,
                      Tr::tr("with the checksum, the size and each block’s type")),
                  row(Tr::tr("Table"), bits.tables,
                      Tr::tr("%n table(s) of code lengths", nullptr,
                             pluralFor(report.blocks - report.storedBlocks))),
                  row(Tr::tr("Message"), bits.message,
                      report.storedBlocks > 0
                          ? Tr::tr("with %n block(s) stored, which coding would lengthen", nullptr,
                                   pluralFor(report.storedBlocks))
                          : Tr::tr("with the word that ends each block")),
                  row(Tr::tr("Padding"), bits.padding),
                  row(Tr::tr("Total"), 8 * bits.bytes()),
                  row(Tr::tr("Textbook"), report.textbookBits,
                      Tr::tr("the message alone, under one code for the whole file"))},
                 "lrrl");
    printLine();
    printLine(
        Tr::tr("Wrote %1: %2 bytes, from %3.")
            .arg(nameOfOutput(path), formatCount(bits.bytes()), formatCount(report.original)));
}

} // namespace

ExitCode compressCommand(const Options& options)
{
    const QString path = pathOf(options.output);
    keepApart(pathOf(options), path);
    makeWayFor(path, options.json);
    NewFile file(path);
    const GzipReport report = compressFile(pathOf(options), file);
    file.finish();
    if (!options.json) {
        printReport(report, path);
        return Done;
    }
    printJson({{"file", path},
               {"input_bytes", report.original},
               {"output_bytes", report.bits.bytes()},
               {"blocks", report.blocks},
               {"stored_blocks", report.storedBlocks},
               {"bits",
                {{"header", report.bits.header},
                 {"table", report.bits.tables},
                 {"message", report.bits.message},
                 {"padding", report.bits.padding}}},
               {"textbook_bits", report.textbookBits}});
    return Done;
}

} // namespace huffviz
