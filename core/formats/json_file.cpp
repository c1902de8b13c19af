#include "core/formats/json_file.h"

#include "core/input/limits.h"
#include "core/input/text_file.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

/// What programmers write out of habit, and JSON does not allow. It follows a sentence.
QString usualMistakeAt(std::string_view text, std::size_t place)
{
    if (place >= text.size()) {
        return {};
    }
    const std::size_t before = text.substr(0, place).find_last_not_of(" \t\r\n");
    const char previous = before == std::string_view::npos ? ' ' : text[before];
    const char next = text[place];
    const QString mistake = previous == ',' && (next == ']' || next == '}')
                                ? Tr::tr("No comma may stand before a closing bracket.")
                            : next == '/' || next == '#' ? Tr::tr("JSON has no comments.")
                            : previous == '0' && next == 'x'
                                ? Tr::tr("A hexadecimal number needs quotes.")
                            : next == '\'' ? Tr::tr("JSON takes only double quotes.")
                                           : QString();
    return mistake.isEmpty() ? mistake : u' ' + mistake;
}

} // namespace

Json jsonIn(const QByteArray& bytes, const QString& name)
{
    const std::string text =
        cleanText(decodeText(bytes).value_or(DecodedText()).text).toStdString();
    try {
        return Json::parse(text, [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > limits::jsonDepth) {
                throw InputError(Tr::tr("%1 is nested more than %2 deep, which is the limit.")
                                     .arg(name, QString::number(limits::jsonDepth)));
            }
            return true;
        });
    } catch (const Json::parse_error& error) {
        const auto line =
            1 + std::ranges::count(std::string_view(text).substr(0, error.byte - 1), '\n');
        throw InputError(Tr::tr("%1 is damaged: its JSON is broken or cut off at line %2.")
                             .arg(name, formatCount(line)) +
                         usualMistakeAt(text, error.byte - 1));
    } catch (const Json::exception&) {
        throw InputError(Tr::tr("%1 is damaged: it holds a number that is too large.").arg(name));
    }
}

} // namespace huffviz
