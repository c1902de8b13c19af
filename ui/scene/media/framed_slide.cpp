#include "ui/scene/media/framed_slide.h"

#include "ui/scene/media/slide_view.h"

#include <QVBoxLayout>

namespace huffviz {

FramedSlide::FramedSlide(LiveScene& live, const Appearance& appearance)
    : Card(appearance), m_colours(appearance),
      m_slideAppearance(slideTheme(appearance.theme(), 1), TextCache::Medium::Screen),
      m_slide(new SlideView(live, m_slideAppearance))
{
    column()->addWidget(m_slide);
    appearance.follow(this, [this](const Theme&) { applyTheme(); });
}

FramedSlide::~FramedSlide()
{
    delete m_slide; // It refers to our appearance, which would otherwise go first.
}

void FramedSlide::resizeEvent(QResizeEvent* /*event*/)
{
    applyTheme();
}

void FramedSlide::applyTheme()
{
    constexpr qreal narrowest = 760;
    constexpr qreal smallestScale = 0.5;
    m_slideAppearance.setTheme(slideTheme(
        m_colours.theme(),
        std::max(smallestScale, std::min(height() / slideSize.height(), width() / narrowest))));
}

} // namespace huffviz
