// Rows and columns whose gaps follow the theme.
#pragma once

#include "ui/theme/appearance.h"

#include <QWidget>

namespace huffviz {

struct Part {
    /// Null for an empty space that stretches.
    QWidget* widget = nullptr;
    int stretch = 0;
    /// The fixed width in a row, or height in a column, in points. With 0, the widget decides.
    qreal size = 0;
    Qt::Alignment alignment;
};

/// Lays `parts` out in `box`, and returns it. `inset` and `gap` are in points.
QWidget* arrange(QWidget* box, Qt::Orientation orientation, const Appearance& appearance,
                 const std::vector<Part>& parts, QMarginsF inset = {}, qreal gap = measure::gap);

inline QWidget* rowOf(const Appearance& appearance, const std::vector<Part>& parts,
                      QMarginsF inset = {}, qreal gap = measure::gap)
{
    return arrange(new QWidget, Qt::Horizontal, appearance, parts, inset, gap);
}

inline QWidget* columnOf(const Appearance& appearance, const std::vector<Part>& parts,
                         QMarginsF inset = {}, qreal gap = measure::gap)
{
    return arrange(new QWidget, Qt::Vertical, appearance, parts, inset, gap);
}

/// A card with `parts` from top to bottom, without gaps.
QWidget* cardOf(const Appearance& appearance, const std::vector<Part>& parts);

} // namespace huffviz
