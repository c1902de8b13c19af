// The web package in Chromium, beside the desktop's window.
#include "tests/bench/measure.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace huffviz::testing {

void benchWeb()
{
    const MergeFrames desktop = framesOfMerges();
    QProcess node;
    node.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    node.start("node", {HUFFVIZ_TEST_DATA "/../web/bench.js", qEnvironmentVariable("HUFFVIZ_WEB"),
                        desktop.link, QString::number(desktop.steps)});
    if (!node.waitForFinished(-1) || node.exitCode() != 0) {
        qFatal("The browser could not be measured. Run this as: scripts/bench web");
    }
    const QJsonObject measured = QJsonDocument::fromJson(node.readAll()).object();
    const auto samplesOf = [&](const char* key) {
        Samples samples;
        for (const auto& sample : measured[key].toArray()) {
            samples.push_back(sample.toDouble());
        }
        return samples;
    };
    report("browser: first picture, from loopback (ms)", percentile(samplesOf("start"), 50), -1,
           3000);
    report("browser: first picture, at 20 Mbit/s (ms)", percentile(samplesOf("slowStart"), 50), -1,
           8000);
    for (const std::size_t percent : {50U, 95U}) {
        const double baseline = percentile(desktop.times, percent);
        report(QString("browser, 100 symbols: frame of a merge, percentile %1 (ms)").arg(percent),
               percentile(samplesOf("frames"), percent), baseline, 3 * baseline);
    }
}

} // namespace huffviz::testing
