#include "tests/support/programs.h"

#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace huffviz::testing {

QJsonObject Result::json() const
{
    return QJsonDocument::fromJson(bytes).object();
}

QString huffvizProgram()
{
    return qEnvironmentVariable("HUFFVIZ_PROGRAM", HUFFVIZ_PROGRAM);
}

bool isForAnotherSystem()
{
    return qEnvironmentVariableIsSet("HUFFVIZ_EMULATED");
}

Result runProgram(const QString& program, const QStringList& arguments, const QByteArray& input,
                  const QString& outputFile)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_SESSION_TYPE"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardOutputFile(outputFile);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool hasEnded =
        process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    const QByteArray out = process.readAllStandardOutput();
    return {hasEnded ? process.exitCode() : -1, out, process.readAllStandardError(), out};
}

Result huffvizWith(const QStringList& arguments, const QByteArray& input, const QString& outputFile)
{
    return runProgram(huffvizProgram(), arguments, input, outputFile);
}

QByteArray bytesIn(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString written(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        qFatal("Cannot write %s", qPrintable(path));
    }
    return path;
}

} // namespace huffviz::testing
