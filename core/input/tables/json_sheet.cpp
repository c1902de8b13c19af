#include "core/input/tables/json_sheet.h"

#include "core/input/limits.h"
#include "core/input/tables/cells.h"
#include "core/input/tables/table.h"
#include "core/text/symbol_names.h"

#include <QHash>
#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace huffviz {
namespace {

/// Whatever stands before the first bracket: comments, a Markdown fence, "freq = ", "Counter(".
const QRegularExpression& opening()
{
    static const QRegularExpression expression(
        R"(^\s*(?:(?://|#|```)[^\n]*\n\s*)*(?:[\w ]+=\s*)?(?:\w+\()?(?=[{[]))");
    return expression;
}

struct Item {
    enum class Kind { Scalar, Array, Object };

    Kind kind = Kind::Scalar;
    QString key;
    /// A number keeps its digits as they were written.
    QString text;
    std::vector<int> children;

    bool isScalar() const { return kind == Kind::Scalar; }
};

/// Collects the items in order, and keeps a key that comes twice.
class Collector : public nlohmann::json_sax<nlohmann::json> {
public:
    std::vector<Item> items;
    std::size_t faultAt = 0;

    bool null() override { return add(Item::Kind::Scalar); }
    bool boolean(bool value) override { return add(Item::Kind::Scalar, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override
    {
        return add(Item::Kind::Scalar, QString::number(value));
    }
    bool number_unsigned(number_unsigned_t value) override
    {
        return add(Item::Kind::Scalar, QString::number(value));
    }
    bool number_float(number_float_t /*value*/, const string_t& written) override
    {
        // The parser has put the locale's decimal mark into it.
        return add(Item::Kind::Scalar, QString::fromStdString(written).replace(u',', u'.'));
    }
    bool string(string_t& value) override
    {
        return add(Item::Kind::Scalar, QString::fromStdString(value));
    }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return add(Item::Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return add(Item::Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool key(string_t& value) override
    {
        m_key = QString::fromStdString(value);
        return true;
    }
    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override
    {
        faultAt = position;
        return false;
    }

private:
    bool add(Item::Kind kind, const QString& text = {})
    {
        const auto index = static_cast<int>(items.size());
        items.push_back({kind, std::exchange(m_key, {}), text});
        if (!m_open.empty()) {
            items[m_open.back()].children.push_back(index);
            limits::checkSymbols(std::ssize(items[m_open.back()].children) - 1);
        }
        if (kind != Item::Kind::Scalar) {
            m_open.push_back(index);
        }
        if (std::ssize(m_open) > limits::jsonDepth) {
            throw InputError(Tr::tr("The JSON is nested more than %1 deep, which is the limit.")
                                 .arg(limits::jsonDepth));
        }
        return true;
    }

    bool close()
    {
        m_open.pop_back();
        return true;
    }

    std::vector<int> m_open;
    QString m_key;
};

/// A Python string as JSON has it.
QString requoted(const QString& literal)
{
    static const QRegularExpression special(R"(\\x(\w\w)|\\.|["\t])");
    const QString inside = literal.sliced(1).chopped(1);
    QString json;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : special.globalMatch(inside)) {
        const QHash<QString, QString> spellings{{"\\'", "'"}, {"\"", "\\\""}, {"\t", "\\t"}};
        json += inside.sliced(done, match.capturedStart() - done);
        json += match.hasCaptured(1) ? "\\u00" + match.captured(1)
                                     : spellings.value(match.captured(), match.captured());
        done = match.capturedEnd();
    }
    return u'"' + json + inside.sliced(done) + u'"';
}

/// Python and JavaScript differ from JSON in their quotes, tuples, bare keys and last commas.
QString asJson(const QString& text)
{
    static const QRegularExpression token(
        R"(("(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')|([^\s,:"'{}[\]()]++)|,(?=\s*[}\])])|[()])");
    QString json;
    qsizetype done = 0;
    int count = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        json += text.sliced(done, match.capturedStart() - done);
        json += match.hasCaptured(1)       ? requoted(match.captured())
                : match.hasCaptured(2)     ? requoted(u'"' + match.captured() + u'"')
                : match.captured() == u'(' ? "["
                : match.captured() == u')' ? "]"
                                           : "";
        done = match.capturedEnd();
        limits::checkSymbols(++count / 12);
    }
    return json + text.sliced(done);
}

std::vector<Item> itemsOf(const QString& text)
{
    const QRegularExpressionMatch before = opening().match(text);
    QString body = text.sliced(before.capturedLength()).trimmed();
    body = body.chopped(body.endsWith("```") ? 3 : 0).trimmed();
    body.chop(body.endsWith(u';') ? 1 : 0);
    body.chop(before.captured().endsWith(u'(') && body.endsWith(u')') ? 1 : 0);

    if (body.contains("}\n{")) { // A record on each line.
        body = u'[' + body.replace("}\n{", "},\n{") + u']';
    }

    std::size_t faultLine = 0;
    for (const bool isLenient : {false, true}) {
        const std::string json = (isLenient ? asJson(body) : body).toStdString();
        Collector collector;
        if (nlohmann::json::sax_parse(json, &collector)) {
            return std::move(collector.items);
        }
        faultLine =
            std::ranges::count(std::string_view(json).substr(0, collector.faultAt - 1), '\n');
    }
    refuseAt(Sheet::nameOf(Sheet::Places::Lines,
                           static_cast<int>(1 + faultLine + before.captured().count(u'\n'))),
             Tr::tr("the JSON is broken or cut off"));
}

class Flattener {
public:
    explicit Flattener(std::vector<Item> items) : m_items(std::move(items)) {}

    Sheet sheet()
    {
        const Item* table = &m_items.front();
        while (const Item* inner = columnsOf(*table).empty() ? wrapped(*table) : nullptr) {
            if (table->children.size() > 1) {
                m_sheet.notes << Tr::tr("Of the JSON, only %1 was read.").arg(quoted(inner->key));
            }
            table = inner;
        }
        if (const std::vector<const Item*> columns = columnsOf(*table); !columns.empty()) {
            addColumns(columns);
            return std::move(m_sheet);
        }
        for (const int child : table->children) {
            addRow(m_items[child], table->kind == Item::Kind::Object);
        }
        if (!m_headings.isEmpty()) {
            m_sheet.rows.insert(m_sheet.rows.begin(), {0, m_headings});
        }
        return std::move(m_sheet);
    }

private:
    qsizetype sizeOf(const Item& item) const
    {
        qsizetype size = 0;
        for (const int child : item.children) {
            size += 1 + std::ssize(m_items[child].children);
        }
        return size;
    }

    /// The longest members of `item`, where one of them lists symbols and another numbers.
    std::vector<const Item*> columnsOf(const Item& item) const
    {
        std::vector<const Item*> columns;
        for (const int child :
             item.kind == Item::Kind::Object ? item.children : std::vector<int>()) {
            const Item& member = m_items[child];
            if (!columns.empty() && sizeOf(member) > sizeOf(*columns.front())) {
                columns.clear();
            }
            if (columns.empty() || sizeOf(member) == sizeOf(*columns.front())) {
                columns.push_back(&member);
            }
        }
        const auto holdsNumbers = [&](const Item* column) {
            return mostly(column->children, [&](int cell) { return isNumber(m_items[cell].text); });
        };
        const auto isFlat = [&](const Item* column) {
            return !column->isScalar() && sizeOf(*column) == std::ssize(column->children);
        };
        const bool isTable =
            std::ranges::all_of(columns, isFlat) && std::ranges::any_of(columns, holdsNumbers) &&
            !std::ranges::all_of(columns, holdsNumbers) &&
            std::ranges::any_of(columns, [&](const Item* column) {
                return std::ranges::all_of(column->children,
                                           [&](int cell) { return isNumber(m_items[cell].text); });
            });
        return isTable ? columns : std::vector<const Item*>();
    }

    void addColumns(const std::vector<const Item*>& columns)
    {
        m_sheet.rows.resize(columns.front()->children.size() + 1);
        for (const Item* column : columns) {
            m_sheet.rows.front().cells << column->key;
            for (int entry = 1; entry < std::ssize(m_sheet.rows); ++entry) {
                m_sheet.rows[entry].place = entry;
                m_sheet.rows[entry].cells << m_items[column->children[entry - 1]].text;
            }
        }
    }

    /// The table inside `item`; null where `item` is the table, as its members are all alike.
    const Item* wrapped(const Item& item) const
    {
        if (item.kind != Item::Kind::Object || item.children.empty()) {
            return nullptr;
        }
        const Item& first = m_items[item.children.front()];
        const auto firstKey = [&](const Item& of) {
            return of.children.empty() ? QString() : m_items[of.children.front()].key;
        };
        const Item* largest = &first;
        bool areAlike = item.children.size() > 1 || first.isScalar();
        for (const int child : item.children) {
            const Item& member = m_items[child];
            areAlike = areAlike && member.kind == first.kind &&
                       firstKey(member) == firstKey(first) &&
                       (member.kind != Item::Kind::Array || sizeOf(member) == sizeOf(first));
            largest = sizeOf(member) > sizeOf(*largest) ? &member : largest;
        }
        return areAlike || largest->isScalar() ? nullptr : largest;
    }

    void addRow(const Item& item, bool isKeyed)
    {
        Row row{static_cast<int>(m_sheet.rows.size()) + 1};
        if (isKeyed) {
            row.cells << item.key;
        }
        if (item.isScalar()) {
            row.cells << item.text;
        }
        for (const int child : item.children) {
            const Item& member = m_items[child];
            qsizetype column = row.cells.size();
            if (item.kind == Item::Kind::Object) {
                m_headings.resize(std::max<qsizetype>(m_headings.size(), isKeyed ? 1 : 0));
                if (!m_columns.contains(member.key)) {
                    m_columns.insert(member.key, m_headings.size());
                    m_headings << member.key;
                }
                column = m_columns[member.key];
            }
            // Records that share no keys would make a sheet of mostly empty cells.
            m_cellCount += std::max<qsizetype>(0, column + 1 - row.cells.size());
            if (m_cellCount > 4 * std::ssize(m_items) + 10'000) {
                throw InputError(Tr::tr("The records of the JSON do not have the same keys."));
            }
            row.cells.resize(std::max(row.cells.size(), column + 1));
            row.cells[column] = member.text;
        }
        m_sheet.rows.push_back(std::move(row));
    }

    std::vector<Item> m_items;
    Sheet m_sheet{.places = Sheet::Places::Entries, .isExact = true};
    QStringList m_headings;
    QHash<QString, qsizetype> m_columns;
    qsizetype m_cellCount = 0;
};

} // namespace

bool looksLikeJson(const QString& text)
{
    // A bracket can also be a table's first symbol, and then a delimiter or a weight follows it.
    static const QRegularExpression content(
        R"(^[{[](?:\s*[{[("'\]}]|\s*\w+\s*:|\s*\n\s*[-\d.]|\s*[-\d.][\d.eE-]*\s*[,\]]))");
    const QString head = text.left(1000);
    const QRegularExpressionMatch before = opening().match(head);
    return before.hasMatch() && head.sliced(before.capturedLength()).contains(content);
}

Sheet sheetOfJson(const QString& text)
{
    return Flattener(itemsOf(text)).sheet();
}

} // namespace huffviz
