// A widget that draws itself on a card, in points of the design.
#pragma once

#include "ui/theme/themed_painter.h"
#include "ui/widgets/card.h"

namespace huffviz {

class Drawing : public QWidget {
    Q_OBJECT

public:
    /// From a drawing's edge to its content, which then lines up across all cards.
    static constexpr qreal padding = measure::padding - Card::inset;

    /// All the text on it, in the order in which it is drawn.
    QString transcript();

protected:
    explicit Drawing(const Appearance& appearance);

    const Appearance& appearance() const { return m_appearance; }
    QRectF area() const;
    QPointF pointOf(const QPointF& pixel) const;

    virtual void paint(const ThemedPainter& painter) = 0;
    /// Returns what is left of `rect` below the title.
    static QRectF drawTitle(const ThemedPainter& painter, const QRectF& rect, const QString& title,
                            const QString& note = {});

    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
};

} // namespace huffviz
