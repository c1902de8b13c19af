#include "ui/window/tree_actions.h"

#include "core/text/language.h"
#include "ui/scene/tree/tree_controls.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/events.h"

#include <QAction>

namespace huffviz {

QList<QAction*> makeTreeActions(LiveScene& live, const std::function<TreeView*()>& tree,
                                QWidget* window)
{
    QList<QAction*> actions;
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys,
                         const std::function<void(TreeView&)>& act) {
        actions << window->addAction(text, window, [tree, act] { act(*tree()); });
        actions.back()->setShortcuts(keys);
    };
    add(Tr::tr("Zoom &in"),
        {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
        [](TreeView& view) { view.zoom(1); });
    add(Tr::tr("Zoom &out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus},
        [](TreeView& view) { view.zoom(-1); });
    add(Tr::tr("&Fit the tree"), {Qt::Key_F, Qt::CTRL | Qt::Key_0}, &TreeView::fit);
    add(Tr::tr("Fi&nd a symbol"), {QKeySequence::Find},
        [](TreeView& view) { view.controls().startFinding(); });
    keepShowing(&live, &LiveScene::changed, window, [&live, actions] {
        for (QAction* action : actions) {
            action->setEnabled(live.scene().tree.has_value());
        }
    });
    return actions;
}

} // namespace huffviz
