// The two lines under the stage that say what the step does, and why.
#pragma once

#include "core/steps/narration.h"
#include "ui/widgets/canvas.h"

namespace huffviz {

class NarrationView : public Canvas {
    Q_OBJECT

public:
    enum class Size { Usual, ForHall };

    NarrationView(AppState& state, const Appearance& appearance, Size size = Size::Usual);

protected:
    void draw(const ThemedPainter& painter) override;

private:
    void showStep();

    Size m_size;
    Narration m_narration;
};

} // namespace huffviz
