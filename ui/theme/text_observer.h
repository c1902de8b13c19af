// Is told each line of text that a ThemedPainter draws on its parent widget.
#pragma once

#include "ui/theme/theme.h"

#include <QObject>

namespace huffviz {

class ThemedPainter;

class TextObserver : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// The widget is about to be drawn anew.
    virtual void begin() = 0;
    /// `start` is the left end of the baseline, in points.
    virtual void observe(const ThemedPainter& painter, QPointF start, const QString& text,
                         TextStyle style) = 0;
};

} // namespace huffviz
