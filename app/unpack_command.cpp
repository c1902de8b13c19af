#include "app/commands.h"
#include "app/field_output.h"
#include "app/output.h"
#include "core/formats/assignments/examination.h"
#include "core/formats/assignments/explanations.h"
#include "core/formats/files/unheld_file.h"
#include "core/formats/saving.h"
#include "core/text/language.h"

namespace huffviz {
namespace {

const char* nameOf(FileVerdict verdict)
{
    constexpr std::array names{"identical", "valid", "suboptimal", "wrong"};
    return names[static_cast<int>(verdict)];
}

std::string causeOf(const Examination& found)
{
    return found.slip ? found.slip->cause : "unknown";
}

Examination examinationOf(const Evidence& evidence, const std::optional<Layout>& layout)
{
    if (layout) {
        return examine(evidence, *layout);
    }
    std::optional<Examination> found = examineByBestLayout(evidence);
    if (!found) {
        throw InputError(noLayoutFits(evidence));
    }
    printNote(
        Tr::tr("The file was read in the layout %1, which fits it best.").arg(found->layout.name));
    return std::move(*found);
}

void printExamination(const Examination& found, bool asJson)
{
    const Contents& contents = found.contents;
    const std::vector<FieldSpan> fields(contents.fields.begin(), contents.fields.end());
    const Narration& words = found.explanation;
    if (asJson) {
        Json json{{"layout", found.layout.name},
                  {"fields", jsonFields(fields)},
                  {"symbols", jsonLeaves(contents.tree.leaves, contents.counts)},
                  {"length", contents.length}};
        if (found.verdict) {
            json["verdict"] = nameOf(*found.verdict);
            json["explanation"] = words.headline + u' ' + words.detail;
        } else if (contents.faulty() != nullptr) {
            json["error"] = contents.fault();
        }
        if (found.verdict == FileVerdict::Wrong) {
            json["first_wrong_bit"] = found.firstWrongBit;
            json["field"] =
                found.wrongSpan() < 0 ? "rest" : found.rightSpans[found.wrongSpan()].field.key();
            json["cause"] = causeOf(found);
        }
        printJson(json);
        return;
    }

    printFields(fields);
    if (!contents.tree.leaves.empty()) {
        std::vector<QStringList> rows{{Tr::tr("Symbol"), Tr::tr("Number"), Tr::tr("Code")}};
        for (const HeaderLeaf& leaf : contents.tree.leaves) {
            rows.push_back({symbolInColumn(signOfNumber(leaf.number)), QString::number(leaf.number),
                            QString::fromStdString(leaf.word)});
        }
        printColumns(rows, "lrl");
        printLine();
    }
    if (!contents.start.isEmpty()) {
        printLine(Tr::tr("Message: %1").arg(messageExcerpt(contents, 60)));
    }
    if (found.verdict) {
        printLine(Tr::tr("Verdict: %1").arg(nameOf(*found.verdict)) +
                  (found.verdict == FileVerdict::Wrong
                       ? QString(" (%1)").arg(causeOf(found).c_str())
                       : QString()));
        printLine(words.headline);
        printLine(words.detail);
    } else if (contents.faulty() == nullptr) {
        printLine(words.headline);
    }
}

void checkArguments(const Options& options)
{
    const std::array inputs{options.file, options.original, options.codesFile, options.layout};
    if (std::ranges::count(inputs, Argument("-")) > 1) {
        throw InputError(Tr::tr("Standard input can stand for only one file."));
    }
    if (!options.output) {
        return;
    }
    for (const Argument& input : inputs) {
        keepApart(pathOf(input), pathOf(options.output));
    }
    makeWayFor(pathOf(options.output), options.json);
}

} // namespace

ExitCode unpackCommand(const Options& options)
{
    checkArguments(options);
    const std::optional<Layout> layout =
        options.layout ? std::optional(layoutNamed(pathOf(options.layout))) : std::nullopt;
    const std::unique_ptr<QIODevice> file = openToSeek(pathOf(options));
    const std::unique_ptr<QIODevice> originalFile =
        options.original ? openToSeek(pathOf(options.original)) : nullptr;
    const auto original = originalFile ? std::make_unique<const Original>(*originalFile) : nullptr;
    Evidence evidence{*file, original.get()};
    if (options.codesFile && layout && !layout->hasTreeFile()) {
        throw InputError(
            Tr::tr("The layout %1 has its tree in the file, so it takes no --codes-file.")
                .arg(layout->name));
    }
    if (options.codesFile) {
        const File list = readFile(pathOf(options.codesFile), Purpose::Description);
        evidence.listedTree = treeInList(list.bytes, list.name);
    } else if (layout && layout->hasTreeFile() && !original) {
        throw InputError(
            Tr::tr("The layout %1 keeps its tree in a second file. Give it with --codes-file FILE.")
                .arg(layout->name));
    }

    const Examination found = examinationOf(evidence, layout);
    if (found.layout.hasTreeFile() && !options.codesFile) {
        printNote(
            Tr::tr("There is no --codes-file, so our own tree for the original stands in for it."));
    }
    const bool isUnpackable =
        found.verdict ? found.verdict != FileVerdict::Wrong : found.contents.faulty() == nullptr;
    if (options.output && isUnpackable) {
        NewFile output(pathOf(options.output));
        writeMessage(evidence, found, output);
        output.finish();
    }
    printExamination(found, options.json);
    if (options.output && !isUnpackable) {
        printNote(Tr::tr("Nothing was written to %1.").arg(nameOfOutput(pathOf(options.output))));
    }
    if (found.verdict) {
        return found.isSound() ? Done : AnswerIsNo;
    }
    if (!isUnpackable) {
        printError(found.explanation.headline + u' ' + found.explanation.detail);
    } else if (!found.contents.note().isEmpty()) {
        printNote(found.contents.note());
    }
    return isUnpackable ? Done : BadInput;
}

} // namespace huffviz
