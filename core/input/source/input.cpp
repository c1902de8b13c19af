#include "core/input/source/input.h"

#include "core/input/blocks.h"
#include "core/input/limits.h"
#include "core/input/source/code_input.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/input/text_file.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

/// A lesson stores the text of a file up to this size, so such a text must stay in memory.
bool isTooLongToHold(const File& file)
{
    return file.bytes.size() > limits::tableBytes;
}

/// Empty for a long text, and nothing where the file is not text.
std::optional<QString> textOf(const File& file, const Reading& reading, Findings& findings,
                              const ProgressCallback& onProgress = {})
{
    std::optional<DecodedText> decoded;
    if (isTooLongToHold(file)) {
        decoded = encodingOfLongText(file.bytes, reading.encoding, onProgress);
    }
    if (!decoded) {
        decoded = reading.encoding.isEmpty()
                      ? decodeText(file.bytes)
                      : DecodedText{decodeAs(file.bytes, reading.encoding), reading.encoding};
    }
    if (!decoded) {
        return std::nullopt;
    }
    findings.encoding = decoded->encoding;
    if (decoded->isGuess) {
        findings.notes << Tr::tr("%1 does not say its encoding; it was read as %2.")
                              .arg(file.name, decoded->encoding);
    }
    return cleanText(std::move(decoded->text));
}

/// Spreadsheet programs save ZIP archives, and older ones compound files.
bool isWorkbook(const QByteArray& bytes)
{
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0");
}

Table readAs(const QString& text, const Input& input)
{
    const bool isTyped = !input.file;
    return input.isCode() ? readCodeTable(text, input.kind, input.reading, isTyped)
                          : readTable(text, {.reading = input.reading, .isTyped = isTyped});
}

Alphabet alphabetAs(const Table& table, Input::Kind kind)
{
    return kind == Input::Kind::Codes     ? alphabetOfWords(table)
           : kind == Input::Kind::Lengths ? alphabetOfLengths(table)
                                          : alphabetOf(table);
}

void interpretTable(Input& input)
{
    const Table table = readAs(tableText(*input.file, input.reading, input.findings), input);
    if (table.entries.empty()) {
        throw InputError(
            (input.isCode() ? Tr::tr("%1 holds no code.") : Tr::tr("%1 holds no table of weights."))
                .arg(input.fileName()));
    }
    alphabetAs(table, input.kind); // Here a fault is still named by its line in the file.
    input.text = inlineForm(table.entries);
    input.findings.notes << table.notes;
}

void interpretMessage(Input& input, const ProgressCallback& onProgress)
{
    const File& file = *input.file;
    if (input.counting.unit != Unit::Byte) {
        checkSize(file.name, file.bytes.size(), Purpose::Message);
        const std::optional<QString> text =
            file.tally ? std::nullopt : textOf(file, input.reading, input.findings, onProgress);
        input.text = text.value_or(QString());
        if (!text) {
            input.findings.notes << (file.tally
                                         ? Tr::tr("%1 is counted in bytes.")
                                         : Tr::tr("%1 is not text, so its symbols are bytes."))
                                        .arg(file.name);
        }
    }
    if (file.size > limits::textBytes) {
        input.findings.notes << Tr::tr("Of a file over %1 MB only the counts are kept.")
                                    .arg(limits::textBytes / limits::megabyte);
    }
}

} // namespace

bool Input::isLongText() const
{
    return file && isMessage() && !isRawFile() && text.isEmpty() && isTooLongToHold(*file);
}

Alphabet alphabetOf(const Input& input, const ProgressCallback& onProgress)
{
    Alphabet alphabet;
    if (!input.isMessage()) {
        alphabet = alphabetAs(tableOf(input), input.kind);
    } else if (input.isLongText() && input.counting.unit != Unit::Byte) {
        alphabet =
            countLongText({input.file->bytes, input.findings.encoding}, input.counting, onProgress);
    } else if (!input.isRawFile() && !input.isLongText()) {
        alphabet = countText(input.text, input.counting, onProgress);
    } else if (const auto& tally = input.file->tally) {
        alphabet = tally->alphabet(input.counting);
    } else {
        alphabet = countBytes(input.file->bytes, input.counting, onProgress);
    }
    alphabet.notes = input.findings.notes + alphabet.notes;
    return inBlocks(std::move(alphabet), input.isCode() ? 1 : input.counting.block);
}

Input withFile(Input input, const QString& path, const ProgressCallback& onProgress, Keep keep)
{
    const Purpose purpose = !input.isMessage()                  ? Purpose::Table
                            : input.counting.unit == Unit::Byte ? Purpose::Bytes
                                                                : Purpose::Message;
    input.file = std::make_shared<const File>(readFile(path, purpose, onProgress, keep));
    return input;
}

Input interpreted(Input input, const ProgressCallback& onProgress)
{
    if (input.file) {
        input.text.clear();
        input.findings = {};
        if (!input.isMessage()) {
            interpretTable(input);
        } else {
            interpretMessage(input, onProgress);
        }
    } else if (!input.isMessage() && input.reading != Reading()) {
        // The text is rewritten as pairs, so that the user's answers still hold when they type on.
        input.text = inlineForm(tableOf(input).entries);
        input.reading = {};
    }
    return input;
}

QString wholeText(const Input& input)
{
    return input.isLongText() ? cleanText(decodeAs(input.file->bytes, input.findings.encoding))
                              : input.text;
}

QString tableText(const File& file, const Reading& reading, Findings& findings)
{
    checkSize(file.name, file.tally ? limits::textBytes : file.bytes.size(), Purpose::Table);
    if (isWorkbook(file.bytes)) {
        throw InputError(
            Tr::tr("%1 is a workbook: save as CSV or paste the cells.").arg(file.name));
    }
    std::optional<QString> text = textOf(file, reading, findings);
    if (!text) {
        throw InputError(Tr::tr("%1 is not text, so it holds no table.").arg(file.name));
    }
    return std::move(*text);
}

Table tableOf(const Input& input)
{
    return input.file ? readLiterally(input.text) : readAs(input.text, input);
}

Input asTable(const Alphabet& alphabet)
{
    std::vector<Entry> entries;
    entries.reserve(alphabet.symbols.size());
    for (const Symbol& symbol : alphabet.symbols) {
        entries.push_back({symbol.text, exactWeight(symbol.weight, alphabet.scale)});
    }
    return {Input::Kind::Table, inlineForm(entries)};
}

} // namespace huffviz
