// The live scene as a slide: no controls, and only what the step is about.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/scene/media/slide_layout.h"

#include <QWidget>

namespace huffviz {

class PanelView;
class TreeView;

class SlideView : public QWidget {
    Q_OBJECT

public:
    /// `appearance` has a slideTheme().
    SlideView(LiveScene& live, const Appearance& appearance);

    TreeView* tree() const { return m_tree; }
    /// `ending` follows the title, and `share` fills the bar at the foot.
    void setPlace(const QString& heading, const QString& ending, qreal share);
    /// Shows the panel with this id if it is hidden now, and hides it otherwise, from here on.
    void togglePanel(const QString& id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOut(Motion motion);

    LiveScene& m_live;
    const Appearance& m_appearance;
    TreeView* m_tree;
    std::vector<PanelView*> m_panels;
    PanelChoices m_choices;
    QString m_heading;
    QString m_ending;
    std::optional<qreal> m_share;
    SlideLayout m_layout;
};

} // namespace huffviz
