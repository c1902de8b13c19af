#include "ui/stage/forest_painter.h"

#include "core/text/language.h"

#include <cmath>

namespace huffviz {
namespace {

/// Scales as seen, below which a leaf drops its weight, and below which there is no text at all.
constexpr qreal smallestWithWeights = 0.29;
constexpr qreal smallestWithText = 0.12;

class ForestPainter {
public:
    ForestPainter(const Ink& ink, const StagePicture& picture)
        : m_ink(ink), m_theme(ink.theme()), m_picture(picture), m_frame(picture.frame),
          m_forest(picture.run.forest()), m_scale(m_frame.scale), m_seen(m_scale * picture.zoom),
          m_isPointed(m_forest.size())
    {
        if (picture.pointed != noSymbol) {
            for (NodeId node = m_forest.leafOf(picture.pointed); node != noNode;
                 node = m_forest[node].parent) {
                m_isPointed[node] = true;
            }
        }
    }

    void paint() const
    {
        for (const bool travelling : {false, true}) {
            for (NodeId node = 0; node < m_forest.size(); ++node) {
                if (m_frame.nodes[node].travels == travelling &&
                    m_frame.nodes[node].edge * m_frame.nodes[node].presence > 0) {
                    paintEdge(node);
                }
            }
            for (NodeId node = 0; node < m_forest.size(); ++node) {
                if (m_frame.nodes[node].travels == travelling && isInView(node)) {
                    m_ink.painter().setOpacity(m_frame.nodes[node].presence);
                    m_forest[node].isLeaf() ? paintLeaf(node) : paintInner(node);
                }
            }
        }
        m_ink.painter().setOpacity(1);
    }

private:
    /// `usual` at a scale of 1, but held at `least` as seen, as far as `most` allows.
    qreal sized(qreal usual, qreal least, qreal most) const
    {
        return m_scale * std::clamp(least / m_seen, usual, most);
    }

    bool isInView(NodeId node) const
    {
        const NodeLook& look = m_frame.nodes[node];
        const qreal around = std::max(m_frame.columnWidth, 90 * m_scale);
        return look.presence > 0 && m_frame.rectOf(node)
                                        .adjusted(-around, -around - look.bar, around, around)
                                        .intersects(m_picture.visible);
    }

    /// How far the outline of `node` is from its centre, along the unit vector `way`.
    qreal reach(NodeId node, QPointF way) const
    {
        const QSizeF half = m_frame.rectOf(node).size() / 2;
        const qreal x = std::abs(way.x()) / half.width();
        const qreal y = std::abs(way.y()) / half.height();
        return 1 / (m_forest[node].isLeaf() ? std::max(x, y) : std::hypot(x, y));
    }

    void paintEdge(NodeId child) const
    {
        const NodeLook& look = m_frame.nodes[child];
        const NodeId parent = m_forest[child].parent;
        const QPointF top = m_frame.nodes[parent].centre;
        const qreal length = QLineF(top, look.centre).length();
        if (length * m_picture.zoom < 0.5 || !QRectF(top, look.centre)
                                                  .normalized()
                                                  .adjusted(-20, -20, 20, 20)
                                                  .intersects(m_picture.visible)) {
            return;
        }
        const QPointF way = (look.centre - top) / length;
        const qreal start = reach(parent, way);
        const qreal end = length - reach(child, way);
        const qreal middle = (start + end) / 2;

        // A bit stands in a gap of its edge, or beside an edge that is too short to spare one.
        const qreal bitSize = sized(18, 12, 28);
        const bool showsBit = look.bit > 0 && m_seen >= smallestWithWeights;
        const bool isBeside = end - start < 2.5 * bitSize;
        const qreal gap = showsBit && !isBeside ? 0.68 * bitSize * look.bit : 0;
        const auto stroke = [&](qreal from, qreal to, const QColor& colour, qreal width) {
            if (gap > 0 && from < middle - gap) {
                m_ink.line(top + way * from, top + way * std::min(to, middle - gap), colour, width);
            }
            from = gap > 0 ? std::max(from, middle + gap) : from;
            if (from < to) {
                m_ink.line(top + way * from, top + way * to, colour, width);
            }
        };

        // A new edge grows up from the child; a path is lit down from the parent.
        m_ink.painter().setOpacity(look.presence);
        const qreal grown = length - (length - 0.9 * start) * look.edge;
        const qreal thick = sized(3.6, 2.4, 40);
        if (m_isPointed[child]) {
            stroke(grown, length, m_theme.accent, thick);
        } else {
            stroke(grown, length, m_theme.line, sized(1.9, 1, 20));
            const qreal lit =
                look.edgeLit >= look.edge ? length : start + (end - start) * look.edgeLit;
            if (look.edgeLit > 0) {
                stroke(grown, lit, m_theme.hot, thick);
            }
        }
        if (showsBit) {
            const QPointF outward =
                way.x() < 0 ? QPointF(-way.y(), way.x()) : QPointF(way.y(), -way.x());
            const QPointF at =
                top + way * middle + (isBeside ? outward * 0.66 * bitSize : QPointF());
            m_ink.painter().setOpacity(look.bit);
            m_ink.text({at.x() - bitSize, at.y() - bitSize, 2 * bitSize, 2 * bitSize},
                       Qt::AlignHCenter, QString(QLatin1Char(m_forest.bitOf(child))),
                       type::symbol.sized(bitSize),
                       m_isPointed[child] ? m_theme.accent
                                          : mix(m_theme.quietText, m_theme.hot, look.edgeLit));
        }
    }

    void paintInner(NodeId node) const
    {
        const NodeLook& look = m_frame.nodes[node];
        const QRectF rect = m_frame.rectOf(node);
        const qreal radius = rect.height() / 2;
        if (look.fold > 0) {
            paintFold(node, rect);
        }
        const qreal emphasis = m_isPointed[node] ? 1 : look.emphasis;
        const qreal rim = std::lerp(sized(1.9, 1, 8), sized(3.2, 2, 12), emphasis);
        m_ink.box(rect, radius,
                  m_isPointed[node] ? m_theme.accent : mix(m_theme.line, m_theme.hot, emphasis));
        m_ink.box(rect.adjusted(rim, rim, -rim, -rim), radius - rim,
                  m_isPointed[node] ? m_theme.accentSoft
                                    : mix(m_theme.card, m_theme.hotSoft, emphasis));
        if (m_seen >= smallestWithWeights) {
            const qreal inset = 5 * m_scale;
            m_ink.text(rect.adjusted(inset, 0, -inset, 0), Qt::AlignHCenter,
                       m_picture.run.weightOf(node), type::strong.sized(sized(21, 13, 29)),
                       m_theme.text);
        }
    }

    /// A wedge with the number of leaves that it stands for.
    void paintFold(NodeId node, const QRectF& rect) const
    {
        const NodeLook& look = m_frame.nodes[node];
        const QRectF base(rect.left(), rect.bottom(), rect.width(),
                          nodeMeasure::foldHeight * m_scale);
        QPainter& painter = m_ink.painter();
        painter.setOpacity(look.presence * look.fold);
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_theme.track);
        painter.drawPolygon(QPolygonF({rect.center(), base.bottomLeft(), base.bottomRight()}));
        m_ink.text(base.translated(0, 2 * m_scale), Qt::AlignHCenter,
                   formatCount(m_forest[node].leafCount), type::body.sized(sized(17, 12, 23)),
                   m_theme.text);
        painter.setOpacity(look.presence);
    }

    void paintLeaf(NodeId leaf) const
    {
        const NodeLook& look = m_frame.nodes[leaf];
        const SymbolId symbol = m_forest[leaf].symbol;
        const QRectF rect = m_frame.rectOf(leaf);
        const qreal radius = Ink::tileRadius(rect);
        if (look.bar > 0) {
            const qreal width = rect.height() * nodeMeasure::barShare;
            m_ink.box({rect.center().x() - width / 2, rect.top() - 6 * m_scale - look.bar, width,
                       look.bar},
                      std::min(look.bar / 2, radius / 2), symbolColour(symbol));
        }
        if (m_isPointed[leaf] || look.emphasis > 0) {
            const qreal rim = sized(3, 2.2, 40) * (m_isPointed[leaf] ? 1.3 : look.emphasis);
            m_ink.box(rect.adjusted(-rim, -rim, rim, rim), radius + rim,
                      m_isPointed[leaf] ? m_theme.accent : m_theme.hot);
        }
        m_ink.box(rect, radius, symbolColour(symbol));

        const QString& text = m_picture.run.alphabet().symbols[symbol].text;
        const QRectF inside = rect.adjusted(2 * m_scale, 0, -2 * m_scale, 0);
        if (m_seen < smallestWithWeights) {
            if (m_seen >= smallestWithText) {
                m_ink.symbol(inside, text, 50 * m_scale, m_theme.onSymbol);
            }
            return;
        }
        const std::vector<qint64>& tallies = m_picture.snapshot.tallies;
        m_ink.symbol(inside.translated(0, -11 * m_scale), text, sized(27, 15, 31),
                     m_theme.onSymbol);
        m_ink.text(inside.translated(0, 17 * m_scale), Qt::AlignHCenter,
                   tallies.empty() ? m_picture.run.weightOf(leaf) : formatCount(tallies[symbol]),
                   type::body.sized(sized(17, 12, 23)), m_theme.onSymbol);
        if (look.codeWord > 0) {
            paintCodeWord(leaf, rect);
        }
    }

    /// Under the leaf, on a second line where it is wider than the leaf's column.
    void paintCodeWord(NodeId leaf, const QRectF& rect) const
    {
        const NodeLook& look = m_frame.nodes[leaf];
        const QString word = m_picture.run.codeWord(m_forest[leaf].symbol);
        const TextStyle style = type::code.sized(sized(17, 11.5, 24));
        const qreal width = m_frame.columnWidth - 0.5 * style.size;
        const bool fits = 0.8 * m_ink.width(word, style) <= width;
        const qsizetype cut = fits ? word.size() : (word.size() + 1) / 2;
        const QColor colour =
            m_isPointed[leaf] ? m_theme.accent : mix(m_theme.text, m_theme.hot, look.emphasis);
        const TextStyle shown = fits ? style : style.sized(0.9 * style.size);
        QRectF line(rect.center().x() - width / 2, rect.bottom() + 5 * m_scale * look.codeWord,
                    width, 1.15 * shown.size);
        m_ink.painter().setOpacity(look.codeWord);
        m_ink.text(line, Qt::AlignHCenter, word.first(cut), shown, colour);
        if (!fits) {
            m_ink.text(line.translated(0, shown.size), Qt::AlignHCenter, word.sliced(cut), shown,
                       colour);
        }
    }

    const Ink& m_ink;
    const Theme& m_theme;
    const StagePicture& m_picture;
    const Frame& m_frame;
    const Forest& m_forest;
    qreal m_scale;
    qreal m_seen;
    /// By node: it is on the path to the symbol that is pointed at.
    std::vector<bool> m_isPointed;
};

} // namespace

void paintBackdrop(const Ink& ink, const StagePicture& picture)
{
    const Frame& frame = picture.frame;
    const Theme& theme = ink.theme();
    const QRectF& area = frame.mergeArea;
    const QRectF caption(area.left() + measure::padding, area.top() + 8,
                         area.width() - measure::padding, 24);
    if (frame.mergeAreaPresence > 0) {
        ink.box(area, measure::cardRadius, mix(theme.card, theme.hotSoft, frame.mergeAreaPresence));
        ink.painter().setOpacity(frame.mergeAreaPresence);
        ink.text(caption, Qt::AlignLeft, Tr::tr("Taken out to merge"), type::title, theme.hot);
    }
    if (frame.rowPresence > 0) {
        ink.painter().setOpacity(frame.rowPresence);
        const qreal left =
            frame.rowStart + std::max(0.0, frame.columnWidth - frame.leafWidth * frame.scale) / 2;
        const bool overflows =
            frame.bounds.right() > picture.visible.right() + 1 && picture.zoom == 1;
        const auto waiting = std::ssize(picture.snapshot.waiting);
        const QString title = overflows ? Tr::tr("%1 waiting, lightest first: drag to see them all")
                                              .arg(formatCount(waiting))
                                        : Tr::tr("Waiting, lightest first");
        // Late in a run the row can be narrower than its caption.
        const qreal room = std::max(frame.bounds.right(), picture.visible.right()) - left;
        ink.text({left, caption.top(), room, caption.height()}, Qt::AlignLeft,
                 ink.width(title, type::title) <= room ? title : Tr::tr("Waiting"), type::title,
                 theme.quietText);
    }
    ink.painter().setOpacity(1);
}

void paintForest(const Ink& ink, const StagePicture& picture)
{
    ForestPainter(ink, picture).paint();
}

} // namespace huffviz
