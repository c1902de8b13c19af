// An editable grid of symbols and their weights or code words. It holds only text, and leaves the
// reading of it to its owner.
#pragma once

#include "core/input/tables/table.h"
#include "ui/theme/themed_painter.h"

#include <QTableView>

namespace huffviz {

class EntryGrid : public QTableView {
    Q_OBJECT

public:
    struct Line {
        QString symbol;
        QString value;
        /// Gives the symbol its colour.
        SymbolId id = noSymbol;
        /// In a third column, if the grid has a heading for one.
        QString remark;
    };

    /// `headings` are those of symbols, values and perhaps remarks.
    EntryGrid(const QStringList& headings, Values values, const Appearance& appearance);

    /// A blank row follows them, for a new symbol. The cursor stays where it is.
    void setLines(std::vector<Line> lines);
    const std::vector<Line>& lines() const;
    /// The lines that have both a symbol and a value.
    std::vector<Entry> entries() const;

signals:
    void edited();
    /// Several columns of cells, or some other whole table.
    void pasted(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    class Model;
    class Delegate;

    void paintCell(const ThemedPainter& painter, const QRectF& cell,
                   const QModelIndex& index) const;
    void paste(const QString& text);
    void fitCells();

    const Appearance& m_appearance;
    Model* m_model;
};

} // namespace huffviz
