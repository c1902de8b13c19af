// What an argument may name: a pipe, a device, standard output, any bytes, or nothing.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>
#include <QTest>

#include <memory>

using namespace huffviz::testing;

#define NEEDS_UNIX_FILES()                                                                         \
    if (isForAnotherSystem()) {                                                                    \
        QSKIP("This is about the files of Unix.");                                                 \
    }

class FileNamesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    /// In an empty folder, where `huffviz` is the program and $odd is "café" in Latin-1. It stops
    /// at the first command that fails.
    Result shell(const QString& script, const QByteArray& input = {})
    {
        const QString start = "set -e; program=$1; cd \"$2\"; odd=$(printf 'caf\\351');"
                              "huffviz() { \"$program\" \"$@\"; };";
        return runProgram("sh", {"-c", start + script, "sh", huffvizProgram(), m_folder->path()},
                          input);
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }
    void cleanup() { shell("rm -rf ./*"); } // Qt cannot remove a name that is not UTF-8.

    void aDashIsStandardOutput_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("line ends") << QByteArray("a\nb\r\n\x1a");
        QTest::newRow("more than is held back") << noise(20'000'000);
    }
    void aDashIsStandardOutput()
    {
        const QFETCH(QByteArray, bytes);
        const Result packed = shell("huffviz compress - -o -", bytes);
        QCOMPARE(packed.exitCode, 0);
        const Result unpacked = runProgram("gzip", {"-d"}, packed.bytes);
        QCOMPARE(unpacked.exitCode, 0); // It would be 2 with anything after the data.
        QVERIFY(unpacked.bytes == bytes);
        VERIFY_CONTAINS(packed.err, "Wrote standard output");
        QVERIFY(QDir(m_folder->path()).isEmpty());
    }

    void aWorksheetOrItsKeyGoesToStandardOutput()
    {
        for (const QString flags : {"-o - --key other.pdf", "--key - -o other.pdf"}) {
            const Result result = shell("huffviz worksheet --seed 4711 " + flags);
            QVERIFY(result.bytes.startsWith("%PDF") && result.bytes.trimmed().endsWith("%%EOF"));
            VERIFY_CONTAINS(runProgram("pdftotext", {"-", "-"}, result.bytes).out, "4711");
            VERIFY_CONTAINS(result.err, "4711");
        }
    }

    void refusalsWriteNothing_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* arguments, const char* cause) {
            QTest::newRow(arguments) << arguments << cause;
        };
        row("export --text ab -o -", "from the ending");
        row("compress - -o - --json", "leave out --json");
        row("worksheet --seed 1 -o - --json", "leave out --json");
        row("worksheet --seed 1 -o - --key -", "only one file");
        row("worksheet --seed 1 -o - --key no/key.pdf", "key.pdf");
        row("compress missing -o -", "missing");
        row("compress - -o .", "it is a folder");
        row("worksheet --seed 1 --output= --json", "name of a file is empty");
        row("codes --table= --json", "name of a file is empty");
        row("codes --text= --json", "text is empty");
        row("codes --text ab --radix= 3", "“” is not a whole number");
    }
    void refusalsWriteNothing()
    {
        const QFETCH(QString, arguments);
        const QFETCH(QString, cause);
        const Result result = shell("huffviz " + arguments);
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.err, cause);
        QCOMPARE(result.out, "");
        QVERIFY(QDir(m_folder->path()).isEmpty());
    }

    void anEmptyValueLeavesTheNextArgumentAlone()
    {
        const auto symbolCount = [](const QStringList& arguments) {
            return huffvizWith(arguments).json()["symbols"].toArray().size();
        };
        QCOMPARE(symbolCount({"codes", "--encoding=", "--json", "--text=ab="}), 3);
        // Here it is a value itself, with the symbols - t e x =.
        QCOMPARE(symbolCount({"codes", "--text", "--text=", "--json"}), 5);
        QCOMPARE(shell("printf abcd >./--text=; huffviz encode -- --text=").out.size(), 9);
    }

    void aNamedPipeIsWrittenInto_data()
    {
        QTest::addColumn<QString>("pipe");
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QByteArray>("start");
        const auto row = [](const char* pipe, const char* arguments, const char* start) {
            QTest::newRow(pipe) << pipe << arguments << QByteArray(start);
        };
        row("packed", "compress - -o", "\x1f\x8b");
        row("sheet", "worksheet --seed 1 -o", "%PDF");
        row("key", "worksheet --seed 1 --key", "%PDF");
        row("a.png", "export --text ab -o", "\x89PNG");
        row("a.gif", "export --text ab -o", "GIF89a");
        row("a.svg", "export --text ab -o", "<?xml");
        row("a.huffviz", "export --text ab -o", "{");
    }
    void aNamedPipeIsWrittenInto()
    {
        NEEDS_UNIX_FILES()
        const QFETCH(QString, pipe);
        const QFETCH(QString, arguments);
        const QFETCH(QByteArray, start);
        const Result result =
            shell(QString("mkfifo %1; huffviz %2 %1 >&2 & timeout 60 cat %1; wait $!; test -p %1")
                      .arg(pipe, arguments));
        QCOMPARE(result.exitCode, 0);
        QCOMPARE(result.bytes.left(start.size()), start);
    }

    void twoPipesCanBeReadOneAfterTheOther()
    {
        NEEDS_UNIX_FILES()
        const Result result = shell("mkfifo a b; huffviz worksheet --seed 1 -o a --key b >&2 &"
                                    "timeout 60 cat a b; wait $!");
        QCOMPARE(result.exitCode, 0);
        QCOMPARE(result.bytes.count("%%EOF"), 2);
    }

    void aDeviceStaysADevice()
    {
        NEEDS_UNIX_FILES()
        // Linux has these numbers for the device that takes all, and for the one that is full.
        if (shell("test $(uname) = Linux; mknod null c 1 3; mknod full c 1 7; : >null").exitCode !=
            0) {
            QSKIP("This user cannot make devices here.");
        }
        const Result result = shell("ln -s null link; huffviz compress - -o link --json", "abc");
        if (result.err.contains("Permission denied")) {
            QSKIP("The program runs where devices are barred.");
        }
        QCOMPARE(result.json()["input_bytes"], 3);
        const Result full = shell("huffviz compress - -o full", "abc");
        QCOMPARE(full.exitCode, 2);
        VERIFY_CONTAINS(full.err, "Cannot write “full”");
        QCOMPARE(shell("test -c null; test -c full; test -L link").exitCode, 0);
    }

    void anotherNameOfStandardOutputGetsOnlyTheFile()
    {
        NEEDS_UNIX_FILES()
        const Result twice = shell("printf ab | huffviz compress - -o out >>out;"
                                   "printf cd | huffviz compress - -o out >>out; gzip -d <out");
        QCOMPARE(twice.exitCode, 0);
        QCOMPARE(twice.out, "abcd");
        VERIFY_CONTAINS(shell("huffviz compress out -o - >>out").err, "replace the input");
    }

    void aNameNeedNotBeUtf8_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* script, const char* expected) {
            QTest::newRow(name) << script << expected;
        };
        // Of two symbols, the lighter gets 0.
        row("FILE", "printf abb >$odd; huffviz encode $odd", "011\n");
        row("--table", "printf 'a,1\\nb,2' >$odd; huffviz encode --table $odd --message ba",
            "10\n");
        row("--codes-file", "printf 'a 1\\nb 0' >$odd; huffviz decode --codes-file $odd --bits 01",
            "ba\n");
        row("--match-file", "printf 'a 1\\nb 0' >$odd; huffviz encode --text abb --match-file $odd",
            "100\n");
        row("--bits-file", "printf 10 >$odd; huffviz decode --text abb --bits-file $odd", "ba\n");
        row("inspect", "printf a | gzip >$odd; huffviz inspect $odd --json | cut -c 12-15",
            "gzip\n");
        row("compress",
            "printf ab >$odd; huffviz compress $odd -o $odd.gz --json >&2; gzip -d <$odd.gz", "ab");
        row("worksheet", "huffviz worksheet --seed 1 --key $odd.pdf >&2; head -c 4 $odd.pdf",
            "%PDF");
        row("two names that Qt cannot tell apart",
            "huffviz worksheet --seed 1 -o $odd.pdf --key $(printf 'caf\\350').pdf >&2;"
            "cat ./* | grep -ac %%EOF",
            "2\n");
        row("a lesson",
            "huffviz export --text abb -o $odd.huffviz >&2; huffviz encode $odd.huffviz", "011\n");
        row("the working folder",
            "mkdir $odd; cd $odd; printf ab >a; huffviz compress a -o b >&2; gzip -d <b", "ab");
        row("behind a link",
            "ln -s $odd link; printf ab | huffviz compress - -o link >&2; gzip -d <$odd", "ab");
        row("half a character, and a surrogate",
            "name=$(printf '\\360\\237\\214\\263\\355\\263\\251\\303');"
            "printf ab | huffviz compress - -o $name >&2; gzip -d <$name",
            "ab");
        row("permissions stay",
            ": >$odd; chmod 640 $odd; huffviz compress - -o $odd >&2; ls -l $odd | cut -c 1-10",
            "-rw-r-----\n");
        row("a failure leaves the old file alone",
            "printf kept >$odd; huffviz compress missing -o $odd || cat ./*", "kept");
        row("the input is not replaced",
            "printf kept >$odd; huffviz compress $odd -o ./$odd || cat ./*", "kept");
    }
    void aNameNeedNotBeUtf8()
    {
        NEEDS_UNIX_FILES()
        if (shell("touch $odd; rm $odd").exitCode != 0) {
            QSKIP("This file system takes only UTF-8.");
        }
        const QFETCH(QString, script);
        const Result result = shell(script);
        QVERIFY2(result.exitCode == 0, qPrintable(result.err));
        QTEST(result.out, "expected");
    }
};

QTEST_GUILESS_MAIN(FileNamesTest)
#include "file_names_test.moc"
