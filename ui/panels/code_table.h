// The sortable table of symbols, weights and code words.
#pragma once

#include "ui/panels/code_model.h"
#include "ui/theme/appearance.h"

#include <QTableView>

namespace huffviz {

class CodeTable : public QTableView {
    Q_OBJECT

public:
    CodeTable(AppState& state, const Appearance& appearance);

protected:
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void fitCells();
    void showStep();
    void showPointed();

    AppState& m_state;
    const Appearance& m_appearance;
    CodeModel* m_model;
    /// The user's own scrolling is left alone until a step or a pointer needs another row.
    bool m_wasScrolled = false;
};

} // namespace huffviz
