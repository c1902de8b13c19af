// The background of a panel: a rectangle with a border and rounded corners.
#pragma once

#include "ui/theme/appearance.h"

#include <QWidget>

class QVBoxLayout;

namespace huffviz {

class Card : public QWidget {
    Q_OBJECT

public:
    /// Children keep this far from the edge, so that they can be opaque and the corners stay round.
    static constexpr qreal inset = 4;

    explicit Card(const Appearance& appearance, QWidget* content = nullptr);

    QVBoxLayout* column() const { return m_column; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    QVBoxLayout* m_column;
};

} // namespace huffviz
