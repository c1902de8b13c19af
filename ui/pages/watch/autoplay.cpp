#include "ui/pages/watch/autoplay.h"

#include <QTimer>

namespace huffviz {

void startAutoplay(AppState& state, LiveScene& live, QObject* owner)
{
    Player& player = state.watch().player();
    auto* rest = new QTimer(owner);
    rest->setSingleShot(true);
    rest->setTimerType(Qt::PreciseTimer);
    const auto setSpeed = [&] { live.setSpeed(state.mode() == Mode::Watch ? player.speed() : 1); };
    QObject::connect(&player, &Player::settingsChanged, owner, setSpeed);
    QObject::connect(&state, &AppState::activityChanged, owner, setSpeed);
    QObject::connect(&player, &Player::settingsChanged, rest,
                     [&player, rest, speed = player.speed()]() mutable {
                         const double before = std::exchange(speed, player.speed());
                         if (rest->isActive() && before != speed) {
                             rest->start(qRound(rest->remainingTime() * before / speed));
                         }
                     });
    QObject::connect(&player, &Player::paused, rest, &QTimer::stop);
    QObject::connect(&player, &Player::moved, rest, [&player, rest] {
        if (const std::optional<Beat> beat = player.beat()) {
            rest->start(qRound(beat->milliseconds / player.speed()));
        }
    });
    QObject::connect(rest, &QTimer::timeout, &player, &Player::playOn);
    QObject::connect(&live, &LiveScene::arrived, &player, &Player::arrive);
}

} // namespace huffviz
