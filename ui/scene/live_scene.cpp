#include "ui/scene/live_scene.h"

#include "ui/widgets/events.h"

#include <QWidget>
#include <QtMath>

namespace huffviz {

LiveScene::LiveScene(Activity& activity, const Appearance& appearance) : m_appearance(appearance)
{
    m_clock.setStartValue(0.0);
    m_clock.setEndValue(1.0);
    connect(&m_clock, &QVariantAnimation::valueChanged, this, [this](const QVariant& time) {
        // Setting the clock up for the next move also changes its value.
        if (m_clock.state() == QAbstractAnimation::Running && m_progress < 1) {
            m_progress = m_easing.valueForProgress(time.toReal());
            emit ticked();
        }
    });
    connect(&m_clock, &QVariantAnimation::finished, this, &LiveScene::arrived);
    setActivity(activity, [] {});
}

void LiveScene::setActivity(Activity& activity, const std::function<void()>& showPage)
{
    if (m_activity != nullptr) {
        m_activity->disconnect(this);
    }
    m_activity = &activity;
    connect(&activity, &Activity::changed, this, &LiveScene::refresh);
    {
        const QSignalBlocker notYet(this);
        refresh(Motion::Jump);
    }
    showPage();
    emit changed(Motion::Jump);
}

void LiveScene::refresh(Motion motion)
{
    const bool glides = motion == Motion::Forward || motion == Motion::Back;
    m_scene = m_activity->scene();
    if (motion != Motion::None) {
        // A picture that is already moving goes on at once, without gathering speed again.
        m_easing = m_progress < 1 ? QEasingCurve::OutCubic : QEasingCurve::InOutCubic;
        m_clock.stop();
        m_wentForward = motion == Motion::Forward;
        m_progress = glides && !m_appearance.theme().reducesMotion ? 0 : 1;
    }
    if (motion == Motion::Jump) {
        pointAt(noSymbol);
    }
    emit changed(motion);
    if (glides) {
        const int usual = m_scene.isQuick ? duration::quickMove : duration::move;
        m_clock.setDuration(qCeil(std::min(usual, m_scene.stay.value_or(usual)) / m_speed));
        m_clock.start();
    }
}

void LiveScene::pointAt(SymbolId symbol)
{
    if (std::exchange(m_pointed, symbol) != symbol) {
        emit pointedChanged();
    }
}

void LiveScene::follow(QWidget* view, const std::function<void(Motion)>& show) const
{
    onEvent(view, QEvent::Show, view, [show](const QEvent& event) {
        if (!event.spontaneous()) {
            show(Motion::Jump);
        }
    });
    connect(this, &LiveScene::changed, view, [view, show](Motion motion) {
        if (view->isVisible()) {
            show(motion);
        }
    });
}

} // namespace huffviz
