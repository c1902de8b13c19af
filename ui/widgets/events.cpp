#include "ui/widgets/events.h"

namespace huffviz {
namespace {

class EventFilter : public QObject {
public:
    /// `filter` returns whether it has taken the event.
    EventFilter(QObject* watched, QObject* owner, std::function<bool(QEvent&)> filter)
        : QObject(owner), m_filter(std::move(filter))
    {
        watched->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override { return m_filter(*event); }

private:
    std::function<bool(QEvent&)> m_filter;
};

} // namespace

void onEvent(QObject* watched, QEvent::Type type, QObject* owner,
             const std::function<void(const QEvent&)>& react)
{
    new EventFilter(watched, owner, [type, react](const QEvent& event) {
        if (event.type() == type) {
            react(event);
        }
        return false;
    });
}

void onKey(QObject* watched, QObject* owner, const std::function<bool(const QKeyEvent&)>& takes,
           const std::function<void()>& act)
{
    new EventFilter(watched, owner, [takes, act](QEvent& event) {
        const bool isPress = event.type() == QEvent::KeyPress;
        if ((!isPress && event.type() != QEvent::ShortcutOverride) ||
            !takes(static_cast<QKeyEvent&>(event))) {
            return false;
        }
        event.accept();
        if (isPress) {
            act();
        }
        return true;
    });
}

} // namespace huffviz
