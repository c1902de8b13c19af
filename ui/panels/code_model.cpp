#include "ui/panels/code_model.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <numeric>

namespace huffviz {

CodeModel::CodeModel(const AppState& state, QObject* parent)
    : QAbstractTableModel(parent), m_state(state)
{
    connect(&state, &AppState::runChanged, this, &CodeModel::arrange);
    connect(&state, &AppState::stepChanged, this, [this] {
        if (!m_rows.empty()) {
            emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        }
    });
    arrange();
}

int CodeModel::rowOf(SymbolId symbol) const
{
    return static_cast<int>(std::ranges::find(m_rows, symbol) - m_rows.begin());
}

int CodeModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int CodeModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant CodeModel::data(const QModelIndex& index, int role) const
{
    // A view may still ask for an old row while it hears that the run has changed.
    if (!index.isValid() || m_state.isEmpty() ||
        symbolAt(index.row()) >= m_state.run().alphabet().size()) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return textOf(symbolAt(index.row()), index.column());
    }
    const QString text =
        role == Qt::ToolTipRole ? textOf(symbolAt(index.row()), index.column()) : QString();
    constexpr qsizetype longestThatFits = 8;
    return text.size() > longestThatFits ? "<nobr>" + text.toHtmlEscaped() + "</nobr>" : QVariant();
}

QString CodeModel::textOf(SymbolId symbol, int column) const
{
    const Run& run = m_state.run();
    const Snapshot& snapshot = m_state.snapshot();
    const Symbol& entry = run.alphabet().symbols[symbol];
    if (column == SymbolColumn) {
        const QString name = symbolName(entry.text);
        return name.isEmpty() ? symbolSign(entry.text) : name;
    }
    if (column == WeightColumn) {
        return snapshot.tallies.empty() ? run.alphabet().format(entry.weight)
                                        : formatCount(snapshot.tallies[symbol]);
    }
    if (!snapshot.build.hasCode[symbol]) {
        return {};
    }
    return column == CodeColumn ? run.codeWord(symbol)
                                : run.alphabet().format(entry.weight * run.code()[symbol].size());
}

QVariant CodeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return sideOf(section).toInt();
    }
    if (role == Qt::ToolTipRole) {
        return section == BitsColumn ? tr("Weight × length of the code word. Click to sort.")
                                     : tr("Click to sort.");
    }
    return role == Qt::DisplayRole
               ? QStringList{tr("Symbol"), tr("Weight"), tr("Code"),
                             m_state.rules().radix == 2 ? tr("Bits") : tr("Digits")}
                     .value(section)
               : QVariant();
}

void CodeModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
}

bool CodeModel::isBefore(SymbolId a, SymbolId b) const
{
    const std::vector<Symbol>& symbols = m_state.run().alphabet().symbols;
    const Code& code = m_state.run().code();
    switch (m_sortColumn) {
    case SymbolColumn:
        return symbols[a].text < symbols[b].text;
    case WeightColumn:
        return symbols[a].weight < symbols[b].weight;
    case CodeColumn:
        return code[a].size() != code[b].size() ? code[a].size() < code[b].size()
                                                : code[a] < code[b];
    default:
        return symbols[a].weight * code[a].size() < symbols[b].weight * code[b].size();
    }
}

void CodeModel::arrange()
{
    beginResetModel();
    m_rows.resize(m_state.isEmpty() ? 0 : m_state.run().alphabet().size());
    std::iota(m_rows.begin(), m_rows.end(), 0);
    if (m_sortColumn >= 0) {
        std::ranges::stable_sort(m_rows, [this](SymbolId a, SymbolId b) {
            return m_sortOrder == Qt::AscendingOrder ? isBefore(a, b) : isBefore(b, a);
        });
    }
    endResetModel();
}

} // namespace huffviz
