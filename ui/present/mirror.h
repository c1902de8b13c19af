// Shows a widget of another window, drawn anew at its own size.
#pragma once

#include <QWidget>

namespace huffviz {

class Mirror : public QWidget {
    Q_OBJECT

public:
    explicit Mirror(QWidget* original);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* m_original;
};

} // namespace huffviz
