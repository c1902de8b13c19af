// What the message costs: uncoded while counting, merge by merge, and finally as bars.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class FiguresView : public Canvas {
    Q_OBJECT

public:
    FiguresView(AppState& state, const Appearance& appearance);

protected:
    void draw(const Ink& ink) override;
    void drawEmpty(const Ink& ink) override;

private:
    struct Bar {
        QString name;
        /// As shares of the longest bar.
        qreal message;
        qreal table;
        /// Ways to write the figure, the fullest first.
        QStringList figures;
    };

    void drawFigure(const Ink& ink, const QString& title, const QString& figure,
                    const QString& explanation);
    void drawPlainSize(const Ink& ink);
    void drawCost(const Ink& ink);
    void drawSizes(const Ink& ink, const Sizes& sizes);
    void drawLengths(const Ink& ink);
    void drawBars(const Ink& ink, const QString& title, const std::array<Bar, 3>& bars,
                  const QString& footnote);
};

} // namespace huffviz
