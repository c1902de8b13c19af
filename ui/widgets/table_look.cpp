#include "ui/widgets/table_look.h"

#include "core/text/symbol_names.h"

#include <QHeaderView>

namespace huffviz {
namespace {

constexpr qreal tableHeaderHeight = measure::headerHeight - 6;
constexpr qreal headingTopMargin = 5;
constexpr qreal sortArrowGap = 6;

QRectF inPoints(QPainter& qPainter, const QRect& pixels, qreal scale)
{
    qPainter.translate(pixels.topLeft());
    qPainter.scale(scale, scale);
    return {{0, 0}, QSizeF(pixels.size()) / scale};
}

class TableHeader : public QHeaderView {
public:
    explicit TableHeader(const Appearance& appearance)
        : QHeaderView(Qt::Horizontal), m_appearance(appearance)
    {
        setSortIndicatorClearable(true);
        setSortIndicator(-1, Qt::AscendingOrder);
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
    }

    QSize sizeHint() const override { return {0, m_appearance.theme().px(tableHeaderHeight)}; }

protected:
    void paintSection(QPainter* qPainter, const QRect& rect, int column) const override
    {
        const ThemedPainter painter(*qPainter, m_appearance);
        const Theme& theme = painter.theme();
        qPainter->fillRect(rect, theme.card);
        const QRectF cell = inPoints(*qPainter, rect, theme.scale)
                                .adjusted(cellPadding, headingTopMargin, -cellPadding, 0);
        const QString title = model()->headerData(column, Qt::Horizontal).toString();
        const auto side = static_cast<Qt::Alignment>(
            model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt());
        const bool isSorted = sortIndicatorSection() == column;
        painter.text(cell, side, title, type::title, isSorted ? theme.accent : theme.quietText);
        if (isSorted) {
            const qreal beside = painter.width(title, type::title) + sortArrowGap;
            const QPointF at(side == Qt::AlignLeft ? cell.left() + beside : cell.right() - beside,
                             cell.center().y());
            const qreal up = sortIndicatorOrder() == Qt::AscendingOrder ? 2.5 : -2.5;
            painter.polygon({at + QPointF(0, -up), at + QPointF(-3.5, up), at + QPointF(3.5, up)},
                            theme.accent);
        }
    }

private:
    const Appearance& m_appearance;
};

} // namespace

void applyTableTheme(QTableView& table, const Appearance& appearance)
{
    table.setHorizontalHeader(new TableHeader(appearance));
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
}

void CellDelegate::paint(QPainter* qPainter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const
{
    qPainter->save();
    qPainter->fillRect(option.rect,
                       m_appearance.theme().card); // Over the style's mark of selection.
    m_paint(ThemedPainter(*qPainter, m_appearance),
            inPoints(*qPainter, option.rect, m_appearance.theme().scale), index);
    qPainter->restore();
}

QRectF paintSymbolCell(const ThemedPainter& painter, const QRectF& room, int symbolId,
                       const QString& symbol)
{
    constexpr qreal size = 14;
    constexpr qreal narrowestTile = 26;
    constexpr qreal tilePadding = 5;
    constexpr qreal nameGap = 6;
    QRectF tile = room;
    tile.setWidth(std::min(
        room.width(),
        std::max(narrowestTile, painter.signWidth(symbolSign(symbol), size) + 2 * tilePadding)));
    painter.box(tile, ThemedPainter::tileRadius(tile), painter.theme().symbolColour(symbolId));
    painter.symbol(tile.adjusted(1, 0, -1, 0), symbol, size, painter.theme().textOn(symbolId));
    painter.text(room.adjusted(tile.width() + nameGap, 0, 0, 0), Qt::AlignLeft, symbolName(symbol),
                 type::caption, painter.theme().quietText);
    return tile;
}

} // namespace huffviz
