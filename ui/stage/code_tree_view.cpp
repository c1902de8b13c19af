#include "ui/stage/code_tree_view.h"

#include "core/text/language.h"
#include "ui/stage/frame.h"

#include <QLineF>

#include <deque>
#include <ranges>
#include <set>

namespace huffviz {
namespace {

using nodeMeasure::innerHeight;
using nodeMeasure::leafHeight;

// At a scale of 1.
constexpr qreal columnPitch = 72;
constexpr qreal levelPitch = 84;
constexpr qreal wordHeight = 30;
constexpr qreal unusedSize = 22;

constexpr qreal smallestScale = 0.42;
constexpr qreal unusedColumns = 0.6;
constexpr int mostTiles = 3;

} // namespace

CodeTreeView::CodeTreeView(AppState& state, const Appearance& appearance)
    : Canvas(state, appearance)
{
    setAccessibleName(tr("Tree of the code words"));
}

void CodeTreeView::setPicture(CodeTreePicture picture)
{
    m_picture = std::move(picture);
    placeSpots();
    update();
}

void CodeTreeView::resizeEvent(QResizeEvent* /*event*/)
{
    placeSpots();
}

bool CodeTreeView::isMarked(NodeId node) const
{
    return std::ranges::count(m_picture.marked, node) > 0;
}

void CodeTreeView::chooseSpots()
{
    const CodeTree& tree = m_picture.code->tree;
    std::set<NodeId> onTheWay;
    std::vector<NodeId> goals = m_picture.marked;
    goals.push_back(m_picture.missed);
    for (const NodeId goal : goals) {
        for (NodeId node = goal; node != noNode; node = tree[node].parent) {
            onTheWay.insert(node == goal && goals.size() > 2 ? tree[node].parent : node);
        }
    }

    const int mostLevels = static_cast<int>(area().height() / (smallestScale * levelPitch)) - 1;
    qreal spare = area().width() / (smallestScale * columnPitch) - 1;
    m_spots.push_back({CodeTree::root, -1, '0', 0});
    for (std::deque<int> pending{0}; !pending.empty();) {
        const int index = pending.front();
        pending.pop_front();
        const NodeId node = m_spots[index].node;
        const auto used = static_cast<qreal>(tree[node].children.size());
        const qreal cost = used - 1 + unusedColumns * (m_picture.radix - used);
        if (used == 0 ||
            (!onTheWay.contains(node) && (cost > spare || m_spots[index].level >= mostLevels))) {
            continue;
        }
        spare -= cost;
        for (int place = 0; place < m_picture.radix; ++place) {
            const auto digit = static_cast<char>(
                '0' + (m_picture.leftBit == 0 ? place : m_picture.radix - 1 - place));
            const NodeId child = tree.child(node, digit);
            const auto spot = static_cast<int>(m_spots.size());
            m_spots[index].children.push_back(spot);
            m_spots.push_back({child, index, digit, m_spots[index].level + 1});
            if (child != noNode) {
                onTheWay.contains(child) ? pending.push_front(spot) : pending.push_back(spot);
            }
        }
    }
}

void CodeTreeView::placeSpots()
{
    m_spots.clear();
    if (m_picture.code == nullptr) {
        return;
    }
    chooseSpots();
    int levels = 1;
    for (Spot& spot : std::views::reverse(m_spots)) {
        const auto words =
            spot.node == noNode ? 0 : std::ssize(m_picture.code->tree[spot.node].words);
        spot.columns = spot.node == noNode
                           ? unusedColumns
                           : std::max(spot.columns,
                                      std::clamp<qreal>(static_cast<qreal>(words), 1, mostTiles));
        levels = std::max(levels, spot.level);
        if (spot.parent >= 0) {
            m_spots[spot.parent].columns += spot.columns;
        }
    }
    const QRectF room = area().adjusted(padding, padding + 4, -padding, -4);
    const qreal columns = m_spots.front().columns;
    m_scale = std::min({1.12, room.width() / (columns * columnPitch),
                        room.height() / (levels * levelPitch + leafHeight + wordHeight)});
    m_columnWidth = std::min(room.width() / columns, 150 * std::max(m_scale, 0.7));
    const qreal ends = (leafHeight + wordHeight) * m_scale;
    const qreal levelHeight =
        std::min(116 * std::max(m_scale, 0.6), (room.height() - ends) / levels);
    const qreal top =
        room.center().y() - (levels * levelHeight + ends) / 2 + leafHeight * m_scale / 2;

    std::vector<qreal> lefts(m_spots.size(), room.center().x() - columns * m_columnWidth / 2);
    for (std::size_t index = 0; index < m_spots.size(); ++index) {
        qreal left = lefts[index];
        for (const int child : m_spots[index].children) {
            lefts[child] = std::exchange(left, left + m_spots[child].columns * m_columnWidth);
        }
    }
    for (auto index = std::ssize(m_spots) - 1; index >= 0; --index) {
        Spot& spot = m_spots[index];
        spot.centre = {spot.children.empty() ? lefts[index] + spot.columns * m_columnWidth / 2
                                             : (m_spots[spot.children.front()].centre.x() +
                                                m_spots[spot.children.back()].centre.x()) /
                                                   2,
                       top + spot.level * levelHeight};
    }
}

QRectF CodeTreeView::rectOf(const Spot& spot) const
{
    QSizeF size(unusedSize, unusedSize);
    if (spot.node != noNode) {
        const auto words =
            std::min<qsizetype>(mostTiles, std::ssize(m_picture.code->tree[spot.node].words));
        const qreal joint = m_picture.alphabet == nullptr ? unusedSize : innerHeight;
        size = words > 0 ? QSizeF(static_cast<qreal>(words) * (leafHeight + 4), leafHeight)
                         : QSizeF(joint * (joint == innerHeight ? 1.12 : 1), joint);
    }
    size *= m_scale;
    return {spot.centre - QPointF(size.width(), size.height()) / 2, size};
}

void CodeTreeView::draw(const ThemedPainter& painter)
{
    if (m_spots.empty()) {
        const QRectF line(padding, area().center().y() - 10, area().width() - 2 * padding, 34);
        painter.text(line, Qt::AlignHCenter, m_picture.invitation.headline, type::headline,
                     painter.theme().text);
        painter.paragraph(line.translated(0, 40).adjusted(40, 0, -40, 30), Qt::AlignHCenter,
                          m_picture.invitation.detail, type::detail, painter.theme().quietText);
        return;
    }
    for (const Spot& spot : std::span(m_spots).subspan(1)) {
        drawEdge(painter, spot);
    }
    for (const Spot& spot : m_spots) {
        const bool hasWords = spot.node != noNode && !m_picture.code->tree[spot.node].words.empty();
        hasWords ? drawWords(painter, spot) : drawJoint(painter, spot);
    }
}

void CodeTreeView::drawEdge(const ThemedPainter& painter, const Spot& spot) const
{
    const Theme& theme = painter.theme();
    const Spot& parent = m_spots[spot.parent];
    // The edges of a marked merge, and those from a marked word down to one that it begins.
    bool isHot = isMarked(parent.node) && (isMarked(spot.node) || m_picture.marked.size() == 1) &&
                 (spot.node == noNode) == (m_picture.marked.size() == 1);
    if (m_picture.marked.size() == 2) {
        const CodeTree& tree = m_picture.code->tree;
        for (NodeId node = m_picture.marked.back();
             node != m_picture.marked.front() && node != noNode; node = tree[node].parent) {
            isHot = isHot || node == spot.node;
        }
    }
    const QColor colour = isHot ? theme.*m_picture.markColour : theme.line;
    const qreal size = std::max(12.0, 18 * m_scale);
    const QLineF edge(parent.centre,
                      spot.centre -
                          QPointF(0, m_picture.radix > 2 ? rectOf(spot).height() / 2 - 1 : 0));
    const qreal gap = std::min(0.2, 0.7 * size / edge.length());
    painter.qPainter().setPen(QPen(colour, std::max(1.2, (isHot ? 3.6 : 1.9) * m_scale),
                                   spot.node == noNode ? Qt::DashLine : Qt::SolidLine,
                                   Qt::FlatCap));
    painter.qPainter().drawLine(edge.p1(), edge.pointAt(0.5 - gap));
    painter.qPainter().drawLine(edge.pointAt(0.5 + gap), edge.p2());
    painter.text({edge.center() - QPointF(size, size), QSizeF(2 * size, 2 * size)},
                 Qt::AlignHCenter, QString(QLatin1Char(spot.digit)), type::symbol.sized(size),
                 isHot ? colour : theme.quietText);
}

void CodeTreeView::drawTile(const ThemedPainter& painter, const QRectF& face, int word)
{
    const Theme& theme = painter.theme();
    const SymbolId symbol = m_picture.code->symbols[word];
    const QString& text = m_picture.code->tree.words()[word].symbol;
    const qreal size = (m_scale < 0.6 ? 31 : 27) * m_scale;
    if (symbol == noSymbol) {
        painter.tile(face, m_picture.alphabet == nullptr ? word : noSymbol, text, size);
        return;
    }
    const QRectF inside = face.adjusted(2, 0, -2, 0);
    painter.box(face, ThemedPainter::tileRadius(face), painter.theme().symbolColour(symbol));
    painter.symbol(inside.translated(0, -11 * m_scale), text, size, theme.onSymbol);
    painter.text(inside.translated(0, 17 * m_scale), Qt::AlignHCenter,
                 m_picture.alphabet->format(m_picture.alphabet->symbols[symbol].weight),
                 type::body.sized((m_scale < 0.6 ? 23 : 17) * m_scale), theme.onSymbol);
    markSymbol(painter, face, ThemedPainter::tileRadius(face), symbol);
}

void CodeTreeView::drawWords(const ThemedPainter& painter, const Spot& spot)
{
    const Theme& theme = painter.theme();
    const WeighedTree& code = *m_picture.code;
    const std::vector<int>& words = code.tree[spot.node].words;
    const QRectF all = rectOf(spot);
    const auto count = std::min<qsizetype>(mostTiles, std::ssize(words));
    const qreal radius = ThemedPainter::tileRadius(all);
    QRectF tile(all.topLeft(), QSizeF(all.width() / static_cast<qreal>(count), all.height()));
    for (const int word : std::span(words).first(count)) {
        drawTile(painter, tile.adjusted(m_scale, 0, -m_scale, 0), word);
        tile.translate(tile.width(), 0);
    }
    const bool isHot = isMarked(spot.node);
    if (isHot || spot.node == m_picture.missed) {
        const qreal air = 2 + 2 * m_scale;
        painter.outline(all.adjusted(-air, -air, air, air), radius + air,
                        isHot ? theme.*m_picture.markColour : theme.accent,
                        std::max(2.0, 3 * m_scale), isHot ? Qt::SolidLine : Qt::DashLine);
    }
    if (spot.children.empty()) {
        const qreal width = spot.columns * m_columnWidth - 4;
        painter.text(
            {all.center().x() - width / 2, all.bottom() + 4, width, (wordHeight - 4) * m_scale + 2},
            Qt::AlignHCenter, QString::fromStdString(code.tree.pathTo(spot.node)),
            type::code.sized(std::max(11.5, 17 * m_scale)),
            isHot ? theme.*m_picture.markColour : theme.text);
    }
}

void CodeTreeView::drawJoint(const ThemedPainter& painter, const Spot& spot) const
{
    const Theme& theme = painter.theme();
    const QRectF rect = rectOf(spot);
    const qreal radius = rect.height() / 2;
    if (spot.node != noNode && spot.children.empty()) {
        const QRectF base(spot.centre.x() - 30 * m_scale, rect.bottom(), 60 * m_scale,
                          wordHeight * m_scale);
        painter.qPainter().setPen(Qt::NoPen);
        painter.qPainter().setBrush(theme.track);
        painter.qPainter().drawPolygon(
            QPolygonF({rect.center(), base.bottomLeft(), base.bottomRight()}));
    }
    const bool isHot = spot.node != noNode && isMarked(spot.node);
    const bool isMissed = spot.node != noNode && spot.node == m_picture.missed;
    painter.box(rect, radius, theme.card);
    painter.outline(rect, radius,
                    isHot      ? theme.*m_picture.markColour
                    : isMissed ? theme.accent
                               : theme.line,
                    std::max(1.2, (isHot || isMissed ? 3.2 : 1.9) * m_scale),
                    spot.node == noNode || isMissed ? Qt::DashLine : Qt::SolidLine);
    if (spot.node != noNode && m_picture.alphabet != nullptr) {
        painter.text(rect.adjusted(4 * m_scale, 0, -4 * m_scale, 0), Qt::AlignHCenter,
                     m_picture.alphabet->format(m_picture.code->weights[spot.node]),
                     type::strong.sized((m_scale < 0.6 ? 27 : 21) * m_scale), theme.text);
    }
}

} // namespace huffviz
