// The manual's commands run, and its links lead somewhere.
#include "tests/support/programs.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace huffviz::testing;

namespace {

void addPageRows()
{
    const QDir source(HUFFVIZ_SOURCE);
    QStringList pages{"README.md", "CONTRIBUTING.md", "resources/huffviz.1"};
    for (const QString& name : QDir(source.filePath("docs")).entryList({"*.md"})) {
        pages << "docs/" + name;
    }
    QTest::addColumn<QString>("path");
    for (const QString& page : pages) {
        QTest::newRow(qPrintable(page)) << source.filePath(page);
    }
}

/// Those that end by themselves: huffviz with a command, and the printf that makes its input.
QStringList commandsIn(const QString& path)
{
    QString page = bytesIn(path);
    if (path.endsWith(".1")) {
        page.replace("\\-", "-").replace("/usr/share/huffviz", "resources");
        page.replace(QRegularExpression("\n(?=huffviz|printf)"), "\n    ");
    }
    const QRegularExpression command(
        R"(^    ((?:(?:huffviz|scripts/run|\.\\huffviz) [a-z]|printf ).*)$)",
        QRegularExpression::MultilineOption);
    QStringList commands;
    for (const auto& match : command.globalMatch(page)) {
        commands << match.captured(1).replace(QRegularExpression(R"(^(scripts/run|\.\\huffviz))"),
                                              "huffviz");
    }
    return commands;
}

/// As GitHub makes them.
QStringList anchorsIn(const QString& path)
{
    const QRegularExpression heading("^#+ (.*)$", QRegularExpression::MultilineOption);
    QStringList anchors;
    for (const auto& match : heading.globalMatch(QString(bytesIn(path)))) {
        anchors << match.captured(1)
                       .toLower()
                       .remove(QRegularExpression("[^a-z0-9 _-]"))
                       .replace(u' ', u'-');
    }
    return anchors;
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

    qsizetype m_commandsRun = 0;

private slots:
    void everyCommandRuns_data() { addPageRows(); }

    void everyCommandRuns()
    {
        QFETCH(QString, path);
        const QTemporaryDir folder;
        QVERIFY(QFile::link(HUFFVIZ_SOURCE "/resources", folder.filePath("resources")));
        for (const QString& command : commandsIn(path)) {
            const QString start = R"(program=$1; cd "$2"; huffviz() { "$program" "$@"; }; )";
            const Result result =
                runProgram("sh", {"-c", start + command, "sh", huffvizProgram(), folder.path()});
            QVERIFY2(result.exitCode == (command.endsWith("# exit code 1") ? 1 : 0),
                     qUtf8Printable(command + u'\n' + result.err));
            ++m_commandsRun;
        }
    }

    void theCommandsWereFound() const { QCOMPARE_GE(m_commandsRun, 40); }

    void everyLinkLeadsSomewhere_data() { addPageRows(); }

    void everyLinkLeadsSomewhere()
    {
        QFETCH(QString, path);
        const QRegularExpression link(R"(\]\((?!https?:)([^)#]*)#?([^)]*)\))");
        for (const auto& match : link.globalMatch(QString(bytesIn(path)))) {
            const QString target = match.captured(1).isEmpty()
                                       ? path
                                       : QFileInfo(path).dir().filePath(match.captured(1));
            QVERIFY2(QFile::exists(target) && (match.captured(2).isEmpty() ||
                                               anchorsIn(target).contains(match.captured(2))),
                     qUtf8Printable(match.captured()));
        }
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
