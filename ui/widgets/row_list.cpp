#include "ui/widgets/row_list.h"

#include "ui/widgets/table_look.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace huffviz {

class RowList::Rows : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void reset(const QString& heading, int count, std::function<Row(int)> rowAt)
    {
        beginResetModel();
        m_heading = heading;
        m_count = count;
        m_rowAt = std::move(rowAt);
        endResetModel();
    }

    Row at(int row) const { return m_rowAt(row); }
    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_count;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        return role == Qt::DisplayRole
                   ? (at(index.row()).text + u' ' + at(index.row()).word).trimmed()
                   : QVariant();
    }

    QVariant headerData(int /*section*/, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Vertical     ? QVariant()
               : role == Qt::DisplayRole       ? m_heading
               : role == Qt::TextAlignmentRole ? QVariant(int{Qt::AlignLeft})
                                               : QVariant();
    }

private:
    QString m_heading;
    int m_count = 0;
    std::function<Row(int)> m_rowAt;
};

class RowList::RowPainter : public QStyledItemDelegate {
public:
    RowPainter(RowList* list, const Appearance& appearance)
        : QStyledItemDelegate(list), m_list(*list), m_appearance(appearance)
    {
    }

    void paint(QPainter* qPainter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        qPainter->save();
        const ThemedPainter painter(*qPainter, m_appearance);
        const Theme& theme = painter.theme();
        const QRectF cell = inPoints(*qPainter, option.rect, theme.scale);
        const QRectF inside = cell.adjusted(cellPadding, 0, -cellPadding, 0);
        const Row row = m_list.m_rows->at(index.row());
        const bool isMarked = index.row() == m_list.m_marked;
        const QColor colour = isMarked ? theme.accent : theme.text;
        if (isMarked) {
            painter.box(cell.adjusted(3, 0, -3, 0), 6, theme.accentSoft);
        }
        painter.text(inside.adjusted(0, 0, -painter.width(row.word, type::code), 0), Qt::AlignLeft,
                     row.text, isMarked ? type::strong : type::body, colour);
        painter.text(inside, Qt::AlignRight, row.word, type::code, colour);
        qPainter->restore();
    }

private:
    const RowList& m_list;
    const Appearance& m_appearance;
};

RowList::RowList(const Appearance& appearance) : m_rows(new Rows(this))
{
    applyTableTheme(*this, appearance);
    setModel(m_rows);
    setItemDelegate(new RowPainter(this, appearance));
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    horizontalHeader()->setStretchLastSection(true);
    appearance.follow(this, [this](const Theme& theme) {
        verticalHeader()->setDefaultSectionSize(theme.px(24));
    });
}

void RowList::setRows(const QString& heading, int count, std::function<Row(int)> rowAt)
{
    setAccessibleName(heading);
    m_marked = -1;
    m_rows->reset(heading, count, std::move(rowAt));
}

void RowList::mark(int row)
{
    m_marked = row;
    setCurrentIndex(m_rows->index(row));
    viewport()->update();
}

void RowList::keyPressEvent(QKeyEvent* event)
{
    const int row =
        m_marked + (event->key() == Qt::Key_Down ? 1 : 0) - (event->key() == Qt::Key_Up ? 1 : 0);
    if (row == m_marked) {
        event->ignore();
    } else if (m_rows->hasIndex(row, 0)) {
        emit chosen(row);
    }
}

void RowList::mousePressEvent(QMouseEvent* event)
{
    if (const int row = rowAt(event->position().toPoint().y()); row >= 0) {
        emit chosen(row);
    }
}

} // namespace huffviz
