// Running the program, and the others that read what it writes.
#pragma once

#include <QJsonObject>

namespace huffviz::testing {

struct Result {
    /// -1 after a crash.
    int exitCode;
    QString out;
    QString err;
    QByteArray bytes;

    QJsonObject json() const;
};

/// The one that was built, or the one that the variable HUFFVIZ_PROGRAM names, such as a package's.
QString huffvizProgram();
/// It runs in an emulator, which the variable HUFFVIZ_EMULATED says.
bool isForAnotherSystem();

/// With no display.
Result runProgram(const QString& program, const QStringList& arguments,
                  const QByteArray& input = {}, const QString& outputFile = {});
Result huffvizWith(const QStringList& arguments, const QByteArray& input = {},
                   const QString& outputFile = {});

QByteArray bytesIn(const QString& path);
/// Returns `path`.
QString written(const QString& path, const QByteArray& bytes);

} // namespace huffviz::testing
