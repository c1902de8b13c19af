// The two lines under the tree that say what the step does, and why.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/theme/themed_painter.h"

#include <QWidget>

namespace huffviz {

/// Centred. A long detail takes several lines of smaller type. `growth` enlarges the type.
void paintNarration(const ThemedPainter& painter, const QRectF& room, const Narration& narration,
                    qreal growth = 1);

class NarrationView : public QWidget {
    Q_OBJECT

public:
    NarrationView(LiveScene& live, const Appearance& appearance);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
};

} // namespace huffviz
