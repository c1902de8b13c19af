// The colour of each tint.
#pragma once

#include "core/scene/marks.h"
#include "ui/theme/theme.h"

namespace huffviz {

inline QColor colourOf(Tint tint, const Theme& theme)
{
    const std::array colours{theme.text, theme.quietText, theme.accent, theme.hot, theme.error};
    return colours[static_cast<int>(tint)];
}

} // namespace huffviz
