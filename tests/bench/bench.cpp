// Measures start-up, frames, keystrokes and rest, each beside its baseline. Reads /proc, so it is
// for Linux. docs/performance.md gives the method.
#include "core/input/input.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QGraphicsEllipseItem>
#include <QGraphicsView>
#include <QPlainTextEdit>
#include <QProcess>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <cstdio>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr double frameBudget = 1000.0 / 60;
constexpr QSize fullHd(1920, 1080);

using Samples = std::vector<double>;

double percentile(Samples samples, std::size_t percent)
{
    std::ranges::sort(samples);
    return samples.at(samples.size() * percent / 100);
}

template <class Work>
double milliseconds(const Work& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void report(const char* what, double ours, double baseline, double limit)
{
    std::printf("%-52s %9.1f %9.1f %9.1f  %s\n", what, ours, baseline, limit,
                ours <= limit ? "ok" : "MISSED");
    std::fflush(stdout);
}

void reportFrames(const QString& what, const Samples& ours, const Samples& baseline)
{
    report(qPrintable(what + ", median (ms)"), percentile(ours, 50), percentile(baseline, 50),
           frameBudget);
    report(qPrintable(what + ", 95th percentile (ms)"), percentile(ours, 95),
           percentile(baseline, 95), frameBudget);
}

/// A program that has painted its window.
class Started {
public:
    explicit Started(const QString& program)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_PLUGIN_PATH", QCoreApplication::applicationDirPath() + "/plugins");
        environment.insert("QT_QPA_GENERIC_PLUGINS", "firstpaint");
        m_process.setProcessEnvironment(environment);
        m_time = milliseconds([&] {
            m_process.start(program, {});
            if (!m_process.waitForReadyRead()) {
                qFatal("%s showed no window", qPrintable(program));
            }
        });
    }
    ~Started()
    {
        m_process.kill();
        m_process.waitForFinished();
    }

    double time() const { return m_time; }
    double peakMegabytes() const { return procNumber("status", R"(VmHWM:\s*(\d+))") / 1024; }
    double cpuAtRest() const
    {
        QTest::qSleep(1000);
        const double before = procNumber("schedstat", R"((\d+))");
        QTest::qSleep(5000);
        return (procNumber("schedstat", R"((\d+))") - before) / 1e6;
    }

private:
    double procNumber(const char* file, const char* pattern) const
    {
        const QString text =
            readFile(QString("/proc/%1/%2").arg(m_process.processId()).arg(file)).bytes;
        return QRegularExpression(pattern).match(text).captured(1).toDouble();
    }

    QProcess m_process;
    double m_time = 0;
};

void benchStart()
{
    const std::array<QString, 2> programs{HUFFVIZ_PROGRAM,
                                          QCoreApplication::applicationDirPath() + "/bare_window"};
    std::array<Samples, 2> times;
    std::array<Samples, 2> memory;
    for (int round = 0; round < 2 * 21; ++round) {
        const Started started(programs[round % 2]);
        times[round % 2].push_back(started.time());
        memory[round % 2].push_back(started.peakMegabytes());
    }
    report("window shown (ms)", percentile(times[0], 50), percentile(times[1], 50),
           2 * percentile(times[1], 50));
    report("memory when shown (MB)", percentile(memory[0], 50), percentile(memory[1], 50),
           2.5 * percentile(memory[1], 50));
    const double ours = Started(programs[0]).cpuAtRest();
    report("CPU in 5 s at rest (ms)", ours, Started(programs[1]).cpuAtRest(), 0);
}

/// One paragraph in which the first symbols are the commonest, as in a language.
QString prose(const QString& symbols, int length)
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
        item->setPos(node * 9, node % 10 * 90);
    }
    QGraphicsView view(&scene);
    view.setRenderHint(QPainter::Antialiasing);
    view.resize(fullHd);
    view.show();
    Samples frames;
    for (const bool isShown = QTest::qWaitForWindowExposed(&view);
         isShown && frames.size() < 200;) {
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
    Player& player = user.state().player();
    player.seek(firstStep);
    user.settle();
    bool hasTicked = false;
    const QObject listener;
    QObject::connect(&player, &Player::ticked, &listener, [&] { hasTicked = true; });
    Samples frames;
    const auto paint = [] { QCoreApplication::sendPostedEvents(); };
    for (int step = 0; step < steps; ++step) {
        frames.push_back(milliseconds([&] {
            user.press(Qt::Key_Right);
            paint();
        }));
        while (player.progress() < 1) {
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

void benchFrames()
{
    QString symbols;
    for (char16_t character = u'!'; symbols.size() < 100; ++character) {
        symbols += QChar(character <= u'~' ? character : character + 0x61);
    }
    const Samples baseline = plainSceneFrames(199);
    WindowDriver user(Input{Input::Kind::Text, prose(symbols, 5000)}, fullHd);
    const Timeline& timeline = user.state().timeline();
    const int lateMerge = timeline.lastStep(Phase::Merge) - 30;
    reportFrames("100 symbols: frame of a merge", framesOf(user, lateMerge, 12), baseline);
    reportFrames("100 symbols: every node moving",
                 framesOf(user, timeline.lastStep(Phase::Merge) - 1, 1), baseline);
    reportFrames("100 symbols: frame of the whole tree",
                 framesOf(user, timeline.firstStep(Phase::Encode), 12), baseline);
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

void benchKeystrokes()
{
    const QString text =
        prose(" etaoinshrdlcumwfgypbvkjxqz,.ETAOINSHRDLCUMWFGYPB'\"-;:!?()*", 10'000);
    QPlainTextEdit plain(text);
    plain.resize(1200, 80);
    plain.show();
    plain.moveCursor(QTextCursor::End);
    const Samples baseline = keystrokes([&](char key) { QTest::keyClick(&plain, key); });
    plain.close();

    WindowDriver user(Input{Input::Kind::Text, text}, fullHd);
    user.click(user.find<QPlainTextEdit>());
    user.press(Qt::Key_End, Qt::ControlModifier);
    reportFrames("10,000 characters: keystroke",
                 keystrokes([&](char key) { user.type(QChar(key)); }), baseline);
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const TestApplication setUp;
    const QStringList chosen = QCoreApplication::arguments().mid(1);
    std::printf("%-52s %9s %9s %9s\n", "", "huffviz", "baseline", "limit");
    for (const auto& [name, bench] :
         {std::pair{"start", &benchStart}, {"frames", &benchFrames}, {"keys", &benchKeystrokes}}) {
        if (chosen.isEmpty() || chosen.contains(name)) {
            bench();
        }
    }
}
