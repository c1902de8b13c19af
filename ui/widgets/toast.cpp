#include "ui/widgets/toast.h"

namespace huffviz {
namespace {

constexpr int toastMilliseconds = 3 * duration::confirmation;

} // namespace

Toast::Toast(const Appearance& appearance, QWidget* window)
    : Notice(Kind::Note, appearance, window), m_appearance(appearance)
{
    setObjectName("toast");
    m_hideTimer.setSingleShot(true);
    connect(&m_hideTimer, &QTimer::timeout, this, [this] { say({}); });
}

void Toast::setFreeCorner(const QRect& corner)
{
    m_corner = corner;
    place();
}

void Toast::tell(const QString& message)
{
    begin(Kind::Note);
    showProgress(message, 0);
    m_hideTimer.start(toastMilliseconds);
    emit shown(message);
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
    emit shown(message);
}

void Toast::showProgress(const QString& message, qreal share)
{
    say(message);
    setShare(share);
    place();
}

void Toast::begin(Kind kind)
{
    m_hideTimer.stop();
    clearLinks();
    setKind(kind);
}

void Toast::place()
{
    QWidget* window = parentWidget();
    const int side = m_appearance.theme().px(measure::padding);
    const int gap = m_appearance.theme().px(measure::gap);
    int foot = 0;
    if (sizeHint().width() <= m_corner.width()) {
        resize(sizeHint().boundedTo(m_corner.size()));
        move(m_corner.right() - width(), m_corner.center().y() + 1 - height() / 2);
    } else if (!text().isEmpty()) {
        const int width = window->width() - 2 * side;
        foot = heightForWidth(width) + gap;
        setGeometry(side, window->height() - foot, width, foot - gap);
    }
    window->setContentsMargins(0, 0, 0, foot);
    raise();
}

void Toast::hideEvent(QHideEvent* /*event*/)
{
    place();
}

} // namespace huffviz
