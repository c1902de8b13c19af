#include "core/formats/link.h"

#include "core/formats/slide_json.h"
#include "core/text/unicode.h"

#include <QRegularExpression>

namespace huffviz {
namespace {

using LinkPairs = std::vector<std::pair<QString, QString>>;

/// It stands last, so that a link that has been cut short is not read as a shorter one.
constexpr auto linkVersionKey = "huffviz";
constexpr auto lessonLinkKey = "lesson";
constexpr auto slideLinkKey = "slide";

QStringList inputKeys()
{
    QStringList keys{"base64"};
    for (const auto& [key, kind] : names::inputKinds()) {
        keys << QString::fromStdString(key);
    }
    return keys;
}

QString escapedForLink(const QString& text)
{
    return QString::fromLatin1(text.toUtf8().toPercentEncoding(" :,/").replace(' ', '+'));
}

QString unescapedFromLink(const QString& text)
{
    static const QRegularExpression strayPercent("%(?![0-9A-Fa-f]{2})");
    const QByteArray bytes = QByteArray::fromPercentEncoding(text.toUtf8().replace('+', ' '));
    if (text.contains(strayPercent) || !bytes.isValidUtf8()) {
        throw InputError(
            Tr::tr("A “%” in %1 does not stand for a character.").arg(quoted(shortened(text, 40))));
    }
    // The letter keeps Qt from dropping a first U+FEFF as a byte-order mark.
    return QString::fromUtf8('x' + bytes).sliced(1);
}

QString fragmentOfPairs(const LinkPairs& pairs)
{
    QString fragment = "#";
    for (const auto& [key, value] : pairs) {
        fragment += escapedForLink(key) + u'=' + escapedForLink(value) + u'&';
    }
    return fragment + linkVersionKey + u'=' + QString::number(linkVersion);
}

/// Mail programs break a long link into lines, and a sentence may end right after it.
QString cleanFragmentOf(const QString& address)
{
    static const QRegularExpression lineBreak(R"([ \t]*[\r\n]\s*)");
    static const QRegularExpression marksAtTheEnd(R"((huffviz(?:=\d+)?)[.,;:!?)>\]"]+$)");
    return address.trimmed().section(u'#', 1).remove(lineBreak).replace(marksAtTheEnd, "\\1");
}

LinkPairs pairsIn(const QString& fragment)
{
    LinkPairs pairs;
    QSet<QString> keys;
    for (const QString& part : fragment.split(u'&', Qt::SkipEmptyParts)) {
        const QString key = unescapedFromLink(part.section(u'=', 0, 0));
        if (keys.contains(key)) {
            throw InputError(Tr::tr("It has %1 twice.").arg(quoted(shortened(key, 40))));
        }
        keys << key;
        pairs.emplace_back(key, unescapedFromLink(part.section(u'=', 1)));
    }
    return pairs;
}

QString textOfLinkValue(const Json& value)
{
    if (value.is_string()) {
        return QString::fromStdString(value);
    }
    const QString text = QString::fromStdString(value.dump());
    return value.is_array() ? text.sliced(1).chopped(1) : text;
}

/// A text that is not of the wanted type stays a text, for the slide's reader to refuse.
Json linkValueLike(const Json& model, const QString& text)
{
    // Only these signs, so that the parser meets no nesting.
    static const QRegularExpression plain(R"(^(true|false|[\d,]*)$)");
    if (!model.is_string() && text.contains(plain)) {
        const QString source = model.is_array() ? u'[' + text + u']' : text;
        if (Json value = Json::parse(source.toStdString(), nullptr, false); !value.is_discarded()) {
            return value;
        }
    }
    return text.toStdString();
}

/// The keys of a slide that describe a view, each with a value of its type.
Json keysOfView()
{
    Json keys = wholeJsonOf({});
    for (const char* key : {"title", "note", "body", "question", "ask_for_text", "until"}) {
        keys.erase(key);
    }
    for (const QString& key : inputKeys()) {
        keys[key.toStdString()] = "";
    }
    return keys;
}

void checkPlace(const Slide& view)
{
    const std::shared_ptr<const Timeline> timeline = timelineOf(view);
    if (!timeline || view.start == Place()) {
        return;
    }
    const Place found = timeline->placeOf(timeline->stepAt(view.start));
    if (found != view.start) {
        throw InputError(Tr::tr("Its input and rules have no such “phase” and “step”."));
    }
}

Slide viewIn(const LinkPairs& pairs)
{
    const Json keys = keysOfView();
    Json json = Json::object();
    for (const auto& [key, text] : pairs) {
        const std::string name = key.toStdString();
        if (key.startsWith("fields.")) {
            json["fields"][key.section(u'.', 1).toStdString()] = text.toStdString();
        } else if (key.startsWith("children.")) {
            json["children"][key.section(u'.', 1).toStdString()] =
                linkValueLike(Json::array(), text);
        } else if (keys.contains(name)) {
            json[name] = linkValueLike(keys[name], text);
        } else {
            throw InputError(Tr::tr("A link has no key %1.").arg(quoted(shortened(key, 40))));
        }
    }
    if (json.value("mode", "") == nameIn(names::modes(), Mode::Words)) {
        throw InputError(Tr::tr("A slide of words needs a lesson."));
    }
    if (std::ranges::none_of(
            inputKeys(), [&](const QString& key) { return json.contains(key.toStdString()); })) {
        json["text"] = "";
    }
    Slide view = slideIn(json);
    checkPlace(view);
    return view;
}

LessonLink lessonLinkIn(const LinkPairs& pairs)
{
    // No part starts with a dot, which rules out "..".
    static const QRegularExpression relativeName(
        R"(\A(?:[^./\\:\p{C}][^/\\:\p{C}]*/)*[^./\\:\p{C}][^/\\:\p{C}]*\z)");
    LessonLink link;
    for (const auto& [key, text] : pairs) {
        if (key == lessonLinkKey) {
            link.name = text;
        } else if (key == slideLinkKey) {
            constexpr int mostSlides = 1'000'000;
            link.slide = KeyReader::within(slideLinkKey, linkValueLike(0, text), 1, mostSlides) - 1;
        } else {
            throw InputError(
                Tr::tr("A link to a lesson has no key %1.").arg(quoted(shortened(key, 40))));
        }
    }
    constexpr qsizetype longestName = 250;
    if (link.name.size() > longestName || !link.name.contains(relativeName) ||
        !isLessonFile(link.name)) {
        throw InputError(Tr::tr("“lesson” must name a .huffviz file in the page’s folder or below "
                                "it, such as lessons/week3.huffviz."));
    }
    return link;
}

} // namespace

bool isLink(const QString& text)
{
    static const QRegularExpression start(R"(\A\s*<?(https?://|file://|huffviz:)[^\s#]*#)");
    static const QRegularExpression ours(
        R"(\A(mode|text|weights|codes|lengths|base64|lesson)=|(\A|&)huffviz=\d)");
    if (!text.contains(start)) {
        return false;
    }
    const QString fragment = cleanFragmentOf(text);
    return !fragment.contains(u' ') && fragment.contains(ours);
}

QString fragmentOf(const Slide& view)
{
    const Json keys = keysOfView();
    const Json json = jsonOf(view);
    LinkPairs pairs;
    for (const auto& [name, value] : json.items()) {
        const QString key = QString::fromStdString(name);
        if (value.is_object()) {
            for (const auto& [part, inner] : value.items()) {
                pairs.emplace_back(key + u'.' + QString::fromStdString(part),
                                   textOfLinkValue(inner));
            }
        } else if (keys.contains(name) && !(name == "text" && view.input.text.isEmpty())) {
            pairs.emplace_back(key, textOfLinkValue(value));
        }
    }
    QString fragment = fragmentOfPairs(pairs);
    if (fragment.size() > longestLink) {
        throw InputError(Tr::tr("This view is too large for a link, which has at most %1 "
                                "characters. Save it as a lesson.")
                             .arg(formatCount(longestLink)));
    }
    return fragment;
}

QString fragmentOf(const LessonLink& link)
{
    LinkPairs pairs{{lessonLinkKey, link.name}};
    if (link.slide > 0) {
        pairs.emplace_back(slideLinkKey, QString::number(link.slide + 1));
    }
    return fragmentOfPairs(pairs);
}

Link linkIn(const QString& address)
try {
    const QString fragment = cleanFragmentOf(address);
    if (fragment.size() > longestLink) {
        throw InputError(
            Tr::tr("It is longer than the limit of %1 characters.").arg(formatCount(longestLink)));
    }
    static const QRegularExpression versionPair(R"((?:\A|&)huffviz=([1-9]\d*)(?=&|\z))");
    static const QRegularExpression lessonPair(R"((\A|&)lesson=)");
    const QRegularExpressionMatch version = versionPair.match(fragment);
    const bool namesLesson = fragment.contains(lessonPair);
    // A lesson's link is written by hand, and a name that is cut short finds no file.
    if (!version.hasMatch() && !namesLesson) {
        throw InputError(Tr::tr("It does not end in “huffviz=%1”, so it may have been cut short.")
                             .arg(linkVersion));
    }
    if (version.captured(1).toDouble() > linkVersion) {
        throw InputError(
            Tr::tr("It is from a newer huffviz: its format is version %1, and this "
                   "one reads up to %2.")
                .arg(shortened(version.captured(1), 10), QString::number(linkVersion)));
    }
    LinkPairs pairs = pairsIn(fragment);
    std::erase_if(pairs, [&](const auto& pair) {
        return version.hasMatch() && pair.first == linkVersionKey;
    });
    return namesLesson ? Link(lessonLinkIn(pairs)) : Link(viewIn(pairs));
} catch (const InputError& error) {
    throw InputError(Tr::tr("This link cannot be opened. %1").arg(error.message()));
}

} // namespace huffviz
