// Where a panel last drew a symbol or a bit, in pixels.
#pragma once

#include "ui/scene/panels/panel_view.h"

namespace huffviz::testing {

inline std::vector<QRectF> placesOf(const PanelView& view, SymbolId symbol)
{
    std::vector<QRectF> places;
    for (const Target& target : view.targets()) {
        if (target.symbol == symbol) {
            places.push_back(target.rect);
        }
    }
    return places;
}

inline QRectF placeOfBit(const PanelView& view, qsizetype bit)
{
    const auto found = std::ranges::find(view.targets(), bit, &Target::bit);
    return found == view.targets().end() ? QRectF() : found->rect;
}

} // namespace huffviz::testing
