#include "ui/widgets/toast.h"

#include "ui/widgets/button.h"

#include <QEvent>

namespace huffviz {

Toast::Toast(const Appearance& appearance, QWidget* page)
    : Notice(Kind::Note, appearance, page), m_appearance(appearance)
{
    setObjectName("toast");
    m_time.setSingleShot(true);
    connect(&m_time, &QTimer::timeout, this, [this] { say({}); });
    page->installEventFilter(this);
}

void Toast::tell(const QString& message)
{
    begin(Kind::Note);
    showProgress(message, 0);
    m_time.start(3 * duration::confirmation);
}

void Toast::warn(const QString& message, Kind kind)
{
    offer(message, tr("Close"), [] {});
    setKind(kind);
}

void Toast::offer(const QString& message, const QString& link, const std::function<void()>& act)
{
    begin(Kind::Note);
    connect(addLink(link), &Button::clicked, this, [this, act] {
        say({});
        act();
    });
    showProgress(message, 0);
}

void Toast::showProgress(const QString& message, qreal share)
{
    say(message);
    setShare(share);
    hang();
}

void Toast::begin(Kind kind)
{
    m_time.stop();
    clearLinks();
    setKind(kind);
}

void Toast::hang()
{
    const Theme& theme = m_appearance.theme();
    shrinkToFit(std::min(parentWidget()->width(), theme.px(measure::sideWidth - 12)));
    move(parentWidget()->width() - width() - theme.px(6),
         parentWidget()->height() - height() - theme.px(72));
    raise();
}

bool Toast::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        hang();
    }
    return false;
}

} // namespace huffviz
