// What the benchmarks share. docs/performance.md gives the method.
#pragma once

#include <QElapsedTimer>
#include <QString>

#include <vector>

namespace huffviz::testing {

constexpr double frameBudget = 1000.0 / 60;

using Samples = std::vector<double>;

double percentile(Samples samples, std::size_t percent);

template <class Work>
double milliseconds(const Work& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Without a baseline, pass a negative one.
void report(const QString& what, double ours, double baseline, double limit);
void reportFrames(const QString& what, const Samples& ours, const Samples& baseline,
                  double limit = frameBudget);

/// Of the process with this id.
double peakMegabytes(qint64 process);
double procNumber(qint64 process, const char* file, const char* pattern);

/// The frames of some late merges of 100 symbols, and how to see the same in another window.
struct MergeFrames {
    Samples times;
    QString link;
    int steps = 0;
};
MergeFrames framesOfMerges();

void benchStart();
void benchFrames();
void benchKeystrokes();
void benchLargeTrees();
void benchAdaptive();
void benchCounting();
void benchCompress();
void benchAssignments();
void benchMemory();
void benchLongTexts();
void benchWeb();

} // namespace huffviz::testing
