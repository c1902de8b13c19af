// The algorithm, with the current line lit and how often each line has run.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class PseudocodeView : public Canvas {
    Q_OBJECT

public:
    PseudocodeView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override;
};

} // namespace huffviz
