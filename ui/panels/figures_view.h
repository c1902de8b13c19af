// What the message costs: uncoded while counting, merge by merge, and finally as bars.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class FiguresView : public Canvas {
    Q_OBJECT

public:
    FiguresView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override;

private:
    struct Bar {
        QString name;
        /// As shares of the longest bar.
        qreal message;
        qreal table;
        /// Ways to write the figure, the fullest first.
        QStringList figures;
    };

    void drawFigure(const ThemedPainter& painter, const QString& title, const QString& figure,
                    const QString& explanation);
    void drawPlainSize(const ThemedPainter& painter);
    void drawCost(const ThemedPainter& painter);
    void drawSizes(const ThemedPainter& painter, const Sizes& sizes);
    void drawLengths(const ThemedPainter& painter);
    void drawBars(const ThemedPainter& painter, const QString& title,
                  const std::array<Bar, 3>& bars, const QString& footnote);
};

} // namespace huffviz
