#include "ui/scene/panels/table_painter.h"

#include "ui/widgets/table_look.h"

namespace huffviz {
namespace {

using ColumnKind = TablePanel::Kind;

void paintMarks(const ThemedPainter& painter, const QRectF& room, const QString& marks)
{
    constexpr qreal largest = 16;
    const Theme& theme = painter.theme();
    const qreal pitch = std::min(largest + 5, room.width() / static_cast<qreal>(marks.size()));
    const qreal size = std::min(largest, pitch - 1);
    QRectF mark(room.right() - static_cast<qreal>(marks.size() - 1) * pitch - size,
                room.center().y() - size / 2, size, size);
    for (const QChar sign : marks) {
        if (sign == u'○') {
            painter.outline(mark, size / 2, theme.line, 1.2);
        } else if (sign == u'✓' || sign == u'✗') {
            painter.verdict(mark, sign == u'✓', sign == u'✓' ? theme.right : theme.error);
        } else {
            painter.box(mark, size / 2, theme.line);
        }
        mark.translate(pitch, 0);
    }
}

bool isWord(ColumnKind kind)
{
    return kind == ColumnKind::Word || kind == ColumnKind::WordEnd;
}

/// A word with its first digits lit, and with dots in front while more are to come. Of one that is
/// too long, the front is shown.
void paintWordInParts(Painting& painting, const QRectF& room, bool isOnRight,
                      const TablePanel::Row& row, QString word, const QColor& colour)
{
    const ThemedPainter& painter = painting.painter;
    const Theme& theme = painter.theme();
    const QString dots = row.isWordOpen ? "…" : "";
    const qreal usualDigit = painter.width("0", type::code);
    const qreal digit =
        usualDigit *
        std::clamp(room.width() / (usualDigit * static_cast<qreal>(dots.size() + word.size())),
                   ThemedPainter::mostShrinking, 1.0);
    const auto fitting = static_cast<qsizetype>(room.width() / digit + 0.01) - dots.size();
    if (word.size() > fitting) {
        word = word.left(std::max<qsizetype>(1, fitting - 1)) + u'…';
    }
    qreal x = isOnRight ? room.right() - digit * static_cast<qreal>(dots.size() + word.size())
                        : room.left();
    const auto write = [&](const QString& part, TextStyle style, const QColor& partColour) {
        painter.text({x, room.top(), room.width(), room.height()}, Qt::AlignLeft, part,
                     style.sized(style.size * digit / usualDigit), partColour);
        x += digit * static_cast<qreal>(part.size());
    };
    write(dots, type::code, theme.quietText);
    painter.fade(row.isNew ? painting.arrival : 1);
    write(word.left(row.litDigits), type::currentCode, theme.hot);
    painter.fade(1);
    write(word.mid(row.litDigits), type::code, row.isWordQuiet ? theme.quietText : colour);
}

void paintContent(Painting& painting, ColumnKind kind, const TablePanel::Row& row,
                  const QString& text, QRectF inside, const QColor& lit)
{
    const ThemedPainter& painter = painting.painter;
    const Theme& theme = painter.theme();
    const bool isLit = lit != theme.text;
    if (kind == ColumnKind::Symbol) {
        const qreal air = inside.height() > 25 ? 2.5 : 1.5;
        const QRectF tile =
            paintSymbolCell(painter, inside.adjusted(0, air, cellPadding, -air), row.symbol, text);
        painting.markSymbol(tile, ThemedPainter::tileRadius(tile), row.symbol);
    } else if (kind == ColumnKind::Share) {
        const QRectF track(inside.left(), inside.center().y() - 2.5, inside.width(), 5);
        painter.box(track, 2.5, theme.track);
        painter.box({track.topLeft(), QSizeF(track.width() * row.share, track.height())}, 2.5,
                    theme.accent);
    } else if (kind == ColumnKind::Marks) {
        paintMarks(painter, inside, text);
    } else if (text.isEmpty()) {
        painter.text(inside, sideOf({.kind = kind}), "·", type::body, theme.quietText);
    } else if (kind == ColumnKind::Number) {
        painter.number(inside.adjusted(-cellPadding, 0, 0, 0), Qt::AlignRight, text, type::body,
                       theme.text);
    } else if (kind == ColumnKind::Text) {
        painter.text(inside.adjusted(0, 0, cellPadding, 0), Qt::AlignLeft, text,
                     isLit ? type::strong : type::body, lit);
    } else if (kind == ColumnKind::WordEnd) {
        paintWordInParts(painting, inside.adjusted(-cellPadding, 0, 0, 0), true, row, text,
                         theme.text);
    } else if (row.litDigits > 0 || row.isWordQuiet) {
        paintWordInParts(painting, inside.adjusted(0, 0, cellPadding, 0), false, row, text, lit);
    } else {
        painter.text(inside.adjusted(0, 0, cellPadding, 0), Qt::AlignLeft, text,
                     isLit ? type::currentCode : type::code, lit);
    }
}

class TablePainter : public PanelPainter {
public:
    using PanelPainter::PanelPainter;

    Rows rows() const override
    {
        const auto& table = content<TablePanel>();
        return {table.rowCount, std::max(1, static_cast<int>(body().height() / rowHeight) - 1),
                std::max(0, table.currentRow)};
    }

protected:
    void paintBody(Painting& painting) const override
    {
        const auto& table = content<TablePanel>();
        const std::vector<qreal> widths = columnWidths(table, area().width(), room().appearance);
        qreal x = 0;
        for (int column = 0; column < std::ssize(widths); x += widths[column++]) {
            QRectF cell(x, body().top(), widths[column], rowHeight);
            painting.painter.text(cell.adjusted(cellPadding, 0, -cellPadding, 0),
                                  sideOf(table.columns[column]), table.columns[column].heading,
                                  type::title, painting.painter.theme().quietText);
            for (int row = painting.firstRow;
                 row < std::min(table.rowCount, painting.firstRow + rows().visible); ++row) {
                cell.translate(0, rowHeight);
                paintCell(painting, table, row, column, cell);
            }
        }
    }

private:
    static constexpr qreal rowHeight = 28;
};

} // namespace

Qt::Alignment sideOf(const TablePanel::Column& column)
{
    const bool isOnRight = column.kind == ColumnKind::Number || column.kind == ColumnKind::Marks ||
                           column.kind == ColumnKind::WordEnd;
    return isOnRight ? Qt::AlignRight : Qt::AlignLeft;
}

std::vector<qreal> columnWidths(const TablePanel& table, qreal width, const Appearance& appearance)
{
    TextCache& cache = appearance.textCache();
    // Among the columns that share the rest, code words get a little more.
    const auto shareOf = [](const TablePanel::Column& column) {
        return !column.widest.isEmpty() ? 0 : isWord(column.kind) ? 1.3 : 1;
    };
    std::vector<qreal> widths;
    qreal shares = 0;
    for (const TablePanel::Column& column : table.columns) {
        const qreal cells =
            column.kind == ColumnKind::Symbol
                ? 30
                : cache.width(column.widest, isWord(column.kind) ? type::code : type::strong);
        widths.push_back(
            column.widest.isEmpty()
                ? 0
                : std::max(cells + 1.5 * cellPadding,
                           cache.width(column.heading, type::title) + 2 * cellPadding + 1));
        width -= widths.back();
        shares += shareOf(column);
    }
    for (std::size_t column = 0; column < widths.size(); ++column) {
        widths[column] +=
            std::max(1.0, width) * shareOf(table.columns[column]) / std::max(1.0, shares);
    }
    return widths;
}

void paintCell(Painting& painting, const TablePanel& table, int row, int column, const QRectF& cell)
{
    constexpr qreal faintOpacity = 0.35;
    const ThemedPainter& painter = painting.painter;
    const Theme& theme = painter.theme();
    const TablePanel::Row shown = table.rowAt(row);
    const bool isCurrent = row == table.currentRow;
    const bool isFaulty =
        table.columns.front().kind == ColumnKind::Marks && shown.cells.front() == u'✗';
    const bool isChosen = (shown.symbol != noSymbol && shown.symbol == painting.pointed) ||
                          (isCurrent && table.picking == TablePanel::Picking::BySelection);
    painter.qPainter().save();
    painter.qPainter().setClipRect(cell, Qt::IntersectClip);
    if (isChosen || isCurrent || shown.isLit || isFaulty) {
        // One band through the whole row, rounded only at its ends.
        painter.box(cell.adjusted(column == 0 ? 3 : -10, shown.isLit ? 0.5 : 0,
                                  column + 1 == std::ssize(table.columns) ? -3 : 10,
                                  shown.isLit ? -0.5 : 0),
                    6,
                    isChosen   ? theme.accentSoft
                    : isFaulty ? theme.errorSoft
                               : theme.hotSoft);
    }
    painter.fade(shown.isFaint ? faintOpacity : 1);
    paintContent(painting, table.columns[column].kind, shown, shown.cells[column],
                 cell.adjusted(cellPadding, 0, -cellPadding, 0),
                 isChosen    ? theme.accent
                 : isCurrent ? theme.hot
                             : theme.text);
    painter.qPainter().restore();
}

std::unique_ptr<PanelPainter> makeTablePainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<TablePainter>(panel, room);
}

} // namespace huffviz
