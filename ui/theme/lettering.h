// Shapes each piece of text once. Shaping, not drawing, is what makes text slow to animate.
#pragma once

#include "ui/theme/theme.h"

#include <QGlyphRun>
#include <QHash>

#include <array>

class QPainter;

namespace huffviz {

class Lettering {
public:
    qreal width(const QString& text, TextStyle style);
    QStringList wrapped(const QString& text, TextStyle style, qreal lineWidth);
    /// In the painter's pen. `start` is on the baseline.
    void draw(QPainter& painter, QPointF start, const QString& text, TextStyle style);

private:
    struct Shaped {
        QList<QGlyphRun> runs;
        qreal width = 0;
        qreal ascent = 0;
    };

    const Shaped& shaped(const QString& text, Face face);

    std::array<QHash<QString, Shaped>, 4> m_byFace;
};

} // namespace huffviz
