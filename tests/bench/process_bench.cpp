// The program as a whole process: its start, its memory, and compress.
#include "core/input/text_file.h"
#include "tests/bench/measure.h"
#include "tests/support/programs.h"
#include "tests/support/samples.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace huffviz::testing {
namespace {

/// A program that has painted its window.
class Started {
public:
    explicit Started(const QString& program, const QStringList& arguments = {})
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_PLUGIN_PATH", QCoreApplication::applicationDirPath() + "/plugins");
        environment.insert("QT_QPA_GENERIC_PLUGINS", "firstpaint");
        m_process.setProcessEnvironment(environment);
        m_time = milliseconds([&] {
            m_process.start(program, arguments);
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
    qint64 id() const { return m_process.processId(); }
    double cpuAtRest() const
    {
        QTest::qSleep(1000);
        const double before = procNumber(id(), "schedstat", R"((\d+))");
        QTest::qSleep(5000);
        return (procNumber(id(), "schedstat", R"((\d+))") - before) / 1e6;
    }

private:
    QProcess m_process;
    double m_time = 0;
};

double peakOfCommand(const QStringList& arguments)
{
    QProcess process;
    process.start(HUFFVIZ_PROGRAM, arguments);
    double peak = 0;
    while (!process.waitForFinished(10)) {
        try {
            peak = std::max(peak, peakMegabytes(process.processId()));
        } catch (const std::exception&) {
            continue; // It has just ended.
        }
    }
    if (process.exitCode() != 0) {
        qFatal("%s", process.readAllStandardError().constData());
    }
    return peak;
}

/// `output` is removed first.
double timeToWrite(const QString& output, const QString& program, const QStringList& arguments,
                   const QString& standardOutput = {}, int exitCode = 0)
{
    QFile::remove(output);
    runProgram("sync", {}); // Or one run would pay for writing the file of the one before.
    return milliseconds([&] {
        if (runProgram(program, arguments, {}, standardOutput).exitCode != exitCode) {
            qFatal("%s failed", qPrintable(program));
        }
    });
}

void pressIn(const Started& window, const QString& title, const QStringList& keys)
{
    for (const QString& key : keys) {
        QProcess::execute("xdotool", {"search", "--sync", "--all", "--onlyvisible", "--pid",
                                      QString::number(window.id()), "--name", title, "windowfocus",
                                      "key", "--window", "0", key, "sleep", "1"});
    }
}

/// With the Cyrillic letters of windows-1251 for the Latin ones.
QByteArray cyrillicProse(qsizetype size)
{
    QByteArray text = prose(size);
    text.removeIf([](char byte) { return static_cast<uchar>(byte) >= 0x80; });
    for (char& byte : text) {
        if (QChar::isLetter(byte)) {
            byte = static_cast<char>(byte + 0x7F);
        }
    }
    return text;
}

} // namespace

void benchStart()
{
    const std::array<QString, 2> programs{HUFFVIZ_PROGRAM,
                                          QCoreApplication::applicationDirPath() + "/bare_window"};
    std::array<Samples, 2> times;
    std::array<Samples, 2> memory;
    for (int round = 0; round < 2 * 21; ++round) {
        const Started started(programs[round % 2]);
        times[round % 2].push_back(started.time());
        memory[round % 2].push_back(peakMegabytes(started.id()));
    }
    report("window shown (ms)", percentile(times[0], 50), percentile(times[1], 50),
           2 * percentile(times[1], 50));
    report("memory when shown (MB)", percentile(memory[0], 50), percentile(memory[1], 50),
           2.5 * percentile(memory[1], 50));
    const double ours = Started(programs[0]).cpuAtRest();
    report("CPU in 5 s at rest (ms)", ours, Started(programs[1]).cpuAtRest(), 0);
}

void benchCompress()
{
    const QTemporaryDir folder;
    const QString input = written(folder.filePath("prose.txt"), prose(100 << 20));
    const QString output = folder.filePath("prose.gz");
    Samples ours;
    Samples pigz;
    for (int round = 0; round < 7; ++round) {
        ours.push_back(timeToWrite(output, HUFFVIZ_PROGRAM, {"compress", input, "-o", output}));
        pigz.push_back(timeToWrite(output, "pigz", {"-H", "-p", "1", "-c", input}, output));
    }
    report("100 MB: compress (ms)", percentile(ours, 50), percentile(pigz, 50),
           percentile(pigz, 50) / 3);
}

void benchAssignments()
{
    const QTemporaryDir folder;
    const QString input = written(folder.filePath("prose.txt"), prose(100 << 20));
    const QString output = folder.filePath("output");
    const QString packed = folder.filePath("packed");
    runProgram(HUFFVIZ_PROGRAM, {"pack", input, "--layout", "duke-201", "-o", packed});
    QByteArray bytes = bytesIn(packed);
    const QString unflushed = written(folder.filePath("unflushed"), bytes.chopped(1));
    bytes[bytes.size() / 2] = static_cast<char>(~bytes[bytes.size() / 2]);
    const QString damaged = written(folder.filePath("damaged"), bytes);

    struct Job {
        QString name;
        QStringList arguments;
        int exitCode = 0;
        /// To write nothing for a broken file, unpack -o decodes it twice.
        int passes = 1;
        Samples times;
    };
    const auto check = [&](const QString& file) {
        return QStringList{"unpack", file, "--layout", "duke-201", "--original", input};
    };
    std::vector<Job> jobs{
        {"compress", {"compress", input, "-o", output}},
        {"pack", {"pack", input, "--layout", "duke-201", "-o", output}},
        {"check a right file", check(packed)},
        {"check one that was not flushed", check(unflushed), 1},
        {"check one with a wrong byte", check(damaged), 1},
        {"check one without its original", {"unpack", packed, "--layout", "duke-201"}},
        {"check it, then unpack it",
         {"unpack", packed, "--layout", "duke-201", "-o", output},
         0,
         2}};
    for (int round = 0; round < 5; ++round) {
        for (Job& job : jobs) {
            job.times.push_back(
                timeToWrite(output, HUFFVIZ_PROGRAM, job.arguments, {}, job.exitCode));
        }
    }
    const double baseline = percentile(jobs.front().times, 50);
    for (const Job& job : std::span(jobs).subspan(1)) {
        report("100 MB: " + job.name + " (ms)", percentile(job.times, 50), baseline,
               2 * job.passes * baseline);
    }
}

void benchMemory()
{
    const QTemporaryDir folder;
    QFile large(folder.filePath("large"));
    if (!large.open(QIODevice::WriteOnly)) {
        qFatal("Cannot write %s", qPrintable(large.fileName()));
    }
    for (const QByteArray piece = prose(64 << 20); large.size() < 1 << 30;) {
        large.write(piece);
    }
    large.close();
    const QString packed = folder.filePath("large.gz");
    report("1 GB: memory to count its bytes (MB)",
           peakOfCommand({"codes", "--unit", "byte", large.fileName()}), -1, 100);
    report("1 GB: memory to compress it (MB)",
           peakOfCommand({"compress", large.fileName(), "-o", packed}), -1, 100);
    report("1 GB: memory to inspect that (MB)", peakOfCommand({"inspect", packed}), -1, 100);
    report("1 GB: memory to pack it (MB)",
           peakOfCommand({"pack", large.fileName(), "--layout", "algs4", "-o", packed}), -1, 100);
    report("1 GB: memory to check that (MB)",
           peakOfCommand({"unpack", packed, "--layout", "algs4", "--original", large.fileName()}),
           -1, 100);
    report("1 GB: memory to decode it (MB)", peakOfCommand({"unpack", packed, "--layout", "algs4"}),
           -1, 100);

    QByteArray words;
    for (int word = 1; word < 100'000; ++word) {
        words += (QByteArray::number(word, 36) + ' ').repeated(1 + 1000 / word);
    }
    const Started window(HUFFVIZ_PROGRAM,
                         {"--unit", "word", written(folder.filePath("words"), words)});
    pressIn(window, "words", {"End", "Home", "Next"});
    report("100,000 symbols: memory of the window (MB)", peakMegabytes(window.id()), -1, 500);
}

void benchLongTexts()
{
    constexpr qsizetype size = 200 << 20;
    const QTemporaryDir folder;
    const auto measure = [&](const QString& kind, const QByteArray& bytes) {
        const QString path =
            written(folder.filePath("long.txt"), bytes.first(bytes.indexOf(' ', size)));
        const Started window(HUFFVIZ_PROGRAM, {path});
        pressIn(window, "long.txt", {"End", "Home", "Next"}); // It has that title once it is read.
        const double limit = 2.5 * (size >> 20);
        report("200 MB of " + kind + ": memory of the window (MB)", peakMegabytes(window.id()), -1,
               limit);
        report("200 MB of " + kind + ": memory of codes (MB)", peakOfCommand({"codes", path}), -1,
               limit);
    };
    constexpr qsizetype ample = size + size / 10;
    measure("English", prose(ample));
    measure("English, CRLF", prose(1 << 20).replace('\n', "\r\n").repeated(ample >> 20));
    measure("Cyrillic, windows-1251", cyrillicProse(ample));
    measure("Cyrillic, UTF-8", decodeAs(cyrillicProse(ample), "windows-1251").toUtf8());
}

} // namespace huffviz::testing
