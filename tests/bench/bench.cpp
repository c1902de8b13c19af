// Runs the benchmarks that are named, or all. They read /proc, so they are for Linux.
#include "tests/bench/measure.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QRegularExpression>

#include <cstdio>

namespace huffviz::testing {

double percentile(Samples samples, std::size_t percent)
{
    std::ranges::sort(samples);
    return samples.at(samples.size() * percent / 100);
}

void report(const QString& what, double ours, double baseline, double limit)
{
    std::printf("%-62s %9.1f %9s %9.1f  %s\n", qPrintable(what), ours,
                baseline < 0 ? "" : qPrintable(QString::number(baseline, 'f', 1)), limit,
                ours <= limit ? "ok" : "MISSED");
    std::fflush(stdout);
}

void reportFrames(const QString& what, const Samples& ours, const Samples& baseline, double limit)
{
    const auto of = [&](std::size_t percent) {
        return baseline.empty() ? -1 : percentile(baseline, percent);
    };
    report(what + ", median (ms)", percentile(ours, 50), of(50), limit);
    report(what + ", 95th percentile (ms)", percentile(ours, 95), of(95), frameBudget);
}

double procNumber(qint64 process, const char* file, const char* pattern)
{
    const QString text = readFile(QString("/proc/%1/%2").arg(process).arg(file)).bytes;
    return QRegularExpression(pattern).match(text).captured(1).toDouble();
}

double peakMegabytes(qint64 process)
{
    return procNumber(process, "status", R"(VmHWM:\s*(\d+))") / 1024;
}

} // namespace huffviz::testing

int main(int argc, char** argv)
{
    using namespace huffviz::testing;
    const QApplication application(argc, argv);
    const TestApplication setUp;
    const QStringList chosen = QCoreApplication::arguments().mid(1);
    std::printf("%-62s %9s %9s %9s\n", "", "huffviz", "baseline", "limit");
    for (const auto& [name, bench] : {std::pair{"start", &benchStart},
                                      {"frames", &benchFrames},
                                      {"keys", &benchKeystrokes},
                                      {"large", &benchLargeTrees},
                                      {"adaptive", &benchAdaptive},
                                      {"count", &benchCounting},
                                      {"compress", &benchCompress},
                                      {"pack", &benchAssignments},
                                      {"memory", &benchMemory},
                                      {"texts", &benchLongTexts}}) {
        if (chosen.isEmpty() || chosen.contains(name)) {
            bench();
        }
    }
    if (chosen.contains("web")) { // Only on request, because it needs the web package.
        benchWeb();
    }
}
