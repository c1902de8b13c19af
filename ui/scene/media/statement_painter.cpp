#include "ui/scene/media/statement_painter.h"

namespace huffviz {
namespace {

constexpr qreal largestStatementTitle = 44;
constexpr qreal largestStatementBody = 25;

/// The statement's lines at some share of their largest size.
struct StatementLines {
    StatementLines(const ThemedPainter& painter, const Statement& statement, qreal width,
                   qreal share)
    {
        const qreal smallest = std::max(painter.theme().smallestText, type::caption.size);
        const qreal spacing =
            share * largestStatementBody < smallest ? 1.15 : ThemedPainter::lineSpacing;
        const auto add = [&](const QString& text, TextStyle style) {
            style.size = std::max(smallest, share * style.size);
            for (const QString& paragraph : text.trimmed().split(u'\n')) {
                const QStringList wrapped =
                    painter.appearance().textCache().wrapped(paragraph, style, width);
                for (const QString& line : wrapped.empty() ? QStringList(QString()) : wrapped) {
                    // An empty line only keeps paragraphs apart.
                    const qreal pitch = style.size * (line.isEmpty() ? 0.6 : spacing);
                    lines.push_back({line, style, pitch});
                    height += pitch;
                }
            }
        };
        add(statement.title, {Face::Strong, largestStatementTitle});
        if (!statement.body.trimmed().isEmpty()) {
            add({}, {Face::Regular, largestStatementBody});
            add(statement.body, {Face::Regular, largestStatementBody});
        }
    }

    struct Line {
        QString text;
        TextStyle style;
        qreal pitch;
    };
    std::vector<Line> lines;
    qreal height = 0;
};

/// In rows of equal length, as large as they fit.
void paintSpelled(const ThemedPainter& painter, const QRectF& room,
                  const std::vector<SpelledSymbol>& message)
{
    constexpr QSizeF tile(54, 46);
    constexpr TextStyle bitStyle = type::code.sized(17);
    constexpr qreal rowHeight = 88;
    constexpr qreal largestZoom = 1.5;
    qreal pitch = tile.width();
    for (const SpelledSymbol& symbol : message) {
        pitch = std::max(pitch, painter.width(symbol.bits, bitStyle));
    }
    pitch += measure::gap;
    const auto count = static_cast<int>(message.size());
    const auto perRowFor = [count](int rows) { return (count + rows - 1) / rows; };
    const auto zoomFor = [&](int rows) {
        return std::min({largestZoom, room.width() / (pitch * perRowFor(rows)),
                         room.height() / (rowHeight * rows)});
    };
    int rows = 1;
    while (zoomFor(rows) < 1 && zoomFor(rows + 1) > zoomFor(rows)) {
        ++rows;
    }
    const int perRow = perRowFor(rows);
    painter.qPainter().save();
    painter.qPainter().translate(room.center());
    painter.qPainter().scale(zoomFor(rows), zoomFor(rows));
    for (int index = 0; index < count; ++index) {
        const auto& [sign, bits] = message[index];
        const int row = index / perRow;
        const QPointF corner((index % perRow - perRow / 2.0) * pitch,
                             (row - rows / 2.0) * rowHeight);
        const QRectF box(corner + QPointF((pitch - tile.width()) / 2, 0), tile);
        painter.box(box, ThemedPainter::tileRadius(box), painter.theme().symbolColour(sign.symbol));
        painter.symbol(box, sign.text, 26, painter.theme().textOn(sign.symbol));
        painter.text({corner.x(), box.bottom(), pitch, 2 * bitStyle.size}, Qt::AlignHCenter, bits,
                     bitStyle, painter.theme().text);
    }
    painter.qPainter().restore();
}

void paintLines(const ThemedPainter& painter, const QRectF& room, const Statement& statement)
{
    constexpr qreal widthForLargest = 640;
    const qreal most = std::min(1.0, room.width() / widthForLargest);
    StatementLines fitted(painter, statement, room.width(), most);
    for (const qreal share : {0.85, 0.7, 0.6, 0.5, 0.35}) {
        if (fitted.height > room.height()) {
            fitted = {painter, statement, room.width(), most * share};
        }
    }
    qreal y = room.top() + std::max(0.0, room.height() - fitted.height) / 2;
    for (const auto& [text, style, pitch] : fitted.lines) {
        const bool isCut = fitted.height > room.height() && y + 2 * pitch > room.bottom();
        painter.text({room.left(), y, room.width(), pitch}, Qt::AlignHCenter,
                     isCut ? text + u'…' : text, style, painter.theme().text);
        if (isCut) {
            return;
        }
        y += pitch;
    }
}

} // namespace

void paintStatement(const ThemedPainter& painter, const QRectF& room, const Statement& statement)
{
    const bool hasWords = !statement.title.isEmpty() || !statement.body.isEmpty();
    const qreal wordsHeight = !hasWords ? 0 : room.height() * (statement.message.empty() ? 1 : 0.5);
    if (hasWords) {
        paintLines(painter, {room.topLeft(), QSizeF(room.width(), wordsHeight)}, statement);
    }
    if (!statement.message.empty()) {
        paintSpelled(painter, room.adjusted(0, wordsHeight, 0, 0), statement.message);
    }
}

} // namespace huffviz
