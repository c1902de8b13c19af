// A few figures as bars, with perhaps a line that they are measured against.
#pragma once

#include "ui/widgets/drawing.h"

namespace huffviz {

class BarsView : public Drawing {
    Q_OBJECT

public:
    struct Bar {
        QString name;
        double value;
        QString figure;
        QColor Theme::* colour = &Theme::line;
        /// How far it will get at the least, drawn as an outline.
        double bound = 0;
    };
    struct Chart {
        QString title;
        std::vector<Bar> bars;
        std::optional<double> mark;
        QString footnote;
    };

    explicit BarsView(const Appearance& appearance) : Drawing(appearance) {}

    void setChart(Chart chart);
    const Chart& chart() const { return m_chart; }

protected:
    void paint(const ThemedPainter& painter) override;

private:
    Chart m_chart;
};

} // namespace huffviz
