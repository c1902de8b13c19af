#include "core/formats/slide_json.h"
#include "core/input/limits.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

constexpr auto formatName = "huffviz lesson";
/// More would not fit beside a slide.
constexpr std::size_t mostAnswers = 9;
constexpr int largestNode = 2 * limits::symbols + largestRadix;

/// Writing and reading go through this one list of keys, so that they cannot drift apart. A value
/// that is at its default is not written.
template <class Archive, class AnySlide>
void forEachKey(Archive& archive, AnySlide& slide)
{
    archive.text("title", slide.title);
    archive.text("note", slide.note);
    archive.choice("mode", slide.mode, names::modes());
    archive.text("body", slide.body);
    archive.text("question", slide.question);
    archive.answers(slide.answers);
    archive.flag("ask_for_text", slide.asksForText);
    if (slide.mode != Mode::Words) {
        archive.input(slide.input);
    }
    archive.choice("unit", slide.input.counting.unit, names::units());
    archive.flag("ignore_spaces", slide.input.counting.ignoresSpaces);
    archive.flag("ignore_case", slide.input.counting.ignoresCase);
    archive.flag("end_marker", slide.input.counting.hasEndMarker);
    archive.number("block", slide.input.counting.block, 1, limits::symbols);
    archive.choice("queue", slide.rules.structure, names::structures());
    archive.choice("ties", slide.rules.ties, names::ties());
    archive.choice("order", slide.rules.order, names::orders());
    archive.choice("left", slide.rules.left, names::sides());
    archive.number("left_bit", slide.rules.leftBit, 0, 1);
    archive.number("radix", slide.rules.radix, 2, largestRadix);
    archive.flag("canonical", slide.rules.isCanonical);
    archive.number("max_length", slide.rules.maxLength, 0, limits::symbols);
    archive.flag("package_merge", slide.rules.showsPackages);
    archive.number("plain_bits", slide.rules.plainBits, 7, 8, 8);
    archive.choice("scheme", slide.rules.scheme, names::schemes());
    archive.number("leaf_bits", slide.rules.leafBits, 0, mostLeafBits);
    archive.number("root_bits", slide.rules.rootBits, 0, mostRootBits);
    archive.choice("adaptive", slide.rules.adaptive, names::adaptives());
    archive.choice("escape", slide.rules.escape, names::escapes());
    archive.choices(slide.choices);
    archive.flag("matched", slide.choices.areMatched);
    archive.choice("phase", slide.start.phase, names::phases());
    archive.number("step", slide.start.index, 0, std::numeric_limits<int>::max());
    archive.number("swaps_left", slide.start.swapsLeft, 0, std::numeric_limits<int>::max());
    Names<std::optional<Phase>> ends{{"summary", Phase::Summary}, {"step", std::nullopt}};
    std::ranges::copy(names::phases(), std::back_inserter(ends));
    archive.choice("until", slide.until, ends);
    archive.choice("step_size", slide.stepSize, names::stepSizes());
    archive.flag("ask_first", slide.asksFirst);
    archive.text("message", slide.message);
    archive.text("bits", slide.bits);
    archive.choice("summary", slide.summary, names::summaryViews());
    archive.fields(slide.fields);
}

template <class Archive, class AnyAnswer>
void forEachKeyOfAnswer(Archive& archive, AnyAnswer& answer)
{
    archive.text("text", answer.text);
    archive.text("reply", answer.reply);
    archive.flag("right", answer.isRight);
}

struct SlideWriter {
    bool writesDefaults = false;
    Json json = Json::object();

    void put(const char* key, Json value, bool isDefault)
    {
        if (!isDefault || writesDefaults) {
            json[key] = std::move(value);
        }
    }
    void text(const char* key, const QString& value)
    {
        put(key, value.toStdString(), value.isEmpty());
    }
    void flag(const char* key, bool value) { put(key, value, !value); }
    void number(const char* key, int value, int least, int /*most*/, std::optional<int> usual = {})
    {
        put(key, value, value == usual.value_or(least));
    }

    template <class Value>
    void choice(const char* key, Value value, const Names<Value>& names)
    {
        put(key, nameIn(names, value), value == names.front().second);
    }

    void input(const Input& input)
    {
        json[input.isRawFile() ? "base64" : nameIn(names::inputKinds(), input.kind)] =
            input.isRawFile() ? input.file->bytes.toBase64().toStdString()
                              : input.text.toStdString();
    }

    void choices(const Choices& choices)
    {
        put("taken", choices.taken, choices.taken.empty());
        for (const auto& [node, children] : choices.children) {
            json["children"][std::to_string(node)] = children;
        }
    }

    void answers(const std::vector<Answer>& answers)
    {
        for (const Answer& answer : answers) {
            SlideWriter writer;
            forEachKeyOfAnswer(writer, answer);
            json["answers"].push_back(std::move(writer.json));
        }
    }

    void fields(const Fields& fields)
    {
        for (const auto& [key, value] : fields.asKeyValueRange()) {
            json["fields"][key.toStdString()] = value.toStdString();
        }
    }
};

class SlideReader : public KeyReader {
public:
    using KeyReader::KeyReader;

    void input(Input& input)
    {
        std::size_t inputs = json().count("base64");
        for (const auto& [key, kind] : names::inputKinds()) {
            if (json().contains(key)) {
                ++inputs;
                input.kind = kind;
                text(key.c_str(), input.text);
            }
        }
        if (inputs != 1) {
            throw InputError(
                Tr::tr("It needs one of “text”, “weights”, “codes”, “lengths” and “base64”."));
        }
        input.text = input.isTable() ? storedTable(input.text, true) : input.text;
        if (const Json* found = take("base64", &Json::is_string, Tr::tr("a text"))) {
            const auto bytes = QByteArray::fromBase64Encoding(
                QByteArray::fromStdString(*found), QByteArray::AbortOnBase64DecodingErrors);
            if (!bytes) {
                refuse("base64", "Base64");
            }
            input.file = std::make_shared<const File>(File{Tr::tr("Bytes"), {}, *bytes});
        }
    }

    void choices(Choices& choices)
    {
        if (const Json* taken = take("taken", &Json::is_array, Tr::tr("a list"))) {
            choices.taken = nodesIn("taken", *taken);
        }
        if (const Json* children = take("children", &Json::is_object, Tr::tr("an object"))) {
            for (const auto& [node, nodes] : children->items()) {
                choices.children[within("children", Json::parse(node, nullptr, false), 0,
                                        largestNode)] = nodesIn("children", nodes);
            }
        }
    }

    void answers(std::vector<Answer>& answers)
    {
        const Json* found = take("answers", &Json::is_array, Tr::tr("a list"));
        if (found == nullptr) {
            return;
        }
        for (const Json& entry : *found) {
            if (!entry.is_object()) {
                refuse("answers", Tr::tr("a list of objects"));
            }
            SlideReader reader(entry);
            forEachKeyOfAnswer(reader, answers.emplace_back());
            reader.refuseOtherKeys(Tr::tr("An answer has no key %1."));
        }
        if (answers.size() > mostAnswers || std::ranges::none_of(answers, &Answer::isRight)) {
            refuse(
                "answers",
                Tr::tr("a list of up to %1, with at least one that is “right”").arg(mostAnswers));
        }
    }

    void fields(Fields& fields)
    {
        if (const Json* found = take("fields", &Json::is_object, Tr::tr("an object"))) {
            for (const auto& [key, value] : found->items()) {
                SlideReader(*found).text(key.c_str(), fields[QString::fromStdString(key)]);
            }
        }
    }

private:
    static std::vector<NodeId> nodesIn(const char* key, const Json& list)
    {
        std::vector<NodeId> nodes;
        for (const Json& node : list) {
            nodes.push_back(within(key, node, 0, largestNode));
        }
        return nodes;
    }
};

void checkSlideCount(const QString& name, qsizetype count)
{
    if (count > limits::slides) {
        throw InputError(
            limits::withWayOut(Tr::tr("%1 has more than %2 slides, which is the limit.")
                                   .arg(name, formatCount(limits::slides))));
    }
}

} // namespace

Json jsonOf(const Slide& slide)
{
    SlideWriter writer;
    forEachKey(writer, slide);
    return std::move(writer.json);
}

Json wholeJsonOf(const Slide& slide)
{
    SlideWriter writer{.writesDefaults = true};
    forEachKey(writer, slide);
    return std::move(writer.json);
}

Slide slideIn(const Json& json)
{
    Slide slide;
    SlideReader reader(json);
    forEachKey(reader, slide);
    reader.refuseOtherKeys(slide.mode == Mode::Words ? Tr::tr("A slide of words has no key %1.")
                                                     : Tr::tr("A slide has no key %1."));
    // These find a faulty slide now, not in the middle of the lecture.
    timelineOf(slide);
    spelledMessageOf(slide);
    return slide;
}

QByteArray lessonBytes(const Lesson& lesson)
{
    checkSlideCount(Tr::tr("The lesson"), std::ssize(lesson));
    Json json{{"format", formatName}, {"version", lessonVersion}, {"slides", Json::array()}};
    for (const Slide& slide : lesson) {
        json["slides"].push_back(jsonOf(slide));
    }
    QByteArray bytes = QByteArray::fromStdString(json.dump(2) + '\n');
    checkSize(Tr::tr("The lesson"), bytes.size(), Purpose::Lesson);
    return bytes;
}

Lesson lessonIn(const QByteArray& bytes, const QString& name)
{
    const Json json = jsonIn(bytes, name);
    if (!json.contains("format") || json["format"] != formatName || !json.contains("version") ||
        !json["version"].is_number_unsigned() || json["version"] == 0) {
        throw InputError(
            Tr::tr("%1 is not a lesson: it does not name its format and version.").arg(name));
    }
    if (json["version"].get<double>() > lessonVersion) {
        throw InputError(Tr::tr("%1 is from a newer huffviz: its format is version %2, and this "
                                "one reads up to %3.")
                             .arg(name, QString::fromStdString(json["version"].dump()),
                                  QString::number(lessonVersion)));
    }
    if (!json.contains("slides") || !json["slides"].is_array()) {
        throw InputError(Tr::tr("%1 is damaged: it has no list of slides.").arg(name));
    }
    checkSlideCount(name, std::ssize(json["slides"]));
    Lesson lesson;
    for (const Json& entry : json["slides"]) {
        try {
            lesson.push_back(slideIn(entry));
        } catch (const InputError& error) {
            throw InputError(Tr::tr("%1 is damaged at slide %2. %3")
                                 .arg(name, formatCount(std::ssize(lesson) + 1), error.message()));
        }
    }
    return lesson;
}

} // namespace huffviz
