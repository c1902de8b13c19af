#include "app/commands.h"
#include "app/field_output.h"
#include "app/output.h"
#include "core/formats/files/unheld_file.h"
#include "core/formats/saving.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode packCommand(const Options& options)
{
    const Layout layout = layoutNamed(pathOf(options.layout));
    const QString path = pathOf(options.output);
    const QString listPath = pathOf(options.codesFile);
    if (options.codesFile && !layout.hasTreeFile()) {
        throw InputError(
            Tr::tr("The layout %1 has its tree in the file, so it takes no --codes-file.")
                .arg(layout.name));
    }
    if (options.codesFile && (listPath == path || platform::isSameFile(listPath, path))) {
        throw InputError(Tr::tr("The packed file and its tree need two different names."));
    }
    for (const QString& output :
         options.codesFile ? QStringList{path, listPath} : QStringList{path}) {
        keepApart(pathOf(options), output);
        keepApart(pathOf(options.layout), output);
        makeWayFor(output, options.json);
    }

    const std::unique_ptr<QIODevice> input = openToSeek(pathOf(options));
    const Original original(*input);
    const Packer packer = packerFor(original, layout);
    NewFile file(path);
    packer.writeTo(file);
    if (options.codesFile) {
        saveFile(listPath, listBytes(packer.tree()));
    } else if (layout.hasTreeFile()) {
        printNote(Tr::tr(
            "This layout keeps its tree in a second file. Add --codes-file FILE to write it."));
    }
    file.finish();

    if (options.json) {
        printJson({{"file", path},
                   {"layout", layout.name},
                   {"input_bytes", original.size},
                   {"output_bytes", packer.byteCount()},
                   {"fields", jsonFields(packer.spans())},
                   {"symbols", jsonLeaves(packer.tree(), original.counts)}});
    } else {
        printFields(packer.spans());
        printLine(Tr::tr("Wrote %1: %2 bytes, from %3.")
                      .arg(nameOfOutput(path), formatCount(packer.byteCount()),
                           formatCount(original.size)));
    }
    return Done;
}

} // namespace huffviz
