#include "ui/pages/input/entry_grid.h"

#include "core/input/source/pasting.h"
#include "core/input/tables/cells.h"
#include "core/input/tables/inline_table.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/table_look.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>

namespace huffviz {
namespace {

enum Column { SymbolColumn, ValueColumn, RemarkColumn };

QString clipboardText()
{
    return cleanText(QGuiApplication::clipboard()->text());
}

bool isSeveralCells(const QString& text)
{
    return text.trimmed().contains(u'\n') || text.contains(u'\t');
}

} // namespace

class EntryGrid::Model : public QAbstractTableModel {
public:
    Model(QStringList headings, Values values, EntryGrid* grid)
        : QAbstractTableModel(grid), m_headings(std::move(headings)), m_values(values), m_grid(grid)
    {
    }

    const std::vector<Line>& lines() const { return m_lines; }
    Line line(int row) const { return row < std::ssize(m_lines) ? m_lines[row] : Line(); }
    bool holdsWeights() const { return m_values == Values::Weights; }

    /// Without a reset, which would close the cell that is being edited.
    void setLines(std::vector<Line> lines)
    {
        const int before = rowCount({});
        const int after = static_cast<int>(lines.size()) + 1;
        if (after > before) {
            beginInsertRows({}, before, after - 1);
            m_lines.resize(lines.size());
            endInsertRows();
        } else if (after < before) {
            beginRemoveRows({}, after - 1, before - 2);
            m_lines.resize(lines.size());
            endRemoveRows();
        }
        m_lines = std::move(lines);
        emit dataChanged(index(0, 0), index(after - 1, columnCount({}) - 1));
    }

    /// Writes `texts` into the cells from `first` down. A line that is left blank goes.
    void fill(const QModelIndex& first, const QStringList& texts)
    {
        std::vector<Line> lines = m_lines;
        lines.resize(std::max<std::size_t>(lines.size(), first.row() + texts.size()));
        for (qsizetype offset = 0; offset < texts.size(); ++offset) {
            Line& line = lines[first.row() + offset];
            const QString& text = texts[offset];
            if (first.column() == ValueColumn) {
                line.value = holdsWeights() ? bareNumber(text) : QString(text).remove(u' ');
            } else {
                const QString symbol = isBlank(text) ? text.left(1) : text.trimmed();
                line.symbol = composed(symbolNamed(symbol).value_or(unquoted(symbol)));
                line.value = symbol.isEmpty() ? QString() : line.value;
            }
        }
        std::erase_if(
            lines, [](const Line& line) { return line.symbol.isEmpty() && line.value.isEmpty(); });
        setLines(std::move(lines));
        emit m_grid->edited();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_lines.size()) + 1;
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return index.isValid() && index.column() != RemarkColumn
                   ? Qt::ItemIsEnabled | Qt::ItemIsEditable
                   : Qt::NoItemFlags;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::EditRole)) {
            return {};
        }
        const Line shown = line(index.row());
        if (index.column() != SymbolColumn) {
            return index.column() == ValueColumn ? shown.value : shown.remark;
        }
        return shown.symbol.isEmpty() ||
                       (symbolName(shown.symbol).isEmpty() && !symbolNamed(shown.symbol))
                   ? shown.symbol
                   : typedSymbol(shown.symbol);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        // A whole table may be typed into one cell, as into the field beside the grid.
        if (index.column() == ValueColumn && hasSeveralPairs(value.toString())) {
            emit m_grid->pasted(value.toString());
        } else if (value.toString() != data(index, role).toString()) {
            fill(index, {value.toString()});
        }
        return true;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
            return static_cast<int>(section == RemarkColumn ? Qt::AlignRight : Qt::AlignLeft);
        }
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section)
                                                                        : QVariant();
    }

private:
    QStringList m_headings;
    Values m_values;
    EntryGrid* m_grid;
    std::vector<Line> m_lines;
};

class EntryGrid::Delegate : public CellDelegate {
public:
    explicit Delegate(EntryGrid* grid)
        : CellDelegate(grid->m_appearance, grid, std::bind_front(&EntryGrid::paintCell, grid)),
          m_grid(*grid)
    {
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override
    {
        auto* field = new LineField(m_grid.m_appearance);
        field->setParent(parent);
        onKey(
            field, field,
            [](const QKeyEvent& key) {
                return key.matches(QKeySequence::Paste) && isSeveralCells(clipboardText());
            },
            [field, &grid = m_grid] {
                grid.closeEditor(field, NoHint);
                grid.paste(clipboardText());
            });
        return field;
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override
    {
        const Theme& theme = m_grid.m_appearance.theme();
        editor->setGeometry(
            option.rect.adjusted(theme.px(3), theme.px(1), -theme.px(1), -theme.px(1)));
    }

private:
    EntryGrid& m_grid;
};

EntryGrid::EntryGrid(const QStringList& headings, Values values, const Appearance& appearance)
    : m_appearance(appearance), m_model(new Model(headings, values, this))
{
    applyTableTheme(*this, appearance);
    setModel(m_model);
    setItemDelegate(new Delegate(this));
    setSelectionMode(NoSelection);
    setEditTriggers(AnyKeyPressed | EditKeyPressed);

    connect(this, &EntryGrid::clicked, this,
            [this](const QModelIndex& index) { edit(index, AllEditTriggers, nullptr); });
    appearance.follow(this, [this](const Theme&) { fitCells(); });
}

void EntryGrid::paintCell(const ThemedPainter& painter, const QRectF& cell,
                          const QModelIndex& index) const
{
    const Theme& theme = painter.theme();
    const QRectF inside = cell.adjusted(cellPadding, 0, -cellPadding, 0);
    const Line line = m_model->line(index.row());
    if (index.column() == RemarkColumn) {
        painter.text(inside.adjusted(-cellPadding, 0, 0, 0), Qt::AlignRight, line.remark,
                     type::body, theme.quietText);
    } else {
        const bool lacksCell =
            index.column() == SymbolColumn
                ? line.symbol.isEmpty() && !line.value.isEmpty()
                : line.value.isEmpty() && !line.symbol.isEmpty() && m_model->holdsWeights();
        const bool isCursor = index == currentIndex() && hasFocus();
        painter.outline(cell.adjusted(3, 1, -1, -1), 6,
                        isCursor    ? theme.accent
                        : lacksCell ? theme.error
                                    : theme.border,
                        isCursor ? 1.6 : 1);
    }
    if (index.column() == ValueColumn) {
        painter.text(inside, Qt::AlignLeft, line.value, type::code, theme.text);
    } else if (index.column() == SymbolColumn && !line.symbol.isEmpty()) {
        paintSymbolCell(painter, inside.adjusted(-3, 4, 5, -4), line.id, line.symbol);
    } else if (index.column() == SymbolColumn) {
        painter.text(inside, Qt::AlignLeft,
                     line.value.isEmpty() ? EntryGrid::tr("Add") : EntryGrid::tr("Symbol?"),
                     type::body, theme.quietText);
    }
}

void EntryGrid::setLines(std::vector<Line> lines)
{
    m_model->setLines(std::move(lines));
}

const std::vector<EntryGrid::Line>& EntryGrid::lines() const
{
    return m_model->lines();
}

std::vector<Entry> EntryGrid::entries() const
{
    std::vector<Entry> entries;
    for (const Line& line : lines()) {
        if (!line.symbol.isEmpty() && !line.value.isEmpty()) {
            entries.push_back({line.symbol, line.value});
        }
    }
    return entries;
}

void EntryGrid::paste(const QString& text)
{
    const QStringList lines = (text.endsWith(u'\n') ? text.chopped(1) : text).split(u'\n');
    const bool isOneColumn =
        currentIndex().isValid() && !text.contains(u'\t') &&
        std::ranges::all_of(lines, currentIndex().column() == ValueColumn ? isNumber : isShort);
    if (isOneColumn) {
        m_model->fill(currentIndex(), lines);
    } else {
        emit pasted(text);
    }
}

void EntryGrid::fitCells()
{
    const int width = viewport()->width() - m_appearance.theme().px(2);
    const bool hasRemarks = m_model->columnCount({}) > RemarkColumn;
    const int symbol = width * (hasRemarks ? 32 : 50) / 100;
    const int remark = hasRemarks ? width * 28 / 100 : 0;
    setColumnWidth(SymbolColumn, symbol);
    setColumnWidth(ValueColumn, width - symbol - remark);
    setColumnWidth(RemarkColumn, remark);
    verticalHeader()->setDefaultSectionSize(m_appearance.theme().px(30));
}

bool EntryGrid::event(QEvent* event)
{
    // Arrows, space and letters are the grid's while it has the focus, not the timeline's.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool isPageKey = key->key() == Qt::Key_PageDown || key->key() == Qt::Key_PageUp;
        if (key->matches(QKeySequence::Paste) ||
            (!isPageKey && !(key->modifiers() & (Qt::ControlModifier | Qt::AltModifier)) &&
             key->key() < Qt::Key_F1)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void EntryGrid::keyPressEvent(QKeyEvent* event)
{

    if (event->matches(QKeySequence::Paste)) {
        paste(clipboardText());
    } else if ((event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) &&
               currentIndex().isValid()) {
        m_model->fill(currentIndex(), {QString()});
    } else if (isEnter(*event) && state() != EditingState) {
        edit(currentIndex(), AllEditTriggers, nullptr);
    } else if (!isEnter(*event)) {
        QTableView::keyPressEvent(event);
    }
}

void EntryGrid::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitCells();
}

/// An editor whose line has gone is hidden, and has nothing to say.
void EntryGrid::commitData(QWidget* editor)
{
    if (!editor->isHidden()) {
        QTableView::commitData(editor);
    }
}

/// Enter goes on to the cell that is likely to be filled next.
void EntryGrid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    const bool isEntered = hint == QAbstractItemDelegate::SubmitModelCache;
    // An emptied line goes, and may have taken its editor and the focus along.
    if (editor->isHidden()) {
        if (isEntered) {
            setFocus();
        }
        return;
    }
    QTableView::closeEditor(editor, hint);
    if (!isEntered) {
        return;
    }
    const int row = currentIndex().row();
    if (currentIndex().column() == SymbolColumn) {
        setCurrentIndex(
            m_model->index(row, m_model->line(row).symbol.isEmpty() ? SymbolColumn : ValueColumn));
    } else if (row < std::ssize(lines())) {
        setCurrentIndex(
            m_model->index(row + 1, row + 1 == std::ssize(lines()) ? SymbolColumn : ValueColumn));
    }
}

} // namespace huffviz
