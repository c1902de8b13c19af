#include "ui/pages/watch/transport_bar.h"

#include "core/text/language.h"
#include "ui/pages/watch/timeline_slider.h"
#include "ui/widgets/button.h"
#include "ui/widgets/label.h"

#include <QBoxLayout>
#include <QMenu>

namespace huffviz {
namespace {

/// A button that opens `menu` and reads as its checked entry.
Button* choiceButton(QMenu* menu, const Appearance& appearance)
{
    auto* button = new Button({}, appearance);
    button->setMenu(menu);
    button->setToolTip(menu->menuAction()->iconText());
    QStringList titles;
    for (QAction* action : menu->actions()) {
        if (action->actionGroup() == nullptr) {
            continue;
        }
        titles << action->text().section(u'\n', 0, 0);
        const auto show = [button, action, title = titles.back()] {
            if (action->isChecked()) {
                button->setText(title);
            }
        };
        show();
        QObject::connect(action, &QAction::toggled, button, show);
    }
    button->reserveWidthFor(titles);
    return button;
}

} // namespace

TransportBar::TransportBar(Player& player, const Appearance& appearance, const StepActions& actions)
    : Card(appearance)
{
    auto* row = new QHBoxLayout;
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](QAction* action, Button::Sign sign,
                               Button::Look look = Button::Look::Bare) {
        auto* button = new Button({}, appearance, look);
        button->setSign(sign);
        button->setAction(action);
        buttons->addWidget(button);
        return button;
    };
    addButton(actions.first, Button::Sign::First);
    addButton(actions.previous, Button::Sign::Previous)->setAutoRepeat(true);
    Button* play = addButton(actions.play, Button::Sign::Play, Button::Look::Round);
    addButton(actions.next, Button::Sign::Next)->setAutoRepeat(true);
    addButton(actions.last, Button::Sign::Last);

    auto* counter = new Label(appearance, type::body);
    counter->setObjectName("stepCounter");
    counter->setAlignment(Qt::AlignHCenter);
    row->addLayout(buttons);
    row->addWidget(new TimelineSlider(player, appearance), 1);
    row->addWidget(counter);
    row->addWidget(choiceButton(actions.stepSize, appearance));
    row->addWidget(choiceButton(actions.speed, appearance));
    column()->addLayout(row);

    const auto showStep = [&player, play, counter] {
        play->setSign(player.isPlaying() ? Button::Sign::Pause : Button::Sign::Play);
        counter->setText(player.stops().empty()
                             ? QString()
                             : tr("%1 of %2")
                                   .arg(formatCount(player.stopIndex(player.step()) + 1),
                                        formatCount(std::ssize(player.stops()))));
    };
    showStep();
    connect(&player, &Player::moved, this, showStep);
    connect(&player, &Player::settingsChanged, this, showStep);
    appearance.follow(this, [this, row, buttons, counter](const Theme& theme) {
        setFixedHeight(theme.px(64));
        row->setContentsMargins(theme.px(6), 0, theme.px(10), 0);
        row->setSpacing(theme.px(8));
        buttons->setSpacing(theme.px(3));
        counter->setFixedWidth(theme.px(88));
    });
}

} // namespace huffviz
