#include "core/formats/json_file.h"

#include "core/input/limits.h"
#include "core/input/text_file.h"
#include "core/text/unicode.h"

namespace huffviz {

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
                             .arg(name, formatCount(line)));
    } catch (const Json::exception&) {
        throw InputError(Tr::tr("%1 is damaged: it holds a number that is too large.").arg(name));
    }
}

} // namespace huffviz
