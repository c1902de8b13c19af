// The live scene at the desk: the tree, all its panels, and the narration on a band with the
// activity's buttons. A page adds only its own controls.
#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

class QBoxLayout;

namespace huffviz {

class Button;
class Label;
class TreeView;
class VerdictView;

class DeskView : public QWidget {
    Q_OBJECT

public:
    /// `sideWidth` is in points.
    DeskView(LiveScene& live, const Appearance& appearance, qreal sideWidth = measure::sideWidth);

    TreeView* tree() const { return m_tree; }
    /// The buttons of the activity's tools, for the page to place.
    QWidget* tools() const { return m_tools; }
    /// What should have the keys: the primary button once all is done, the tree, or else a panel.
    QWidget* keyTarget(bool prefersButton = false) const;

    /// Above the tree.
    void addHeader(QWidget* header);
    /// Above the panels at the side.
    void addSide(QWidget* card);
    /// Moves the band under the side too, where its words and buttons need the whole width.
    void widenBand();
    /// The same for the band and for the panels below the tree.
    void widenAllBelow();

signals:
    /// A button has run its command.
    void commanded();

private:
    struct Slot {
        QWidget* view;
        /// The card around a view at the side; the view itself below the tree.
        QWidget* frame;
    };

    void makeButtons();
    void showScene(Motion motion);
    /// A height of 0 takes what room there is.
    void addSlot(const Panel& panel, qreal height);
    void showPanel(const Panel& panel, Motion motion);
    void showCommands();

    LiveScene& m_live;
    const Appearance& m_appearance;
    TreeView* m_tree;
    Label* m_searchResult;
    VerdictView* m_band;
    QWidget* m_tools;
    QBoxLayout* m_stage = nullptr;
    QWidget* m_side;
    bool m_hasOwnSide = false;
    bool m_hasWidePanels = false;
    std::map<QString, Slot> m_slots;
    std::vector<Button*> m_buttons;
};

} // namespace huffviz
