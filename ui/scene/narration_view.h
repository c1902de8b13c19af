// The two lines under the tree that say what the step does, and why.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/theme/themed_painter.h"

#include <QWidget>

namespace huffviz {

/// Centred. A long detail takes several lines of smaller type. `growth` enlarges the type.
void paintNarration(const ThemedPainter& painter, const QRectF& room, const Narration& narration,
                    qreal growth = 1);

/// In points.
constexpr qreal searchResultHeight = 22;
/// Centred, on the line that ends at the top of `narrationRoom`.
void paintSearchResult(const ThemedPainter& painter, const QRectF& narrationRoom,
                       const QString& text);

class NarrationView : public QWidget {
    Q_OBJECT

public:
    NarrationView(LiveScene& live, const Appearance& appearance);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    qreal resultHeight() const { return m_searchResult.isEmpty() ? 0 : searchResultHeight; }
    void fitHeight();

    const Appearance& m_appearance;
    QString m_searchResult;
};

} // namespace huffviz
