// Lies over all that a hall sees: nothing, black, or a shade with a spotlight in it.
#pragma once

#include <QWidget>

namespace huffviz {

class ScreenOverlay : public QWidget {
    Q_OBJECT

public:
    explicit ScreenOverlay(QWidget* parent);

    void cover(bool isBlank, bool hasSpotlight);
    /// In shares of the width and the height.
    void aimAt(QPointF place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_isBlank = false;

    QPointF m_aim{0.5, 0.4};
};

} // namespace huffviz
