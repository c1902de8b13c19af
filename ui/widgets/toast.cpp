#include "ui/widgets/toast.h"

#include "ui/widgets/events.h"

namespace huffviz {
namespace {

constexpr int toastMilliseconds = 3 * duration::confirmation;
constexpr qreal toastSideMargin = 6;
constexpr qreal toastBottomMargin = 72;

} // namespace

Toast::Toast(const Appearance& appearance, QWidget* page)
    : Notice(Kind::Note, appearance, page), m_appearance(appearance)
{
    setObjectName("toast");
    m_hideTimer.setSingleShot(true);
    connect(&m_hideTimer, &QTimer::timeout, this, [this] { say({}); });
    onEvent(page, QEvent::Resize, this, [this](const QEvent&) { moveToCorner(); });
}

void Toast::tell(const QString& message)
{
    begin(Kind::Note);
    showProgress(message, 0);
    m_hideTimer.start(toastMilliseconds);
}

void Toast::warn(const QString& message, Kind kind)
{
    offer(message, tr("Close"), [] {});
    setKind(kind);
}

void Toast::offer(const QString& message, const QString& link, const std::function<void()>& act)
{
    begin(Kind::Note);
    addLink(link, [this, act] {
        say({});
        act();
    });
    showProgress(message, 0);
}

void Toast::showProgress(const QString& message, qreal share)
{
    say(message);
    setShare(share);
    moveToCorner();
}

void Toast::begin(Kind kind)
{
    m_hideTimer.stop();
    clearLinks();
    setKind(kind);
}

void Toast::moveToCorner()
{
    const Theme& theme = m_appearance.theme();
    shrinkToFit(
        std::min(parentWidget()->width(), theme.px(measure::sideWidth - 2 * toastSideMargin)));
    move(parentWidget()->width() - width() - theme.px(toastSideMargin),
         parentWidget()->height() - height() - theme.px(toastBottomMargin));
    raise();
}

} // namespace huffviz
