// How FramePainter draws a node.
#include "core/text/language.h"
#include "ui/scene/tree/frame_painter.h"

namespace huffviz {
namespace {

qreal radiusOf(const NodeLook& look, const QRectF& rect)
{
    return look.isRound() ? rect.height() / 2 : ThemedPainter::tileRadius(rect);
}

QRectF grown(const QRectF& rect, qreal by)
{
    return rect.adjusted(-by, -by, by, by);
}

} // namespace

void FramePainter::paintNode(const NodeLook& look, bool isPointed, bool hasCursor) const
{
    scaledFor(look).paintNodeAtScale(look, isPointed, hasCursor);
}

void FramePainter::paintNodeAtScale(const NodeLook& look, bool isPointed, bool hasCursor) const
{
    const QRectF rect = m_frame.rectOf(look);
    if (look.fold > 0) {
        paintFold(look);
    }
    fade(look);
    paintRings(look, hasCursor);
    if (look.label.kind == NodeLabel::Kind::Inner) {
        paintInner(look, isPointed);
    } else if (look.label.kind == NodeLabel::Kind::Symbols) {
        paintSymbols(look, isPointed);
    } else {
        paintDummy(look);
    }
    if (!look.label.number.isEmpty() && m_showsFigures) {
        paintNumber(look);
    }
    if (look.fault > 0) {
        fade(look);
        const qreal radius = sizeOf({.usual = 10, .least = 7, .most = 20}) * look.fault;
        // The label of its edge is on the side of its parent.
        const auto parent = look.parent ? m_frame.nodes.find(*look.parent) : m_frame.nodes.end();
        const QPointF corner =
            parent != m_frame.nodes.end() && parent->second.centre.x() > look.centre.x()
                ? rect.topLeft()
                : rect.topRight();
        m_painter.verdict(grown({corner, corner}, radius), false, m_theme.error);
    }
}

void FramePainter::paintRings(const NodeLook& look, bool hasCursor) const
{
    const QRectF rect = m_frame.rectOf(look);
    const qreal air = sizeOf({.usual = 3, .least = 2, .most = 8}) + 1;
    const qreal radius = radiusOf(look, rect) + air;
    if (look.fault > 0) {
        m_painter.box(grown(rect, air), radius, mix(m_theme.card, m_theme.error, look.fault));
    } else if (look.rival > 0) {
        // Many trees may tie, and must not outshine the one that is taken.
        m_painter.outline(grown(rect, air), radius, mix(m_theme.card, m_theme.line, look.rival),
                          sizeOf({.usual = 1.5, .least = 1.2, .most = 6}), Qt::DashLine);
    }
    if (hasCursor) {
        m_painter.ring(grown(rect, air + 2), radius + 2, m_theme.accent, 2.5);
    }
}

/// A wedge with the number of leaves that it stands for.
void FramePainter::paintFold(const NodeLook& look) const
{
    const QRectF rect = m_frame.rectOf(look);
    const qreal width = std::max(rect.width(), nodeMeasure::leafHeight * m_scale);
    const QRectF base(rect.center().x() - width / 2, rect.bottom(), width,
                      nodeMeasure::foldHeight * m_scale);
    fade(look, look.fold);
    m_painter.polygon({rect.center(), base.bottomLeft(), base.bottomRight()}, m_theme.track);
    m_painter.number(
        base.translated(0, 2 * m_scale), Qt::AlignHCenter, formatCount(look.symbolCount),
        type::body.sized(sizeOf({.usual = 17, .least = 12, .most = 21})), m_theme.text);
}

void FramePainter::paintInner(const NodeLook& look, bool isPointed) const
{
    const QRectF rect = m_frame.rectOf(look);
    const qreal radius = rect.height() / 2;
    const qreal emphasis = isPointed ? 1 : look.emphasis;
    const qreal rim =
        std::lerp(sizeOf(outlineWidth), sizeOf({.usual = 3.2, .least = 2, .most = 12}), emphasis);
    const QColor& soft = m_frame.tint == Tint::Hot ? m_theme.hotSoft : m_theme.card;
    m_painter.box(rect, radius, isPointed ? m_theme.accent : mix(m_theme.line, m_lit, emphasis));
    m_painter.box(grown(rect, -rim), radius - rim,
                  isPointed ? m_theme.accentSoft : mix(m_theme.card, soft, emphasis));
    if (m_showsFigures) {
        const QString& figure = look.label.figure;
        const qreal inset = (m_theme.smallestText > 0 ? 2 : 5) * m_scale;
        const qreal size =
            sizeOf({.usual = 21, .least = 13, .most = figure.size() > 3 ? 22.0 : 29.0});
        m_painter.number(rect.adjusted(inset, 0, -inset, 0), Qt::AlignHCenter, figure,
                         type::strong.sized(size), m_theme.text);
    }
}

void FramePainter::paintDummy(const NodeLook& look) const
{
    const QRectF rect = m_frame.rectOf(look);
    m_painter.box(rect, radiusOf(look, rect), m_theme.card);
    m_painter.outline(rect, radiusOf(look, rect), mix(m_theme.line, m_lit, look.emphasis),
                      sizeOf(outlineWidth) * (1 + 0.5 * look.emphasis), Qt::DashLine);
    if (m_showsFigures && !look.label.tiles.empty()) {
        const bool hasRoom = m_seen > std::max(0.6, m_theme.smallestText / 15);
        const QString& name = look.label.tiles.front().text;
        const bool isShort = name.size() <= 3;
        const QRectF inside = rect.adjusted(3 * m_scale, 0, -3 * m_scale, 0);
        m_painter.text(inside.translated(0, -11 * m_scale), Qt::AlignHCenter,
                       hasRoom || isShort ? name : "∅",
                       type::body.sized(hasRoom && !isShort ? 15 * m_scale : sizeOf(figureSize)),
                       m_theme.quietText);
        m_painter.text(inside.translated(0, 15 * m_scale), Qt::AlignHCenter, look.label.figure,
                       type::body.sized(sizeOf(figureSize)), m_theme.quietText);
    }
}

void FramePainter::paintSymbols(const NodeLook& look, bool isPointed) const
{
    const QRectF rect = m_frame.rectOf(look);
    const qreal radius = ThemedPainter::tileRadius(rect);
    const std::vector<Tile>& tiles = look.label.tiles;
    if (look.bar > 0) {
        const qreal width = rect.height() * nodeMeasure::barShare;
        m_painter.box(
            {rect.center().x() - width / 2, rect.top() - 6 * m_scale - look.bar, width, look.bar},
            std::min(look.bar / 2, radius / 2), m_theme.symbolColour(tiles.front().symbol));
    }
    if (isPointed || look.emphasis > 0) {
        const qreal rim =
            sizeOf({.usual = 3, .least = 2.2, .most = 40}) * (isPointed ? 1.3 : look.emphasis);
        m_painter.box(grown(rect, rim), radius + rim, isPointed ? m_theme.accent : m_lit);
    }
    QRectF place(rect.topLeft(),
                 QSizeF(rect.width() / static_cast<qreal>(tiles.size()), rect.height()));
    for (const Tile& tile : tiles) {
        paintTile(place, tile, look.label.figure);
        place.translate(place.width(), 0);
    }
    if (look.codeWord > 0 && m_showsFigures && look.fold == 0) {
        paintCodeWord(look, isPointed);
    }
}

void FramePainter::paintTile(const QRectF& rect, const Tile& tile, const QString& figure) const
{
    constexpr qreal smallestWithText = 0.12;
    const QColor colour = m_theme.textOn(tile.symbol);
    const QRectF inside = rect.adjusted(2 * m_scale, 0, -2 * m_scale, 0);
    m_painter.box(rect, ThemedPainter::tileRadius(rect), m_theme.symbolColour(tile.symbol));
    if (m_showsFigures && !figure.isEmpty()) {
        m_painter.symbol(inside.translated(0, -11 * m_scale), tile.text,
                         sizeOf({.usual = 27, .least = 15, .most = 31}), colour);
        m_painter.number(inside.translated(0, 17 * m_scale), Qt::AlignHCenter, figure,
                         type::body.sized(sizeOf(figureSize)), colour);
    } else if (m_seen >= smallestWithText) {
        m_painter.symbol(inside, tile.text, sizeOf({.usual = 30, .least = 15, .most = 50}), colour);
    }
}

/// Under the node or its wedge; or beside one that has children, away from the edge to its parent.
void FramePainter::paintNumber(const NodeLook& look) const
{
    const QRectF rect = m_frame.rectOf(look);
    const TextStyle style =
        type::caption.sized(nodeMeasure::numberSize(m_scale, m_theme.smallestText, m_zoom));
    const qreal width = m_painter.width(look.label.number, style) + 1;
    QRectF place(rect.center().x() - width / 2,
                 rect.bottom() + 1.5 + look.fold * nodeMeasure::foldHeight * m_scale, width,
                 1.2 * style.size);
    if (look.hasChildren) {
        const bool isOnLeft = look.digit == '0' && look.parent;
        place.moveTopLeft({isOnLeft ? rect.left() - width : rect.right() + 1, rect.top() - 2});
    }
    fade(look);
    m_painter.text(place, Qt::AlignHCenter, look.label.number, style,
                   mix(m_theme.quietText, m_lit, look.emphasis));
}

/// Under the node, or beside one that has children.
void FramePainter::paintCodeWord(const NodeLook& look, bool isPointed) const
{
    const QRectF rect = m_frame.rectOf(look);
    const TextStyle style =
        type::code.sized(nodeMeasure::wordSize(m_scale, m_theme.smallestText, m_zoom));
    const qreal line = nodeMeasure::wordLine * style.size;
    const qreal width = look.wordRoom + 1;
    const qreal top = rect.bottom() + 4 * m_scale * look.codeWord + (look.hasLowWord ? line : 0);
    // Of a word that is too long, the end is what tells it from its neighbours.
    const auto fitting = std::max<qsizetype>(
        2, static_cast<qsizetype>(width / (nodeMeasure::digitWidth * style.size)));
    const QString& word = look.label.word;
    const QRectF below(rect.center().x() - width / 2, top, width, line);
    const bool isOnLeft = look.digit == '0';
    const QRectF beside(isOnLeft ? rect.left() - width - 10 : rect.right() + 10, rect.top(), width,
                        rect.height());
    fade(look, look.codeWord);
    if (look.hasLowWord) {
        m_painter.line({rect.center().x(), rect.bottom()}, {rect.center().x(), top + 1},
                       m_theme.line, sizeOf(outlineWidth));
    }
    m_painter.text(look.hasChildren ? beside : below,
                   !look.hasChildren ? Qt::AlignHCenter
                   : isOnLeft        ? Qt::AlignRight
                                     : Qt::AlignLeft,
                   word.size() > fitting ? u'…' + word.right(fitting - 1) : word, style,
                   isPointed ? m_theme.accent : mix(m_theme.text, m_lit, look.emphasis));
}

} // namespace huffviz
