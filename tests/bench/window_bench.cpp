// Frames, jumps and keystrokes in the real window.
#include "core/formats/link.h"
#include "core/state/linked_view.h"
#include "tests/bench/measure.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"

#include <QGraphicsEllipseItem>
#include <QGraphicsView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRandomGenerator>

namespace huffviz::testing {
namespace {

constexpr QSize fullHd(1920, 1080);

/// One paragraph in which the first symbols are the commonest, as in a language.
QString paragraphOf(const QString& symbols, int length)
{
    QRandomGenerator random(1952);
    QString text = symbols;
    while (text.size() < length) {
        text += symbols[static_cast<qsizetype>(std::pow(static_cast<double>(symbols.size()),
                                                        random.generateDouble())) -
                        1];
    }
    return text;
}

/// A scene of one item a node, all moving.
Samples plainSceneFrames(int nodes)
{
    QGraphicsScene scene({{0, 0}, fullHd - QSize(10, 10)});
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    for (int node = 0; node < nodes; ++node) {
        QGraphicsItem* item = scene.addEllipse(0, 0, 30, 30, QPen(Qt::gray, 2), Qt::white);
        scene.addSimpleText(QString::number(node))->setParentItem(item);
        scene.addLine(15, 30, 50, 90, QPen(Qt::gray, 2))->setParentItem(item);
        item->setPos(node * 9 % 1850, node % 10 * 90 + node / 200.0);
    }
    QGraphicsView view(&scene);
    view.setRenderHint(QPainter::Antialiasing);
    view.resize(fullHd);
    view.show();
    Samples frames;
    for (const bool isShown = QTest::qWaitForWindowExposed(&view);
         isShown && frames.size() < (nodes > 1000 ? 21U : 200U);) {
        frames.push_back(milliseconds([&] {
            for (QGraphicsItem* item : scene.items()) {
                item->moveBy(item->parentItem() == nullptr ? 0.3 : 0, 0);
            }
            view.viewport()->repaint();
        }));
    }
    return frames;
}

/// Times every turn of the event loop in which the player's clock ticks or a step is taken.
Samples framesOf(WindowDriver& user, int firstStep, int steps)
{
    Player& player = user.player();
    player.seek(firstStep);
    user.settle();
    bool hasTicked = false;
    const QObject listener;
    QObject::connect(&user.live(), &LiveScene::ticked, &listener, [&] { hasTicked = true; });
    Samples frames;
    const auto paint = [] { QCoreApplication::sendPostedEvents(); };
    for (int step = 0; step < steps; ++step) {
        frames.push_back(milliseconds([&] {
            user.press(Qt::Key_Right);
            paint();
        }));
        while (user.live().progress() < 1) {
            hasTicked = false;
            const double time = milliseconds([&] {
                QCoreApplication::processEvents();
                paint();
            });
            if (hasTicked) {
                frames.push_back(time);
            }
        }
    }
    return frames;
}

template <class Press>
Samples keystrokes(const Press& press)
{
    Samples times;
    for (const char key : QByteArray("the quick brown fox jumps over the lazy dog ").repeated(3)) {
        QTest::qWait(20);
        times.push_back(milliseconds([&] {
            press(key);
            QCoreApplication::processEvents();
        }));
    }
    return times;
}

void benchTyping(const QString& what, const QString& text)
{
    QPlainTextEdit plain(text);
    plain.resize(1200, 80);
    plain.show();
    plain.moveCursor(QTextCursor::End);
    const Samples baseline = keystrokes([&](char key) { QTest::keyClick(&plain, key); });
    plain.close();

    WindowDriver user(Input{Input::Kind::Text, text}, fullHd);
    user.settle();
    user.click(user.find<QPlainTextEdit>());
    user.press(Qt::Key_End, Qt::ControlModifier);
    const auto type = [&](char key) {
        user.type(QChar(key));
        while (user.document().worker().isBusy()) {
            QCoreApplication::processEvents();
        }
    };
    const Samples ours = keystrokes(type);
    if (user.document().input().text.size() != text.size() + std::ssize(ours)) {
        qFatal("Not every key reached the text");
    }
    reportFrames(what, ours, baseline, std::min(frameBudget, 3 * percentile(baseline, 50)));
}

Samples trialKeystrokes(qsizetype textSize)
{
    WindowDriver user(fileOf(prose(textSize)), fullHd);
    user.press(Qt::Key_End);
    user.settle();
    user.click(user.visible<QLineEdit>("trial"));
    const Samples times = keystrokes([&](char key) { user.type(QChar(key)); });
    if (user.watch().trials().message.text.size() != std::ssize(times)) {
        qFatal("Not every key reached the other message");
    }
    return times;
}

Input textOfHundredSymbols()
{
    QString symbols;
    for (char16_t character = u'!'; symbols.size() < 100; ++character) {
        symbols += QChar(character <= u'~' ? character : character + 0x61);
    }
    return {Input::Kind::Text, paragraphOf(symbols, 5000)};
}

} // namespace

MergeFrames framesOfMerges()
{
    constexpr int steps = 12;
    WindowDriver user(textOfHundredSymbols(), fullHd);
    const int lateMerge = user.watch().timeline().lastStep(Phase::Merge) - 30;
    user.player().seek(lateMerge);
    const QString link = fragmentOf(linkedViewOf(user.state()));
    return {framesOf(user, lateMerge, steps), link, steps};
}

void benchFrames()
{
    const Samples baseline = plainSceneFrames(199);
    reportFrames("100 symbols: frame of a merge", framesOfMerges().times, baseline);
    WindowDriver user(textOfHundredSymbols(), fullHd);
    const Timeline& timeline = user.watch().timeline();
    reportFrames("100 symbols: every node moving",
                 framesOf(user, timeline.lastStep(Phase::Merge) - 1, 1), baseline);
    reportFrames("100 symbols: frame of the whole tree",
                 framesOf(user, timeline.firstStep(Phase::Encode), 12), baseline);
}

void benchKeystrokes()
{
    benchTyping(
        "10,000 characters: keystroke",
        paragraphOf(" etaoinshrdlcumwfgypbvkjxqz,.ETAOINSHRDLCUMWFGYPB'\"-;:!?()*", 10'000));
    benchTyping("100,000 characters: keystroke", prose(102'000));
    reportFrames("key in another message, text of 200 MB", trialKeystrokes(200 << 20),
                 trialKeystrokes(10'000));
}

void benchLargeTrees()
{
    QString symbols;
    for (char16_t character = 0x4E00; symbols.size() < 4096; ++character) {
        symbols += QChar(character);
    }
    const Samples baseline = plainSceneFrames(8191);
    WindowDriver user(Input{Input::Kind::Text, paragraphOf(symbols, 100'000)}, fullHd);
    const Timeline& timeline = user.watch().timeline();
    Samples frames;
    for (const int quarter : {0, 2, 3}) {
        const int first = timeline.firstStep(Phase::Merge);
        std::ranges::copy(
            framesOf(user, first + quarter * (timeline.lastStep(Phase::Merge) - first) / 4, 5),
            std::back_inserter(frames));
    }
    reportFrames("4,096 symbols: frame of a merge", frames, baseline,
                 std::min(frameBudget, percentile(baseline, 50) / 5));

    // Every phase has its turn, since most steps are in Merge.
    QRandomGenerator random(1952);
    Samples jumps;
    for (int round = 0; round < 40; ++round) {
        for (const Phase phase : timeline.phases()) {
            const int step =
                random.bounded(timeline.firstStep(phase), timeline.lastStep(phase) + 1);
            jumps.push_back(milliseconds([&] {
                user.player().seek(step);
                QCoreApplication::sendPostedEvents();
            }));
            QTest::qWait(20);
        }
    }
    reportFrames("4,096 symbols: jump to any step", jumps, {});
}

void benchAdaptive()
{
    constexpr int novel = 1'000'000;
    QString many;
    for (char16_t character = 0x4E00; many.size() < 4096; ++character) {
        many += QChar(character);
    }
    for (const Adaptive method : {Adaptive::Fgk, Adaptive::Vitter}) {
        const QString name = methodName(method);
        const auto timeFor = [method](int length) {
            const auto alphabet =
                std::make_shared<const Alphabet>(alphabetOf(text(prose(length).left(length))));
            Samples times;
            while (times.size() < 5) {
                times.push_back(
                    milliseconds([&] { runAdaptively(alphabet, {.adaptive = method}); }));
            }
            return percentile(times, 50);
        };
        const double once = timeFor(novel);
        report(name + ": 10 million symbols, against 1 million (ms)", timeFor(10 * novel), once,
               12 * once);

        for (const auto& [what, message] : {std::pair{"a novel", QString(prose(novel))},
                                            {"4,096 symbols", paragraphOf(many, novel)}}) {
            WindowDriver user(fileOf(message.toUtf8()), fullHd);
            user.document().setRules({.adaptive = method});
            user.settle();
            QRandomGenerator random(1952);
            Samples jumps;
            while (jumps.size() < 200) {
                const int step = random.bounded(user.watch().timeline().lastStep(Phase::Adaptive));
                jumps.push_back(milliseconds([&] {
                    user.player().seek(step);
                    QCoreApplication::sendPostedEvents();
                }));
                QTest::qWait(20);
            }
            reportFrames(name + ", " + what + ": jump to any step", jumps, {});
        }
    }
}

} // namespace huffviz::testing
