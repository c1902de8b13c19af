#include "ui/theme/fonts.h"

#include "core/platform/browser.h"
#include "core/text/unicode.h"

#include <QDir>
#include <QFontDatabase>
#include <QFontMetrics>
#include <QResource>

namespace huffviz {
namespace {

QString firstAvailable(const QStringList& families, QFontDatabase::SystemFont otherwise)
{
    const QStringList available = QFontDatabase::families();
    for (const QString& family : families) {
        // If two foundries supply a family, Qt lists it as "Name [Foundry]".
        if (std::ranges::any_of(available, [&](const QString& name) {
                return name.startsWith(family) && (name.size() == family.size() ||
                                                   name.sliced(family.size()).startsWith(" ["));
            })) {
            return family;
        }
    }
    return QFontDatabase::systemFont(otherwise).family();
}

QString textFamily()
{
    static const QString family =
        firstAvailable({"Inter", "Segoe UI", "Helvetica Neue", "Noto Sans", "Ubuntu", "Cantarell",
                        "Liberation Sans", "Arial", "DejaVu Sans"},
                       QFontDatabase::GeneralFont);
    return family;
}

QString monoFamily()
{
    static const QString family =
        firstAvailable({"JetBrains Mono", "Consolas", "Menlo", "DejaVu Sans Mono", "Noto Sans Mono",
                        "Ubuntu Mono", "Liberation Mono", "Courier New"},
                       QFontDatabase::FixedFont);
    return family;
}

/// Empty for a character that the built-in fonts have.
QString fontKindOf(QStringView character)
{
    if (isEmoji(character)) {
        return "Emoji";
    }
    const char32_t point = character.toUcs4().front();
    const bool isWideSign =
        (point >= 0x3000 && point < 0x3400) || (point >= 0xFF00 && point < 0xFFF0);
    switch (QChar::script(point)) {
    case QChar::Script_Han:
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana:
    case QChar::Script_Bopomofo:
    case QChar::Script_Hangul:
        return "CJK";
    case QChar::Script_Common:
        return isWideSign ? "CJK" : "";
    default:
        return QChar::script(point) > QChar::Script_Arabic ? scriptNameOf(point) : QString();
    }
}

} // namespace

void loadBuiltInFonts()
{
    for (const QFileInfo& file : QDir(":/fonts").entryInfoList()) {
        // This uses the resource's bytes in place, without a copy.
        QFontDatabase::addApplicationFontFromData(QResource(file.filePath()).uncompressedData());
    }
}

void fetchFontsFor(QStringView text)
{
    constexpr char16_t firstFetched = 0x900;
    platform::Browser* browser = platform::browser();
    if (browser == nullptr ||
        std::ranges::all_of(text, [](QChar c) { return c.unicode() < firstFetched; })) {
        return;
    }
    QSet<QString> kinds;
    forEachCharacter(text, [&](QStringView character) {
        if (character.back().unicode() >= firstFetched) {
            kinds << fontKindOf(character);
        }
    });
    kinds.remove({});
    for (const QString& kind : std::as_const(kinds)) {
        browser->fetchFont(kind, [](const QString& path) {
            QFile file(path);
            if (file.open(QIODevice::ReadOnly)) {
                QFontDatabase::addApplicationFontFromData(file.readAll());
                file.remove();
            }
        });
    }
}

QFont fontOf(Face face, int pixelSize)
{
    const bool isMono = face == Face::Mono || face == Face::MonoBold;
    QFont font(isMono ? monoFamily() : textFamily());
    font.setStyleHint(isMono ? QFont::Monospace : QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setWeight(face == Face::Strong     ? QFont::DemiBold
                   : face == Face::MonoBold ? QFont::Bold
                                            : QFont::Normal);
    font.setPixelSize(pixelSize);
    // Hinted letters would wobble as they move and grow.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QString emojiFamily()
{
    constexpr auto ours = "Noto Color Emoji";
    if (platform::browser() != nullptr) {
        return ours; // It may not have come yet.
    }
    static const QString family =
        firstAvailable({ours, "Segoe UI Emoji", "Apple Color Emoji"}, QFontDatabase::GeneralFont);
    return family;
}

QString withDrawableSigns(QString text)
{
    constexpr QStringView signs = u"␣⍽↵⇥◌∅✓≈ℓ₂";
    constexpr QStringView plain = u"_°¶»oØ+~l2";
    for (QChar& character : text) {
        const qsizetype sign = character > u'\u2000' ? signs.indexOf(character) : -1;
        if (sign >= 0 && !QFontMetrics(fontOf(Face::Strong, 16)).inFont(signs[sign])) {
            character = plain[sign];
        }
    }
    return text;
}

} // namespace huffviz
