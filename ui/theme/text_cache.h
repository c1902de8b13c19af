// Shapes each piece of text once. Shaping, not drawing, is what makes text slow to animate.
#pragma once

#include "ui/theme/theme.h"

#include <QGlyphRun>
#include <QHash>

#include <array>

class QPainter;

namespace huffviz {

/// Latin, Greek and Cyrillic can be read without shaping.
bool needsShaping(const QString& text);

class TextCache {
public:
    /// In a document, text has to stay text that can be searched and copied.
    enum class Medium { Screen, Document };

    explicit TextCache(Medium medium = Medium::Screen) : m_medium(medium) {}

    qreal width(const QString& text, TextStyle style);
    QStringList wrapped(const QString& text, TextStyle style, qreal lineWidth);
    /// Draws with the painter's pen. `start` is the left end of the baseline.
    void draw(QPainter& painter, QPointF start, const QString& text, TextStyle style);
    void clear() { m_byFace = {}; }

private:
    struct Shaped {
        QList<QGlyphRun> runs;
        qreal width = 0;
        qreal ascent = 0;
    };

    const Shaped& shaped(const QString& text, Face face);

    QFont fontFor(const QString& text, Face face) const;
    void drawInDocument(QPainter& painter, const QString& text, Face face);

    Medium m_medium;
    std::array<QHash<QString, Shaped>, 4> m_byFace;
};

} // namespace huffviz
