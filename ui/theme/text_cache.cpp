#include "ui/theme/text_cache.h"

#include "core/text/unicode.h"

#include <QPainter>
#include <QTextLayout>

namespace huffviz {
namespace {

/// Each face is shaped at one size and scaled, so that zooming loads no further fonts. That size is
/// near the usual one, because the font engine thickens the strokes of small letters.
constexpr int shapingSize(Face face)
{
    return face == Face::Regular ? 14 : face == Face::Strong ? 16 : 32;
}

constexpr qsizetype mostRemembered = 4000;
/// No character below this one needs shaping, so most text skips the look-up of its script.
constexpr char16_t firstShapedCharacter = 0x2EA;
/// The font size, in pixels, at which an emoji is drawn into an image for a document.
constexpr qreal emojiImageSize = 128;
constexpr qreal emojiHeightPerAscent = 1.4;

/// Sets each emoji in the emoji font. Otherwise Qt may take a thumb from one font and its skin tone
/// from another. Also removes variation selectors inside an emoji, because Qt splits it there.
void keepEmojiWhole(QTextLayout& layout)
{
    QTextCharFormat format;
    format.setFontFamilies({emojiFamily()});
    QList<QTextLayout::FormatRange> ranges;
    QString text;
    forEachCharacter(layout.text(), [&](QStringView character) {
        if (!isEmoji(character)) {
            text += character;
            return;
        }
        const QString whole =
            character.chopped(1).toString().remove(emojiSelector) + character.back();
        ranges.push_back({static_cast<int>(text.size()), static_cast<int>(whole.size()), format});
        text += whole;
    });
    layout.setText(text);
    layout.setFormats(ranges);
}

} // namespace

bool needsShaping(const QString& text)
{
    return std::ranges::any_of(text, [](QChar c) {
        return c.unicode() >= firstShapedCharacter &&
               (c.script() > QChar::Script_Cyrillic || c.script() == QChar::Script_Inherited ||
                c.isSurrogate());
    });
}

QFont TextCache::fontFor(const QString& text, Face face) const
{
    // Shaping is turned off in two cases. In a document, ligatures cannot be found by searching.
    // In "0x41", the font Inter would draw the x as a multiplication sign.
    QFont font = fontOf(face, shapingSize(face));
    if ((m_medium == Medium::Document || text.contains("0x")) && !needsShaping(text)) {
        font.setStyleStrategy(QFont::StyleStrategy(font.styleStrategy() | QFont::PreferNoShaping));
    }
    return font;
}

const TextCache::Shaped& TextCache::shaped(const QString& text, Face face)
{
    QHash<QString, Shaped>& known = m_byFace[static_cast<int>(face)];
    if (const auto found = known.constFind(text); found != known.constEnd()) {
        return *found;
    }
    if (known.size() >= mostRemembered) {
        known.clear();
    }
    fetchFontsFor(text);
    QTextLayout layout(withDrawableSigns(text), fontFor(text, face));
    if (needsShaping(text)) {
        keepEmojiWhole(layout);
    }
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setTextDirection(Qt::LeftToRight);
    option.setWrapMode(QTextOption::NoWrap);
    option.setUseDesignMetrics(true);
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    layout.setTextOption(option);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return *known.insert(text, {layout.glyphRuns(), line.naturalTextWidth(), line.ascent()});
}

qreal TextCache::width(const QString& text, TextStyle style)
{
    return shaped(text, style.face).width * style.size / shapingSize(style.face);
}

QStringList TextCache::wrapped(const QString& text, TextStyle style, qreal lineWidth)
{
    if (width(text, style) <= lineWidth) {
        return {text};
    }
    QStringList lines;
    qreal used = 0;
    for (const QString& word : text.split(u' ')) {
        const qreal wordWidth = width(u' ' + word, style);
        if (lines.isEmpty() || used + wordWidth > lineWidth) {
            lines << word;
            used = width(word, style);
        } else {
            lines.back() += u' ' + word;
            used += wordWidth;
        }
    }
    return lines;
}

void TextCache::draw(QPainter& painter, QPointF start, const QString& text, TextStyle style)
{
    const Shaped& glyphs = shaped(text, style.face);
    const QTransform outer = painter.transform();
    const qreal scale = style.size / shapingSize(style.face);
    painter.setTransform(QTransform(scale, 0, 0, scale, start.x(), start.y()) * outer);
    if (m_medium == Medium::Document) {
        drawInDocument(painter, text, style.face);
    } else {
        for (const QGlyphRun& run : glyphs.runs) {
            painter.drawGlyphRun({0, -glyphs.ascent}, run);
        }
    }
    painter.setTransform(outer);
}

/// Draws emoji as images. As text, a colour emoji is blank in a PDF, and Qt then draws it wrongly
/// on the screen too.
void TextCache::drawInDocument(QPainter& painter, const QString& text, Face face)
{
    qreal x = 0;
    QString plain;
    const auto drawPlain = [&] {
        if (!plain.isEmpty()) {
            painter.setFont(fontFor(plain, face));
            painter.drawText(QPointF(x, 0), withDrawableSigns(plain));
            x += shaped(std::exchange(plain, {}), face).width;
        }
    };
    forEachCharacter(text, [&](QStringView character) {
        if (!isEmoji(character)) {
            plain += character;
            return;
        }
        drawPlain();
        const Shaped& emoji = shaped(character.toString(), face);
        const QRectF place(x, -emoji.ascent, emoji.width, emojiHeightPerAscent * emoji.ascent);
        const qreal sharpness = emojiImageSize / shapingSize(face);
        QImage image((place.size() * sharpness).toSize().expandedTo({1, 1}),
                     QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        {
            QPainter onImage(&image);
            onImage.setRenderHint(QPainter::SmoothPixmapTransform);
            onImage.setPen(painter.pen());
            onImage.scale(sharpness, sharpness);
            for (const QGlyphRun& run : emoji.runs) {
                onImage.drawGlyphRun({}, run);
            }
        }
        painter.drawImage(place, image);
        x += emoji.width;
    });
    drawPlain();
}

} // namespace huffviz
