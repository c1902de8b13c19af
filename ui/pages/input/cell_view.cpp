#include "ui/pages/input/cell_view.h"

#include "core/input/tables/cells.h"
#include "core/text/symbol_names.h"
#include "ui/widgets/events.h"
#include "ui/widgets/table_look.h"

#include <QHeaderView>

namespace huffviz {
namespace {

constexpr int mostCellColumns = 30;

QString useOf(const Row& row)
{
    switch (row.use) {
    case Row::Use::Data:
        return row.isFaulty ? CellView::tr("Fault") : QString();
    case Row::Use::Headings:
        return CellView::tr("Headings");
    case Row::Use::Title:
        return CellView::tr("Title");
    case Row::Use::Note:
        return CellView::tr("Note");
    case Row::Use::Total:
        return CellView::tr("Total");
    case Row::Use::Count:
        return CellView::tr("Row count");
    case Row::Use::Skipped:
        break;
    }
    return CellView::tr("Skipped");
}

} // namespace

class CellView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(const Interpretation& found)
    {
        beginResetModel();
        m_found = &found;
        m_width = 1;
        for (const Row& row : found.sheet.sample()) {
            m_width =
                std::max(m_width, isProse(row) ? 0 : std::min(row.usedWidth(), mostCellColumns));
        }
        endResetModel();
    }

    const Interpretation& found() const { return *m_found; }
    const Row& rowAt(const QModelIndex& index) const { return m_found->sheet.rows[index.row()]; }

    /// It is shown as it was written, across all columns.
    static bool isProse(const Row& row)
    {
        return row.use == Row::Use::Title || row.use == Row::Use::Note ||
               (row.isMisfit && row.use != Row::Use::Headings);
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || m_found == nullptr
                   ? 0
                   : static_cast<int>(m_found->sheet.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : 1 + m_width;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid()) {
            return {};
        }
        const Row& row = rowAt(index);
        if (role == Qt::CheckStateRole && index.column() == 0) {
            return row.use == Row::Use::Data ? Qt::Checked : Qt::Unchecked;
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        if (index.column() == 0) {
            return (placeOf(row) + u' ' + useOf(row)).trimmed();
        }
        const QString& cell = row.text(index.column() - 1);
        return isProse(row)    ? m_found->sheet.textOf(row).simplified()
               : isBlank(cell) ? symbolSign(cell.left(1))
                               : cell.left(100).simplified();
    }

    /// The labels of a row of values, and the keys of JSON, have no place of their own.
    static QString placeOf(const Row& row)
    {
        return row.place.number > 0 ? nameOf(row.place) : QString();
    }

private:
    const Interpretation* m_found = nullptr;
    int m_width = 1;
};

void CellView::paintUse(const ThemedPainter& painter, const QRectF& cell,
                        const QModelIndex& index) const
{
    const Row& row = m_model->rowAt(index);
    const Theme& theme = painter.theme();
    const QRectF box(cellPadding, cell.center().y() - 8, 16, 16);
    const QColor colour = row.isFaulty && row.use == Row::Use::Data ? theme.error : theme.accent;
    if (row.use == Row::Use::Data) {
        painter.box(box, 4, colour);
        painter.tick(box, theme.card);
    } else {
        painter.outline(box, 4, theme.quietText, 1.2);
    }
    if (index.row() == currentIndex().row() && hasFocus()) {
        painter.ring(box.adjusted(-2, -2, 2, 2), 6, theme.accent, 1.6);
    }
    const QRectF rest = cell.adjusted(box.right() + 8, 0, -cellPadding, 0);
    painter.text(rest, Qt::AlignLeft, Model::placeOf(row), type::caption, theme.quietText);
    painter.text(rest, Qt::AlignRight, useOf(row), type::title,
                 row.use == Row::Use::Data ? theme.error : theme.text);
}

void CellView::paintCell(const ThemedPainter& painter, const QRectF& cell,
                         const QModelIndex& index) const
{
    const Row& row = m_model->rowAt(index);
    const Theme& theme = painter.theme();
    const Columns& columns = m_model->found().columns;
    const int column = index.column() - 1;
    const bool isData = row.use == Row::Use::Data;
    const bool isUsed =
        isData && (Model::isProse(row) || column == columns.symbols || column == columns.values);
    if (isUsed) {
        painter.box(cell.adjusted(2, 1, -2, -1), 6,
                    row.isFaulty ? theme.errorSoft : theme.accentSoft);
    }
    painter.text(cell.adjusted(cellPadding, 0, -cellPadding, 0), Qt::AlignLeft,
                 index.data().toString(),
                 row.use == Row::Use::Headings ? type::currentCode : type::code,
                 isUsed ? theme.text : theme.quietText);
}

CellView::CellView(const Appearance& appearance)
    : m_appearance(appearance), m_model(new Model(this))
{
    applyTableTheme(*this, appearance);
    horizontalHeader()->hide();
    setAccessibleName(tr("Cells"));
    setModel(m_model);
    setItemDelegate(
        new CellDelegate(appearance, this, std::bind_front(&CellView::paintCell, this)));
    setItemDelegateForColumn(
        0, new CellDelegate(appearance, this, std::bind_front(&CellView::paintUse, this)));
    setSelectionMode(NoSelection);

    viewport()->setCursor(Qt::PointingHandCursor);
    connect(this, &CellView::clicked, this, &CellView::toggle);
    onKey(
        this, this, [](const QKeyEvent& key) { return key.key() == Qt::Key_Space; },
        [this] { toggle(currentIndex()); });
}

void CellView::showCells(const Interpretation& found)
{
    const int current = std::max(0, currentIndex().row());
    const int top = std::max(0, rowAt(0));
    m_model->reset(found);
    const Theme& theme = m_appearance.theme();
    verticalHeader()->setDefaultSectionSize(theme.px(28));
    horizontalHeader()->setDefaultSectionSize(theme.px(cellWidth));
    setColumnWidth(0, theme.px(useWidth));
    clearSpans();
    for (int row = 0; row < m_model->rowCount({}) && cellColumnCount() > 1; ++row) {
        if (Model::isProse(found.sheet.rows[row])) {
            setSpan(row, 1, 1, cellColumnCount());
        }
    }
    setCurrentIndex(m_model->index(std::min(current, m_model->rowCount({}) - 1), 0));
    scrollTo(m_model->index(top, 0), PositionAtTop);
}

int CellView::cellColumnCount() const
{
    return m_model->columnCount({}) - 1;
}

void CellView::toggle(const QModelIndex& index)
{
    if (index.isValid()) {
        const Row& row = m_model->rowAt(index);
        emit rowToggled(row.place, row.use != Row::Use::Data);
    }
}

} // namespace huffviz
