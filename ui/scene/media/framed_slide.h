// A slide on a card in the window, as large as its room allows.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/widgets/card.h"

namespace huffviz {

class SlideView;

class FramedSlide : public Card {
    Q_OBJECT

public:
    /// It has the colours of `appearance`.
    FramedSlide(LiveScene& live, const Appearance& appearance);
    ~FramedSlide() override;

    SlideView* slide() const { return m_slide; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void applyTheme();

    const Appearance& m_colours;
    Appearance m_slideAppearance;
    SlideView* m_slide;
};

} // namespace huffviz
