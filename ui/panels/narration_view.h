// The two lines under the stage that say what the step does, and why.
#pragma once

#include "core/steps/narration.h"
#include "ui/widgets/canvas.h"

namespace huffviz {

class NarrationView : public Canvas {
    Q_OBJECT

public:
    NarrationView(AppState& state, const Appearance& appearance);

protected:
    void draw(const Ink& ink) override;

private:
    void showStep();

    Narration m_narration;
};

} // namespace huffviz
