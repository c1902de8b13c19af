#include "core/text/symbol_names.h"

#include "core/text/language.h"
#include "core/text/unicode.h"

#include <QHash>
#include <unicode/uchar.h>

#include <array>

namespace huffviz {
namespace {

struct Invisible {
    char32_t character;
    char16_t sign;
    const char* name;
};

constexpr std::array commonInvisibles{
    Invisible{U' ', u'␣', QT_TRANSLATE_NOOP("huffviz", "space")},
    Invisible{U'\t', u'⇥', QT_TRANSLATE_NOOP("huffviz", "tab")},
    Invisible{U'\n', u'↵', QT_TRANSLATE_NOOP("huffviz", "line break")},
    Invisible{U'\u00A0', u'⍽', QT_TRANSLATE_NOOP("huffviz", "no-break space")},
};

const Invisible* commonInvisible(char32_t character)
{
    const auto found = std::ranges::find(commonInvisibles, character, &Invisible::character);
    return found == commonInvisibles.end() ? nullptr : &*found;
}

bool isInvisible(char32_t character)
{
    const auto c = static_cast<UChar32>(character);
    return !u_isgraph(c) || u_hasBinaryProperty(c, UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

// Only the first code point decides: a joiner inside an emoji is part of the picture.
QString characterSign(QStringView character)
{
    const char32_t first = character.toUcs4().front();
    if (const Invisible* common = commonInvisible(first)) {
        return common->sign + character.sliced(1).toString();
    }
    if (isInvisible(first)) {
        return hexOf(first, 2);
    }
    return QChar::isMark(first) ? u'◌' + character.toString() : character.toString();
}

} // namespace

QString hexOf(char32_t value, int digits)
{
    return QString::number(static_cast<uint>(value), 16).toUpper().rightJustified(digits, u'0');
}

QString symbolSign(const QString& symbol)
{
    QString sign;
    forEachCharacter(symbol, [&](QStringView character) { sign += characterSign(character); });
    return sign;
}

QString symbolName(const QString& symbol)
{
    const QList<uint> characters = symbol.toUcs4();
    if (characters.size() != 1 || !isInvisible(characters.front())) {
        return {};
    }
    const char32_t character = characters.front();
    if (const Invisible* common = commonInvisible(character)) {
        return Tr::tr(common->name);
    }
    std::array<char, 128> name{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = u_charName(static_cast<UChar32>(character), U_UNICODE_CHAR_NAME, name.data(),
                                  name.size(), &status);
    return U_SUCCESS(status) && length > 0 ? QString::fromLatin1(name.data(), length).toLower()
                                           : "U+" + hexOf(character, 4);
}

QString symbolInSentence(const QString& symbol)
{
    if (QString name = symbolName(symbol); !name.isEmpty()) {
        return name;
    }
    // Bare digits would read as weights, and bare punctuation as part of the sentence.
    const char32_t first = symbol.toUcs4().front();
    const bool isBare = QChar::isLetter(first) && characterCount(symbol) <= 2;
    return isBare ? isolated(symbolSign(symbol)) : quoted(symbol);
}

QString quoted(QStringView text)
{
    constexpr qsizetype longest = 24;
    QString shown = symbolSign(shortened(text, longest));
    if (text.trimmed() == text && !text.contains(u'␣')) {
        shown.replace(u'␣', u' ');
    }
    return Tr::tr("“%1”").arg(isolated(shown));
}

QString isolated(const QString& text)
{
    const bool reorders = std::ranges::any_of(text.toUcs4(), [](char32_t c) {
        const QChar::Direction direction = QChar::direction(c);
        return direction == QChar::DirR || direction == QChar::DirAL || direction == QChar::DirAN;
    });
    return reorders ? QChar(0x2068) + text + QChar(0x2069) : text;
}

std::optional<QString> symbolNamed(const QString& name)
{
    static const QHash<QString, QString> names{
        {"space", " "},       {"␣", " "},
        {"tab", "\t"},        {"\\t", "\t"},
        {"newline", "\n"},    {"\\n", "\n"},
        {"line break", "\n"}, {"↵", "\n"},
        {"nbsp", "\u00A0"},   {"no-break space", "\u00A0"},
    };
    if (const auto found = names.find(name.toLower()); found != names.end()) {
        return *found;
    }
    if (name.startsWith("U+", Qt::CaseInsensitive) && name.size() >= 6) {
        bool isHex = false;
        const char32_t character = name.sliced(2).toUInt(&isHex, 16);
        if (isHex && character <= QChar::LastValidCodePoint && !QChar::isSurrogate(character)) {
            return QStringView(QChar::fromUcs4(character)).toString();
        }
    }
    return std::nullopt;
}

} // namespace huffviz
