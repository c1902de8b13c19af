// Shows any table of a scene at the desk.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/scene/panels/table_model.h"

#include <QTableView>

namespace huffviz {

class TableView : public QTableView {
    Q_OBJECT

public:
    /// QFrame has a style of this name.
    using Panel = huffviz::Panel;

    TableView(LiveScene& live, const Appearance& appearance);

    /// Null leaves the headings, and no rows.
    void showPanel(const Panel* panel);

protected:
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    const TablePanel& table() const { return m_model->table(); }
    SymbolId symbolAt(int row) const;
    void fitCells();
    void showCurrentRow();
    void showNearRows();
    int rowsInView() const;
    void showSliders();
    void showPointed();

    LiveScene& m_live;
    const Appearance& m_appearance;
    TableModel* m_model;
    /// The user's own scrolling is left alone until a step or a pointer needs another row.
    bool m_wasScrolled = false;

    /// The slider that the change under way comes from.
    const QWidget* m_sliding = nullptr;
};

} // namespace huffviz
