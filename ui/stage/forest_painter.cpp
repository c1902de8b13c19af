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
    ForestPainter(const ThemedPainter& painter, const StagePicture& picture)
        : m_painter(painter), m_theme(painter.theme()), m_picture(picture), m_frame(picture.frame),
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
                    setOpacity(m_frame.nodes[node].presence);
                    paintNode(node);
                }
            }
        }
        if (m_frame.top != noNode) {
            paintWayFromRoot();
        }
        m_painter.qPainter().setOpacity(1);
    }

private:
    void paintWayFromRoot() const
    {
        const QRectF rect = m_frame.rectOf(m_frame.top);
        const QString way = QString::fromStdString(m_forest.pathTo(m_frame.top));
        setOpacity(m_frame.nodes[m_frame.top].presence);
        // Beside the node, because the stage's buttons may stand above it.
        constexpr qreal width = 300;
        const bool isOnLeft = rect.center().x() > m_frame.bounds.center().x();
        m_painter.text(
            {isOnLeft ? rect.left() - 8 - width : rect.right() + 8, rect.top(), width, 18},
            isOnLeft ? Qt::AlignRight : Qt::AlignLeft, Tr::tr("from the root: %1").arg(way),
            type::code, mix(m_theme.quietText, m_theme.hot, m_frame.nodes[m_frame.top].emphasis));
    }

    void setOpacity(qreal opacity) const
    {
        m_painter.qPainter().setOpacity(opacity * m_picture.strength);
    }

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
        // Among many siblings, an edge to a centre would cut the corner of the one beside it.
        const bool endsOnTop = m_picture.run.radix() > 2;
        const qreal bitSize = sized(18, 12, 28);
        // With more still, their edges run too close for a digit, which then stands on the child.
        const bool digitIsBelow = m_picture.run.radix() > 3;
        const qreal digitRoom = digitIsBelow ? 1.15 * bitSize * look.bit : 0;
        const QPointF bottom =
            look.centre -
            QPointF(0, endsOnTop ? m_frame.rectOf(child).height() / 2 - 1 + digitRoom : 0);
        const qreal length = QLineF(top, bottom).length();
        if (length * m_picture.zoom < 0.5 || !QRectF(top, bottom)
                                                  .normalized()
                                                  .adjusted(-20, -20, 20, 20)
                                                  .intersects(m_picture.visible)) {
            return;
        }
        const QPointF way = (bottom - top) / length;
        const qreal start = reach(parent, way);
        const qreal end = length - (endsOnTop ? 0 : reach(child, way));
        const qreal middle = (start + end) / 2;

        // A bit stands in a gap of its edge, or beside an edge that is too short to spare one.
        const bool showsBit = look.bit > 0 && m_seen >= smallestWithWeights;
        const bool isBeside = end - start < (endsOnTop ? 1.6 : 2.5) * bitSize;
        const qreal gap = showsBit && !isBeside && !digitIsBelow ? 0.68 * bitSize * look.bit : 0;
        const auto stroke = [&](qreal from, qreal to, const QColor& colour, qreal width) {
            if (gap > 0 && from < middle - gap) {
                m_painter.line(top + way * from, top + way * std::min(to, middle - gap), colour,
                               width);
            }
            from = gap > 0 ? std::max(from, middle + gap) : from;
            if (from < to) {
                m_painter.line(top + way * from, top + way * to, colour, width);
            }
        };

        strokeEdge(child, start, end, length, stroke);
        if (showsBit && digitIsBelow) {
            paintDigit(child, bottom + QPointF(0, 0.5 * bitSize), {}, bitSize);
        } else if (showsBit) {
            paintDigit(child, top + way * middle, isBeside ? way : QPointF(), bitSize);
        }
    }

    /// A new edge grows up from the child; a path is lit down from the parent. The edge is in the
    /// open from `start` to `end` of its `length`.
    template <class Stroke>
    void strokeEdge(NodeId child, qreal start, qreal end, qreal length, const Stroke& stroke) const
    {
        const NodeLook& look = m_frame.nodes[child];
        setOpacity(look.presence);
        const qreal grown = length - (length - 0.9 * start) * look.edge;
        const qreal thick = sized(3.6, 2.4, 40);
        if (m_isPointed[child] || look.fault > 0) {
            stroke(grown, length,
                   look.fault > 0 ? mix(m_theme.line, m_theme.error, look.fault) : m_theme.accent,
                   thick);
            return;
        }
        stroke(grown, length, m_theme.line, sized(1.9, 1, 20));
        if (look.edgeLit > 0) {
            stroke(grown, look.edgeLit >= look.edge ? length : start + (end - start) * look.edgeLit,
                   m_theme.hot, thick);
        }
    }

    /// Beside an edge that runs along `way`, or on it where that is null.
    void paintDigit(NodeId child, QPointF onEdge, QPointF way, qreal size) const
    {
        const NodeLook& look = m_frame.nodes[child];
        const QPointF outward =
            way.x() < 0 ? QPointF(-way.y(), way.x()) : QPointF(way.y(), -way.x());
        const QPointF at = onEdge + outward * 0.66 * size;
        setOpacity(look.bit);
        m_painter.text({at.x() - size, at.y() - size, 2 * size, 2 * size}, Qt::AlignHCenter,
                       QString(QLatin1Char(m_forest.digitOf(child))), type::symbol.sized(size),
                       m_isPointed[child] ? m_theme.accent
                                          : mix(m_theme.quietText, m_theme.hot, look.edgeLit));
    }

    void paintNode(NodeId node) const
    {
        const QRectF rect = m_frame.rectOf(node);
        const NodeLook& look = m_frame.nodes[node];
        const qreal radius =
            m_forest[node].isLeaf() ? ThemedPainter::tileRadius(rect) : rect.height() / 2;
        const qreal air = sized(3, 2, 8) + 1;
        const QRectF ring = rect.adjusted(-air, -air, air, air);
        if (look.fault > 0) {
            m_painter.box(ring, radius + air, mix(m_theme.card, m_theme.error, look.fault));
        } else if (look.rival > 0) {
            m_painter.outline(ring, radius + air, mix(m_theme.card, m_theme.accent, look.rival),
                              sized(2, 1.5, 6), Qt::DashLine);
        }
        if (look.hasCursor) {
            m_painter.ring(ring.adjusted(-2, -2, 2, 2), radius + air + 2, m_theme.accent, 2.5);
        }
        if (m_picture.strength < 1) {
            m_painter.qPainter().setOpacity(look.presence);
            m_painter.box(rect, radius, m_theme.card); // Or edges would show through.
            setOpacity(look.presence);
        }
        if (m_forest[node].isDummy()) {
            paintDummy(rect, look.emphasis);
        } else {
            m_forest[node].isLeaf() ? paintLeaf(node) : paintInner(node);
        }
        if (look.fault > 0) {
            paintCross(rect.topRight(), look.fault);
        }
    }

    /// So that colour is not the only sign of a fault.
    void paintCross(QPointF centre, qreal presence) const
    {
        const qreal radius = sized(10, 7, 20) * presence;
        const qreal arm = 0.38 * radius;
        m_painter.box({centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)}, radius,
                      m_theme.error);
        m_painter.line(centre - QPointF(arm, arm), centre + QPointF(arm, arm), m_theme.card,
                       0.22 * radius);
        m_painter.line(centre - QPointF(arm, -arm), centre + QPointF(arm, -arm), m_theme.card,
                       0.22 * radius);
    }

    void paintDummy(const QRectF& rect, qreal emphasis) const
    {
        const qreal radius = ThemedPainter::tileRadius(rect);
        m_painter.box(rect, radius, m_theme.card);
        m_painter.outline(rect, radius, mix(m_theme.line, m_theme.hot, emphasis),
                          sized(1.9, 1, 8) * (1 + 0.5 * emphasis), Qt::DashLine);
        if (m_seen >= smallestWithWeights) {
            const QRectF inside = rect.adjusted(3 * m_scale, 0, -3 * m_scale, 0);
            m_painter.text(inside.translated(0, -11 * m_scale), Qt::AlignHCenter,
                           m_seen <= 0.6 ? "∅"
                           : m_picture.run.rules().isCanonical && m_picture.run.radix() == 2
                               ? Tr::tr("unused")
                               : Tr::tr("dummy"),
                           type::body.sized(m_seen > 0.6 ? 15 * m_scale : sized(17, 12, 26)),
                           m_theme.quietText);
            m_painter.text(inside.translated(0, 15 * m_scale), Qt::AlignHCenter,
                           m_picture.run.alphabet().captions.isEmpty() ? "0" : "",
                           type::body.sized(sized(17, 12, 23)), m_theme.quietText);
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
        m_painter.box(rect, radius,
                      m_isPointed[node] ? m_theme.accent
                                        : mix(m_theme.line, m_theme.hot, emphasis));
        m_painter.box(rect.adjusted(rim, rim, -rim, -rim), radius - rim,
                      m_isPointed[node] ? m_theme.accentSoft
                                        : mix(m_theme.card, m_theme.hotSoft, emphasis));
        if (m_seen >= smallestWithWeights) {
            const qreal inset = 5 * m_scale;
            const QString weight = m_picture.run.weightOf(node);
            const qreal size = sized(21, 13, weight.size() > 3 ? 22 : 29);
            m_painter.text(rect.adjusted(inset, 0, -inset, 0), Qt::AlignHCenter, weight,
                           type::strong.sized(size), m_theme.text);
        }
    }

    /// A wedge with the number of leaves that it stands for.
    void paintFold(NodeId node, const QRectF& rect) const
    {
        const NodeLook& look = m_frame.nodes[node];
        const QRectF base(rect.left(), rect.bottom(), rect.width(),
                          nodeMeasure::foldHeight * m_scale);
        QPainter& qPainter = m_painter.qPainter();
        setOpacity(look.presence * look.fold);
        qPainter.setPen(Qt::NoPen);
        qPainter.setBrush(m_theme.track);
        qPainter.drawPolygon(QPolygonF({rect.center(), base.bottomLeft(), base.bottomRight()}));
        m_painter.text(base.translated(0, 2 * m_scale), Qt::AlignHCenter,
                       formatCount(m_forest[node].symbolCount), type::body.sized(sized(17, 12, 21)),
                       m_theme.text);
        setOpacity(look.presence);
    }

    void paintLeaf(NodeId leaf) const
    {
        const NodeLook& look = m_frame.nodes[leaf];
        const SymbolId symbol = m_forest[leaf].symbol;
        const QRectF rect = m_frame.rectOf(leaf);
        const qreal radius = ThemedPainter::tileRadius(rect);
        if (look.bar > 0) {
            const qreal width = rect.height() * nodeMeasure::barShare;
            m_painter.box({rect.center().x() - width / 2, rect.top() - 6 * m_scale - look.bar,
                           width, look.bar},
                          std::min(look.bar / 2, radius / 2), m_theme.symbolColour(symbol));
        }
        if (m_isPointed[leaf] || look.emphasis > 0) {
            const qreal rim = sized(3, 2.2, 40) * (m_isPointed[leaf] ? 1.3 : look.emphasis);
            m_painter.box(rect.adjusted(-rim, -rim, rim, rim), radius + rim,
                          m_isPointed[leaf] ? m_theme.accent : m_theme.hot);
        }
        m_painter.box(rect, radius, m_theme.symbolColour(symbol));

        const QString& text = m_picture.run.alphabet().symbols[symbol].text;
        const QRectF inside = rect.adjusted(2 * m_scale, 0, -2 * m_scale, 0);
        if (m_seen < smallestWithWeights) {
            if (m_seen >= smallestWithText) {
                m_painter.symbol(inside, text, 50 * m_scale, m_theme.onSymbol);
            }
            return;
        }
        const std::vector<qint64>& tallies = m_picture.snapshot.tallies;
        m_painter.symbol(inside.translated(0, -11 * m_scale), text, sized(27, 15, 31),
                         m_theme.onSymbol);
        m_painter.text(inside.translated(0, 17 * m_scale), Qt::AlignHCenter,
                       tallies.empty() ? m_picture.run.weightOf(leaf)
                                       : formatCount(tallies[symbol]),
                       type::body.sized(sized(17, 12, 23)), m_theme.onSymbol);
        if (look.codeWord > 0) {
            paintCodeWord(leaf, rect);
        }
    }

    void paintCodeWord(NodeId leaf, const QRectF& rect) const
    {
        const NodeLook& look = m_frame.nodes[leaf];
        const TextStyle style = type::code.sized(sized(17, 11.5, 28));
        const qreal width = m_frame.wordColumns * m_frame.columnWidth - 0.5 * style.size;
        const qreal top =
            rect.bottom() + 5 * m_scale * look.codeWord + (look.hasLowWord ? 1.1 * style.size : 0);
        // Of a word that is too long, the end is what tells it from its neighbours.
        QString word = m_picture.run.codeWord(m_forest[leaf].symbol);
        const auto fitting =
            std::max<qsizetype>(2, static_cast<qsizetype>(width / (0.5 * style.size)));
        word = word.size() > fitting ? u'…' + word.right(fitting - 1) : word;
        setOpacity(look.codeWord);
        m_painter.text({rect.center().x() - width / 2, top, width, 1.15 * style.size},
                       Qt::AlignHCenter, word, style,
                       m_isPointed[leaf] ? m_theme.accent
                                         : mix(m_theme.text, m_theme.hot, look.emphasis));
    }

    const ThemedPainter& m_painter;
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

void paintForest(const ThemedPainter& painter, const StagePicture& picture)
{
    ForestPainter(painter, picture).paint();
}

} // namespace huffviz
