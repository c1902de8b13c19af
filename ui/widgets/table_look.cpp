#include "ui/widgets/table_look.h"

#include "core/text/symbol_names.h"

#include <QHeaderView>

namespace huffviz {
namespace {

class Header : public QHeaderView {
public:
    explicit Header(const Appearance& appearance)
        : QHeaderView(Qt::Horizontal), m_appearance(appearance)
    {
        setSortIndicatorClearable(true);
        setSortIndicator(-1, Qt::AscendingOrder);
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
    }

    QSize sizeHint() const override
    {
        return {0, m_appearance.theme().px(measure::headerHeight - 6)};
    }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override
    {
        const Ink ink(*painter, m_appearance);
        const Theme& theme = ink.theme();
        painter->fillRect(rect, theme.card);
        const QRectF cell =
            inPoints(*painter, rect, theme.scale).adjusted(cellPadding, 5, -cellPadding, 0);
        const QString title = model()->headerData(column, Qt::Horizontal).toString();
        const auto side = static_cast<Qt::Alignment>(
            model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt());
        const bool isSorted = sortIndicatorSection() == column;
        ink.text(cell, side, title, type::title, isSorted ? theme.accent : theme.quietText);
        if (isSorted) {
            const qreal beside = ink.width(title, type::title) + 6;
            const QPointF at(side == Qt::AlignLeft ? cell.left() + beside : cell.right() - beside,
                             cell.center().y());
            const qreal up = sortIndicatorOrder() == Qt::AscendingOrder ? 2.5 : -2.5;
            painter->setPen(Qt::NoPen);
            painter->setBrush(theme.accent);
            painter->drawPolygon(
                QPolygonF({at + QPointF(0, -up), at + QPointF(-3.5, up), at + QPointF(3.5, up)}));
        }
    }

private:
    const Appearance& m_appearance;
};

} // namespace

void dressTable(QTableView& table, const Appearance& appearance)
{
    table.setHorizontalHeader(new Header(appearance));
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
}

QRectF inPoints(QPainter& painter, const QRect& pixels, qreal scale)
{
    painter.translate(pixels.topLeft());
    painter.scale(scale, scale);
    return {{0, 0}, QSizeF(pixels.size()) / scale};
}

QRectF paintSymbolCell(const Ink& ink, const QRectF& room, int symbolId, const QString& symbol)
{
    constexpr qreal size = 14;
    QRectF tile = room;
    tile.setWidth(
        std::min(room.width(), std::max(26.0, ink.signWidth(symbolSign(symbol), size) + 10)));
    ink.tile(tile, symbolId, symbol, size);
    ink.text(room.adjusted(tile.width() + 6, 0, 0, 0), Qt::AlignLeft, symbolName(symbol),
             type::caption, ink.theme().quietText);
    return tile;
}

} // namespace huffviz
