#include "ui/pages/watch/autoplay.h"

#include <QTimer>

namespace huffviz {

void startAutoplay(AppState& state, LiveScene& live, QObject* owner)
{
    Player& player = state.watch().player();
    auto* rest = new QTimer(owner);
    rest->setSingleShot(true);
    const auto setSpeed = [&] { live.setSpeed(state.mode() == Mode::Watch ? player.speed() : 1); };
    QObject::connect(&player, &Player::settingsChanged, owner, setSpeed);
    QObject::connect(&state, &AppState::activityChanged, owner, setSpeed);
    QObject::connect(&player, &Player::moved, rest, &QTimer::stop);
    QObject::connect(rest, &QTimer::timeout, &player, &Player::playOn);
    QObject::connect(&live, &LiveScene::arrived, rest, [&player, &live, rest] {
        player.arrive();
        if (player.isPlaying()) {
            rest->start(qRound((live.scene().isQuick ? duration::quickRest : duration::rest) /
                               player.speed()));
        }
    });
}

} // namespace huffviz
