#include "ui/pages/watch/choice_buttons.h"

#include "core/steps/narration.h"
#include "core/text/language.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"

#include <QAction>
#include <QLayout>

namespace huffviz {

QWidget* makeChoiceButtons(AppState& state, const Appearance& appearance, QAction* takeOther)
{
    auto* chosen = new Label({}, appearance, type::caption);
    Button* other = makeLink({}, appearance, takeOther, &QAction::trigger);
    Button* reset = makeLink(Tr::tr("Follow the rules"), appearance, &state,
                             [&state] { state.document().setChoices({}); });
    other->setToolTip(
        Tr::tr("Take the other tree of this tie (T), or click any tree in a dashed ring"));
    reset->setToolTip(Tr::tr("Let the rules settle every tie and side"));
    QWidget* row = rowOf(appearance, {{other}, {chosen}, {reset}});

    const WatchActivity& watch = state.watch();
    keepShowing(&watch, &Activity::changed, row, [=, &watch] {
        const NodeId rival = watch.nextRival();
        const bool showsChoices = !watch.isEmpty() && !watch.run().choices().isEmpty() &&
                                  watch.snapshot().build.isFinished;
        if (rival != noNode) {
            other->setPlainText(watch.run().forest()[rival].isLeaf()
                                    ? Tr::tr("Take %1 instead").arg(nameOfTree(watch.run(), rival))
                                    : Tr::tr("Take another tree instead"));
        }
        if (showsChoices) {
            chosen->setText(watch.run().choices().areMatched ? Tr::tr("As in the book")
                                                             : Tr::tr("Your own choices"));
        }
        other->setVisible(rival != noNode);
        chosen->setVisible(showsChoices);
        reset->setVisible(showsChoices);
    });
    return row;
}

} // namespace huffviz
