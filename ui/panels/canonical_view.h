// The symbols in canonical order, each with its length, and its word once the count has reached it.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class CanonicalView : public Canvas {
    Q_OBJECT

public:
    CanonicalView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;
};

} // namespace huffviz
