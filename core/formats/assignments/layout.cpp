#include "core/formats/assignments/layout.h"

#include "core/formats/json_file.h"
#include "core/input/file.h"
#include "core/platform/files.h"

#include <QFileInfo>
#include <QtEndian>

namespace huffviz {
namespace {

using FieldKind = LayoutField::Kind;

constexpr std::array builtInSources{
    R"({"name": "algs4", "about": "Princeton’s Algorithms: tree, length, message",
  "ties": "heap-insert", "fields": [
    {"type": "tree", "scheme": "preorder", "leaf_bits": 8},
    {"type": "length", "bits": 32},
    {"type": "message"}]})",
    R"({"name": "duke-201", "about": "Duke CompSci 201: magic number, tree, message, end marker",
  "ties": "heap-insert", "fields": [
    {"type": "constant", "value": "0xface8201", "bits": 32},
    {"type": "tree", "scheme": "preorder", "leaf_bits": 9},
    {"type": "message"},
    {"type": "end-marker"}]})",
    R"({"name": "ut-314", "about": "UT Austin CS 314: two magic numbers, the tree’s size, tree, message, end marker",
  "ties": "leaf-first", "fields": [
    {"type": "constant", "value": "0xface8200", "bits": 32},
    {"type": "constant", "value": "0xface8202", "bits": 32},
    {"type": "tree-size", "bits": 32},
    {"type": "tree", "scheme": "preorder", "leaf_bits": 9},
    {"type": "message"},
    {"type": "end-marker"}]})",
    R"({"name": "uw-143", "about": "Washington CSE 143: message and end marker; the tree is a second file",
  "ties": "heap-insert", "bit_order": "lowest-first", "fields": [
    {"type": "message"},
    {"type": "end-marker"}]})"};

Names<FieldKind> fieldTypes()
{
    using enum FieldKind;
    return {{"constant", Constant},
            {"length", Length},
            {"tree-size", TreeSize},
            {"message-size", MessageSize},
            {"symbol-count", SymbolCount},
            {"file-size", FileSize},
            {"tree", Tree},
            {"message", Message},
            {"end-marker", EndMarker},
            {"padding", Padding}};
}

void readWidth(KeyReader& keys, const char* key, int most, LayoutField& field)
{
    keys.number(key, field.bits, 1, most, 32);
    keys.choice<bool>("byte_order", field.isLittleEndian,
                      {{"big-endian", false}, {"little-endian", true}});
    if (field.isLittleEndian && field.bits % 8 != 0) {
        throw InputError(Tr::tr("A little-endian number needs whole bytes, and %1 bits are not.")
                             .arg(field.bits));
    }
}

/// JSON has no hexadecimal numbers, so a text may stand for one.
void readConstant(KeyReader& keys, LayoutField& field)
{
    const QString wanted = Tr::tr("a whole number, or one in hexadecimal such as \"0xface8201\"");
    const Json* value = keys.take("value", &Json::is_primitive, wanted);
    bool isNumber = value != nullptr && value->is_number_unsigned();
    if (isNumber) {
        field.constant = *value;
    } else if (value != nullptr && value->is_string()) {
        const QString text = QString::fromStdString(*value);
        field.constant =
            text.toULongLong(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    }
    if (!isNumber) {
        KeyReader::refuse("value", wanted);
    }
    if (field.bits < 64 && field.constant >> field.bits != 0) {
        throw InputError(Tr::tr("Its value does not fit into %1.").arg(bitsPhrase(field.bits, 2)));
    }
}

void readTreeKeys(KeyReader& keys, LayoutField& field, Layout& layout)
{
    std::pair scheme(Scheme::Preorder, false);
    keys.choice<std::pair<Scheme, bool>>("scheme", scheme,
                                         {{"preorder", {Scheme::Preorder, false}},
                                          {"postorder", {Scheme::Postorder, false}},
                                          {"shape", {Scheme::Shape, false}},
                                          {"counts", {Scheme::Counts, false}},
                                          {"all-counts", {Scheme::Counts, true}}});
    HeaderFormat& format = layout.tree;
    std::tie(format.scheme, layout.countsAllBytes) = scheme;
    if (!layout.countsAllBytes) {
        keys.number("leaf_bits", format.leafBits, 7, mostLeafBits, 8);
    }
    if (format.scheme == Scheme::Counts) {
        readWidth(keys, "count_bits", 64, field);
        format.countBits = field.bits;
    } else {
        const int usual = format.leafMark() - '0';
        int mark = usual;
        keys.number("leaf_mark", mark, 0, 1, usual);
        format.swapsMarks = mark != usual;
    }
}

LayoutField fieldIn(const Json& json, Layout& layout)
{
    KeyReader keys(json);
    LayoutField field{FieldKind::Rest};
    keys.choice("type", field.kind, fieldTypes());
    if (field.kind == FieldKind::Rest) {
        throw InputError(Tr::tr("It needs a “type”."));
    }
    if (field.isNumber()) {
        readWidth(keys, "bits", 64, field);
    }
    if (field.kind == FieldKind::Constant) {
        readConstant(keys, field);
    } else if (field.kind == FieldKind::TreeSize || field.kind == FieldKind::MessageSize) {
        keys.choice<bool>("unit", field.isInBytes, {{"bits", false}, {"bytes", true}});
    } else if (field.kind == FieldKind::Tree) {
        readTreeKeys(keys, field, layout);
    }
    keys.refuseOtherKeys(Tr::tr("A field of this type has no key %1. Its keys are: %2."));
    return field;
}

/// Against the fields before it.
void checkPlace(const LayoutField& field, const Layout& layout)
{
    using enum FieldKind;
    const bool mayRepeat = field.kind == Constant || field.kind == Padding;
    if (!mayRepeat && layout.has(field.kind)) {
        throw InputError(Tr::tr("There is a field for %1 already.").arg(field.phrase()));
    }
    if (field.kind == EndMarker &&
        (layout.fields.empty() || layout.fields.back().kind != Message)) {
        throw InputError(Tr::tr("The end marker must come right after the message."));
    }
    if (!mayRepeat && field.kind != EndMarker && layout.has(Message)) {
        throw InputError(Tr::tr("A reader needs %1 before the message.").arg(field.phrase()));
    }
}

void checkWhole(const Layout& layout)
{
    using enum FieldKind;
    const auto size = std::ranges::find(layout.fields, MessageSize, &LayoutField::kind);
    if (!layout.has(Message)) {
        throw InputError(Tr::tr("It has no field of the type “message”."));
    }
    if (!layout.has(Length) && !layout.hasEndMarker() &&
        (size == layout.fields.end() || size->isInBytes)) {
        throw InputError(Tr::tr("A reader could not tell where the message ends. Add a “length”, "
                                "an “end-marker” or a “message-size” in bits."));
    }
    if (layout.hasEndMarker() && layout.has(Tree) && !layout.countsAllBytes &&
        layout.tree.leafBits < 9) {
        throw InputError(
            Tr::tr("The end marker is symbol 256, so the tree needs “leaf_bits” of 9 or more."));
    }
    if (layout.has(TreeSize) && !layout.has(Tree)) {
        throw InputError(Tr::tr("It has the size of the tree, but no tree."));
    }
    if (layout.countsAllBytes && layout.isOldestFirstSeen) {
        throw InputError(
            Tr::tr("A count for every byte does not tell a reader which byte was seen first."));
    }
}

void readLayout(const Json& json, Layout& layout)
{
    constexpr std::size_t mostFields = 24;
    KeyReader keys(json);
    keys.text("name", layout.name);
    keys.text("about", layout.about);
    keys.choice("ties", layout.ties, names::ties());
    keys.choice("zero_side", layout.zeroSide, names::sides());
    keys.choice<bool>("oldest", layout.isOldestFirstSeen,
                      {{"lowest", false}, {"first-seen", true}});
    keys.choice<bool>("bit_order", layout.fillsFromLowestBit,
                      {{"highest-first", false}, {"lowest-first", true}});
    const QString wanted = Tr::tr("a list of up to %1 fields").arg(mostFields);
    const Json* fields = keys.take("fields", &Json::is_array, wanted);
    if (fields == nullptr || fields->size() > mostFields) {
        KeyReader::refuse("fields", wanted);
    }
    keys.refuseOtherKeys(Tr::tr("A layout has no key %1. Its keys are: %2."));
    for (const Json& entry : *fields) {
        try {
            const LayoutField field = fieldIn(entry, layout);
            checkPlace(field, layout);
            layout.fields.push_back(field);
        } catch (const InputError& error) {
            throw InputError(Tr::tr("Field %1: %2")
                                 .arg(formatCount(std::ssize(layout.fields) + 1), error.message()));
        }
    }
    checkWhole(layout);
    if (layout.fields.back().kind != FieldKind::Padding) {
        layout.fields.push_back({FieldKind::Padding});
    }
}

} // namespace

std::string LayoutField::key() const
{
    return kind == Kind::Rest ? "rest" : nameIn(fieldTypes(), kind);
}

QString LayoutField::title() const
{
    const std::array titles{Tr::tr("Magic number"), Tr::tr("Length"),       Tr::tr("Tree size"),
                            Tr::tr("Message size"), Tr::tr("Symbol count"), Tr::tr("File size"),
                            Tr::tr("Tree"),         Tr::tr("Message"),      Tr::tr("End marker"),
                            Tr::tr("Padding"),      Tr::tr("After the end")};
    return titles[static_cast<int>(kind)];
}

QString LayoutField::phrase() const
{
    const std::array phrases{Tr::tr("the magic number"),
                             Tr::tr("the length"),
                             Tr::tr("the tree’s size"),
                             Tr::tr("the message’s size"),
                             Tr::tr("the number of symbols"),
                             Tr::tr("the file’s size"),
                             Tr::tr("the tree"),
                             Tr::tr("the message"),
                             Tr::tr("the end marker"),
                             Tr::tr("the padding"),
                             Tr::tr("what follows the end")};
    return phrases[static_cast<int>(kind)];
}

QString LayoutField::format(quint64 value) const
{
    return kind == Kind::Constant
               ? "0x" + QString::number(value, 16).toUpper().rightJustified(bits / 4, u'0')
               : groupDigits(QString::number(value));
}

quint64 LayoutField::inByteOrder(quint64 value) const
{
    return isLittleEndian ? qbswap(value) >> (64 - bits) : value;
}

Layout layoutIn(const QByteArray& json, const QString& name)
{
    Layout layout{.name = QFileInfo(name).completeBaseName()};
    Json parsed = jsonIn(json, name);
    try {
        readLayout(parsed, layout);
    } catch (const InputError& error) {
        throw InputError(Tr::tr("%1 is not a layout. %2").arg(name, error.message()));
    }
    parsed["name"] = layout.name.toStdString();
    layout.json = QString::fromStdString(parsed.dump());
    return layout;
}

std::vector<Layout> builtInLayouts()
{
    std::vector<Layout> layouts;
    layouts.reserve(builtInSources.size());
    for (const char* source : builtInSources) {
        layouts.push_back(layoutIn(source, {}));
    }
    return layouts;
}

QString slideTextOf(const Layout& layout)
{
    return std::ranges::count(builtInLayouts(), layout.json, &Layout::json) > 0 ? layout.name
                                                                                : layout.json;
}

Layout layoutInSlide(const QString& text)
{
    for (Layout& layout : builtInLayouts()) {
        if (layout.name == text) {
            return std::move(layout);
        }
    }
    return layoutIn(text.toUtf8(), Tr::tr("The slide’s “layout”"));
}

Layout layoutNamed(const QString& nameOrPath)
{
    QStringList names;
    for (Layout& layout : builtInLayouts()) {
        if (layout.name.compare(nameOrPath, Qt::CaseInsensitive) == 0) {
            return std::move(layout);
        }
        names << layout.name;
    }
    if (platform::kindOf(nameOrPath) == platform::FileKind::Missing) {
        throw InputError(
            Tr::tr("There is no layout or file named “%1”. The built-in layouts are %2.")
                .arg(nameOrPath, listPhrase(names)));
    }
    const File file = readFile(nameOrPath, Purpose::Description);
    return layoutIn(file.bytes, file.name);
}

} // namespace huffviz
