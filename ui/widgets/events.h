// Reacts to the events of an object, without a subclass or a filter for each case.
#pragma once

#include <QKeyEvent>
#include <QObject>

#include <functional>

namespace huffviz {

/// Calls `react` before `watched` gets an event of this type, for as long as `owner` lives.
void onEvent(QObject* watched, QEvent::Type type, QObject* owner,
             const std::function<void(const QEvent&)>& react);

/// Calls `act` for each key that `takes` accepts. Neither `watched` nor a shortcut gets that key.
void onKey(QObject* watched, QObject* owner, const std::function<bool(const QKeyEvent&)>& takes,
           const std::function<void()>& act);

/// Calls `show` now, and whenever `source` emits `changed` while `owner` lives.
template <class Source, class Signal, class Show>
void keepShowing(const Source* source, Signal changed, const QObject* owner, const Show& show)
{
    show();
    QObject::connect(source, changed, owner, show);
}

inline bool isEnter(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

inline bool isEscape(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Escape;
}

} // namespace huffviz
