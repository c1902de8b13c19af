// From JSON, or a Python dictionary or list, to a sheet. It takes an object of symbols, a list of
// numbers, pairs or records, or parallel lists, and finds them inside a wrapper.
#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/input/tables/cuts.h"
#include "core/input/tables/interpretation.h"
#include "core/text/symbol_names.h"

#include <nlohmann/json.hpp>

namespace huffviz {
namespace {

/// An object is a list here too: a null, and then its keys and values in turn. So a key that comes
/// twice is kept. Every scalar is a string, so a number keeps its digits.
using Lists = nlohmann::json;

struct Member {
    QString key;
    const Lists* value;
};

/// Whatever stands before the first bracket: comments, a Markdown fence, "freq = ".
const QRegularExpression& opening()
{
    static const QRegularExpression expression(
        R"(^\s*(?:(?://|#|```)[^\n]*\n\s*)*(?:[\w ]+[=:]\s*(?=\w*\(?[{[]))?(?=[{[(]|[\w.]+\([{[(<]))");
    return expression;
}

/// The inside of a Python string as JSON has it.
QString requoted(QString inside)
{
    static const QRegularExpression hex(R"(\\\\(*SKIP)(*FAIL)|\\x)");
    static const QRegularExpression apostrophe(R"(\\\\(*SKIP)(*FAIL)|\\')");
    static const QRegularExpression quote(R"(\\.(*SKIP)(*FAIL)|")");
    inside.replace(hex, "\\u00").replace(apostrophe, "'").replace(quote, "\\\"");
    return u'"' + inside.replace(u'\t', "\\t") + u'"';
}

/// Python and JavaScript differ from JSON in their quotes, tuples, bare keys and last commas. A
/// call such as Counter(x) stands for its argument, and records may follow each other without
/// commas.
std::string asLists(const QString& text)
{
    static const QRegularExpression token(
        R"re((?|"((?:[^"\\\n]|\\.)*+)"|'((?:[^'\\\n]|\\.)*+)'|(?!\w[\w.]*\()([^\s,:"'{}[\]()<]++))|)re"
        R"(([\w.]*\(|[{[])|([}\])])(\s*(?=[{[(]))?|,\s*dtype=[^()]*|<class '\w+'>,|,(?=\s*[}\])])|(\S|\n))");
    QString json = "[";
    std::vector<bool> areCalls;
    int count = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.hasCaptured(2)) {
            areCalls.push_back(match.capturedLength() > 1);
            json += areCalls.back() ? "" : match.captured() == u'{' ? "[null," : "[";
        } else if (match.hasCaptured(3) && !areCalls.empty()) {
            json += (areCalls.back() ? "" : "]") +
                    (match.hasCaptured(4) ? u',' + match.captured(4) : "");
            areCalls.pop_back();
        } else {
            json += match.hasCaptured(1)
                        ? requoted(match.captured(1))
                        : match.captured(3) + match.captured(5).replace(u':', u',');
        }
        if (std::ssize(areCalls) > limits::jsonDepth) {
            // Tr is qualified, or lupdate loses the context here.
            throw InputError(
                huffviz::Tr::tr("The JSON is nested more than %1 deep, which is the limit.")
                    .arg(limits::jsonDepth));
        }
        limits::checkSymbols(++count / 40);
    }
    return (json.replace("[null,]", "[]") + u']').toStdString();
}

/// A tuple in a cell, such as ('of', 'the'), is its parts with spaces between them.
QString scalarOf(const Lists& item)
{
    QStringList parts;
    for (const Lists& part : item) { // A string is its own only part.
        const QString text = part.is_string() ? QString::fromStdString(part) : QString();
        if (!text.isEmpty() && text != "null") {
            parts << text;
        }
    }
    return parts.isEmpty() || (item.is_array() && item.front().is_null()) ? QString("")
                                                                          : parts.join(u' ');
}

std::vector<Member> membersOf(const Lists& item)
{
    const bool isObject = item.is_array() && !item.empty() && item.front().is_null();
    std::vector<Member> members;
    for (std::size_t at = isObject ? 2 : 0; item.is_array() && at < item.size();
         at += isObject ? 2 : 1) {
        members.push_back({isObject ? scalarOf(item[at - 1]) : QString(), &item[at]});
    }
    return members;
}

/// Those that could be the table. None, where `item` is the table, as its members are its rows.
std::vector<Member> partsOf(const Lists& item)
{
    std::vector<Member> parts = membersOf(item);
    const auto shapeOf = [](const Member& member) {
        const std::vector<Member> inner = membersOf(*member.value);
        return std::pair(inner.size() > 1 ? inner.size() : 0,
                         inner.empty() ? QString() : inner[0].key);
    };
    const auto isFlat = [](const Member& member) {
        return std::ranges::none_of(membersOf(*member.value), &Lists::is_array, &Member::value);
    };
    if (parts.size() > 1 && parts[0].key.isNull()) {
        return {};
    }
    const bool isAlone = parts.size() == 1 && parts[0].value->is_array();
    std::erase_if(parts, [](const Member& member) { return !member.value->is_array(); });
    const auto isLikeFirst = [&](const Member& member) {
        return shapeOf(member).second == shapeOf(parts[0]).second && isFlat(member) &&
               (shapeOf(member) == shapeOf(parts[0]) || !shapeOf(member).second.isNull());
    };
    return isAlone || !std::ranges::all_of(parts, isLikeFirst) || parts.size() == 1
               ? parts
               : std::vector<Member>();
}

/// Goes down through wrappers to the table. The request's column may name the way.
const Lists& tableIn(const Lists& root, TableRequest& request, QStringList& notes)
{
    for (const Lists* item = &root;;) {
        std::vector<Member> parts = membersOf(*item);
        const std::size_t memberCount = parts.size();
        std::erase_if(parts, [&](const Member& member) {
            return member.key.isNull() || member.key != request.reading.column ||
                   !member.value->is_array() || !member.value->front().is_null();
        });
        request.reading.column = parts.empty() ? request.reading.column : QString();
        parts = parts.empty() ? partsOf(*item) : parts;
        if (parts.empty()) {
            return *item;
        }
        for (const Heading heading :
             {request.wantsWeights() ? Heading::Weights : Heading::CodeWords, Heading::Symbols}) {
            prefer(parts, [&](const Member& part) { return headingOf(part.key) == heading; });
        }
        prefer(parts,
               [](const Member& part) { return part.key != "index" && part.key != "columns"; });
        QStringList keys;
        std::ranges::transform(parts, std::back_inserter(keys), &Member::key);
        if (parts.size() > 1) {
            throw whichColumn(Tr::tr("The JSON has several tables: %1."), keys, request.reading);
        }
        if (memberCount > 1) {
            notes << Tr::tr("Of the JSON, only %1 was read.").arg(quoted(keys[0]));
        }
        item = parts[0].value;
    }
}

/// A row for each member: its key, and then its value or values. Their keys are the headings.
void addRows(const Lists& table, Sheet& sheet)
{
    constexpr qsizetype mostKeys = 1000;
    QStringList headings;
    const auto add = [&](int number, const QStringList& texts) {
        Row& row = *sheet.rows.emplace(number == 0 ? sheet.rows.begin() : sheet.rows.end(),
                                       RowPlace{number, RowPlace::Kind::Entry});
        for (const QString& text : texts) {
            row.cells.push_back({.text = text, .form = Cell::Form::Exact});
        }
    };
    for (const auto& [key, value] : membersOf(table)) {
        QStringList texts = key.isNull() ? QStringList() : QStringList{key};
        const qsizetype first = texts.size();
        for (const Member& member :
             value->is_array() ? membersOf(*value) : std::vector{Member{{}, value}}) {
            if (!member.key.isNull() && !headings.contains(member.key)) {
                headings << member.key;
            }
            const qsizetype column =
                member.key.isNull() ? texts.size() : first + headings.indexOf(member.key);
            texts.resize(std::max(texts.size(), column + 1));
            texts[column] = scalarOf(*member.value);
        }
        if (headings.size() >
            std::min<qsizetype>(mostKeys, 4'000'000 / (std::ssize(sheet.rows) + 1))) {
            throw InputError(Tr::tr("The records of the JSON do not have the same keys."));
        }
        add(static_cast<int>(sheet.rows.size()) + 1, texts);
    }
    if (!headings.isEmpty()) {
        add(0, table.front().is_null() ? QStringList{""} + headings : headings);
    }
}

} // namespace

bool looksLikeJson(const QString& text)
{
    // A bracket can also be a table's first symbol, and then a delimiter or a weight follows it.
    static const QRegularExpression content(
        R"(^[{[(\]})]+[:=](*SKIP)(*FAIL)|^[\w.]+\(|^\((?:['"].+['"],|\w*\(?\[|\w+,)|^[{[](?:\s*[{[("'\]}]|\s*[\w.]+\s*[:(])|^\[(?:\s*\n\s*[-\d.]|\s*[-\d.][\d.eE-]*\s*[,\]]))");
    const QString head = text.left(1000);
    const QRegularExpressionMatch before = opening().match(head);
    return before.hasMatch() && head.sliced(before.capturedLength()).contains(content);
}

Sheet sheetOfJson(const QString& text, TableRequest& request)
{
    static const QRegularExpression closing(R"([\s;`]+$)");
    const QRegularExpressionMatch before = opening().match(text);
    const std::string lists = asLists(text.sliced(before.capturedLength()).remove(closing));
    Sheet sheet{.cut = Cut::Json};
    try {
        const Lists root = Lists::parse(lists);
        addRows(tableIn(root, request, sheet.notes), sheet);
    } catch (const Lists::parse_error& error) {
        const auto lines =
            std::ranges::count(std::string_view(lists).substr(0, error.byte - 1), '\n');
        throw faultAt(
            nameOf(RowPlace{static_cast<int>(1 + lines + before.captured().count(u'\n'))}),
            Tr::tr("the JSON is broken or cut off"));
    }
    return sheet;
}

} // namespace huffviz
