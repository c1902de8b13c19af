// The page on which a run is watched: the stage and the panels around it.
#pragma once

#include "ui/pages/watch/step_actions.h"
#include "ui/scene/live_scene.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

class QSettings;
class QSplitter;

namespace huffviz {

class InputBar;
class DetailPanel;
class TreeView;

class WatchPage : public Page {
    Q_OBJECT

public:
    WatchPage(AppState& state, LiveScene& live, const Appearance& appearance,
              const StepActions& steps, QAction* copyBits, const InputBar& bar);

    /// One for each panel that can be hidden.
    const QList<QAction*>& panelToggles() const { return m_toggles; }

    /// The sizes of the panels, and which are shown.
    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);
    void resetLayout();
    /// In the menu that a right click on the code table opens.
    void offerOnTable(QAction* action);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeStageRow(AppState& state, LiveScene& live, const InputBar& bar);
    void addPanel(QSplitter* column, QWidget* panel, const QString& name);
    void sharePanels();

    const Appearance& m_appearance;
    TreeView* m_stage;
    DetailPanel* m_detail;
    QSplitter* m_columns;
    QSplitter* m_main;
    QSplitter* m_side;
    QList<QAction*> m_toggles;
    /// Once the user has moved a divider, the sizes are theirs.
    bool m_isArrangedByUser = false;
};

} // namespace huffviz
