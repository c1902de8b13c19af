// The buttons in the stage's corner. Each is there only while it applies.
#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

namespace huffviz {

class Button;
class LineField;

class TreeControls : public QWidget {
    Q_OBJECT

public:
    TreeControls(LiveScene& live, const Appearance& appearance, QWidget* stage);

    /// To the left of the others.
    void addControl(QWidget* control);
    void offer(bool offersFit, bool offersFind);
    /// Opens a field, which is there only while it has the keys.
    void startFinding();

signals:
    void fitWanted();

private:
    void place();

    const Appearance& m_appearance;
    Button* m_fit;
    Button* m_findLink;
    LineField* m_finder;
    bool m_offersFind = false;
};

} // namespace huffviz
