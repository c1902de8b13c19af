// The places of the program that a random user must get to, and the way to each.
#pragma once

#include "tests/support/window_driver.h"
#include "ui/window/tour_actions.h"

namespace huffviz::testing {

/// Every activity and every phase of Watch, and what else has code of its own.
inline QSet<QString> allPlaces()
{
    QSet<QString> places{"tour", "hall", "lesson", "given code", "look-up tables"};
    for (const ActivityKind& kind : activityKinds()) {
        places << kind.title;
    }
    for (const auto& [name, phase] : names::phases()) {
        places << QString::fromStdString(name);
    }
    return places;
}

/// Those of allPlaces() where the user is now.
inline QStringList placesOf(WindowDriver& user)
{
    if (user.window().tour().isShown()) {
        return {"tour"};
    }
    QStringList places{user.state().kinds()[user.state().current()].title};
    if (user.window().presenter().hall() != nullptr) {
        places << "hall";
    }
    if (user.window().lesson().count() > 0) {
        places << "lesson";
    }
    if (user.state().mode() == Mode::Watch && !user.watch().isEmpty()) {
        const Phase phase = user.watch().timeline().phaseOf(user.player().step());
        places << QString::fromStdString(nameIn(names::phases(), phase));
        if (user.watch().run().isGiven()) {
            places << "given code";
        }
        if (phase == Phase::Decode && user.document().rules().rootBits > 0) {
            places << "look-up tables";
        }
    }
    return places;
}

/// Chance alone seldom gets to some places. Each `turn` sends the user to the next of them.
inline void sendSomewhere(WindowDriver& user, int turn)
{
    const QString text = "text=my+cat+likes+to+sleep&";
    const QStringList links{
        text + "adaptive=fgk&phase=adaptive",
        text + "adaptive=vitter&phase=adaptive&step=60",
        "weights=1,1,5,7,10,14&max_length=3&package_merge=true&phase=package-merge",
        text + "phase=heap",
        text + "phase=merge",
        text + "mode=check&fields.answer=a:0+t:10",
        text + "mode=practice",
        text + "mode=files",
        text + "canonical=true&phase=canonical",
        text + "scheme=postorder&phase=header",
        text + "phase=encode",
        text + "root_bits=2&phase=decode",
        "codes=E=0+T=10+A=110+N=111&phase=codes",
        "lengths=2,2,3,3&phase=decode",
        text + "mode=check&fields.page=origin&fields.answer=00+01+10+11",
        text + "mode=check&fields.page=alternatives",
        text + "mode=experiment&fields.experiment=prefix&fields.preset=input",
        text + "mode=experiment&fields.experiment=greedy&fields.preset=input",
        text + "mode=experiment&fields.experiment=flip&fields.preset=input",
        text + "mode=experiment&fields.experiment=quality&fields.preset=input",
        text + "mode=files&fields.page=assignment&fields.layout=algs4"};
    const qsizetype choice = turn % (links.size() + 2);
    user.window().presenter().stop();
    user.window().tour().leave();
    if (choice < links.size()) {
        user.state().offerLink("huffviz:#" + links[choice] + "&huffviz=1");
    } else if (choice == links.size()) {
        user.window().tour().takeTour()->trigger();
    } else {
        user.window().lesson().adopt({{.mode = Mode::Words, .body = "Why?"}}, {});
    }
    QCoreApplication::processEvents();
}

} // namespace huffviz::testing
