#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode headerCommand(const Options& options)
{
    if (rulesOf(options).first.scheme == Scheme::None) {
        throw InputError(
            Tr::tr("Give a scheme: --scheme preorder, postorder, shape, counts or list."));
    }
    const Run run = runOf(options);
    const RunHeader& header = run.header();
    const QString text = headerText(header, run.alphabet());
    if (options.json) {
        printJson({{"text", text}, {"bits", header.bits()}, {"bit_count", header.bitCount()}});
    } else if (header.format.scheme == Scheme::List || header.format.scheme == Scheme::Counts) {
        print(text.toStdString()); // Lines alone, so that they can go into a file.
    } else {
        printLine(text);
        printLine(QString::fromStdString(header.bits()));
        printLine(Tr::tr("The header takes %1.").arg(bitsPhrase(header.bitCount(), 2)));
    }
    return Done;
}

} // namespace huffviz
