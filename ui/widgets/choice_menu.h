// Menu entries of which at most one is checked.
#pragma once

#include "ui/widgets/events.h"

#include <QActionGroup>
#include <QMenu>

#include <vector>

namespace huffviz {

/// Escapes the user's text for a menu, where "&", tabs and line breaks have special meanings.
inline QString menuText(const QString& text)
{
    return text.simplified().replace(u'&', "&&");
}

template <class Value>
using Titles = std::vector<std::pair<QString, Value>>;

/// Adds an entry for each choice, which calls `choose` with its value. The entry whose value
/// `current` returns is checked, and this is updated whenever `source` emits `changed`.
template <class Value, class Source, class Signal, class Current, class Choose>
void addChoices(QMenu* menu, const Titles<Value>& choices, const Source* source, Signal changed,
                Current current, Choose choose)
{
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = group->addAction(
            menu->addAction(choice.first, [choose, value = choice.second] { choose(value); }));
        action->setCheckable(true);
        keepShowing(source, changed, action, [action, current, value = choice.second] {
            action->setChecked(current() == value);
        });
    }
}

} // namespace huffviz
