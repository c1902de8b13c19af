#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/huffman/coding.h"
#include "core/input/input_error.h"
#include "core/input/message.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode encodeCommand(const Options& options)
{
    const Run run = runOf(options);
    const Alphabet& alphabet = run.alphabet();
    if (alphabet.isTable() && !options.message) {
        throw InputError(Tr::tr("A table has no message. Give one with --message TEXT."));
    }
    const std::string bits =
        options.message ? encode(readMessage(textOf(options.message), alphabet), run.code())
                        : encode(alphabet.message, run.code());
    if (bits.empty()) {
        throw InputError(Tr::tr("The message is empty, so there is nothing to encode."));
    }
    if (options.json) {
        printJson({{"bits", bits}});
    } else {
        print(bits);
        printLine();
    }
    return Done;
}

} // namespace huffviz
