// A list of any length, whose rows are asked for only when they are seen.
#pragma once

#include "ui/theme/appearance.h"

#include <QTableView>

namespace huffviz {

class RowList : public QTableView {
    Q_OBJECT

public:
    struct Row {
        QString text;
        /// At the right, in the face of code words.
        QString word;
    };

    explicit RowList(const Appearance& appearance);

    void setRows(const QString& heading, int count, std::function<Row(int)> rowAt);
    /// Without a signal; -1 for none.
    void mark(int row);

signals:
    void chosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}

private:
    class Rows;
    class RowPainter;

    Rows* m_rows;
    int m_marked = -1;
};

} // namespace huffviz
