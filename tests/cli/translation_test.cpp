// A translator's way: collect the strings, fill them in, compile them, and run the program.
#include "tests/support/programs.h"
#include "tests/support/published.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace huffviz::testing;

class TranslationTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_strings;
    QString m_warnings;

private slots:
    void initTestCase()
    {
        const QDir source(HUFFVIZ_SOURCE);
        const Result result = runProgram(
            HUFFVIZ_LUPDATE, {"-I", source.path(), "-locations", "none", source.filePath("app"),
                              source.filePath("core"), source.filePath("ui"), "-ts",
                              m_folder.filePath("huffviz_de.ts")});
        QCOMPARE(result.exitCode, 0);
        m_strings = bytesIn(m_folder.filePath("huffviz_de.ts"));
        m_warnings = result.err;
    }

    // lupdate reads C++ roughly. A string that it files elsewhere would stay English.
    void everyStringIsFiledWhereTheProgramLooksForIt()
    {
        QVERIFY2(!m_warnings.contains("lacks Q_OBJECT"), qPrintable(m_warnings));
        QStringList contexts;
        for (const auto& match : QRegularExpression("<name>(.*)</name>").globalMatch(m_strings)) {
            if (!match.captured(1).startsWith("huffviz::")) {
                contexts << match.captured(1);
            }
        }
        QCOMPARE(contexts, QStringList({"Help", "huffviz"}));
    }

    // A Mac has ⌘ in its place, so such keys are written by QKeySequence.
    void noStringNamesTheControlKey() { QVERIFY(!m_strings.contains("Ctrl")); }

    void theProgramSpeaksAnInstalledTranslation()
    {
        QString german = m_strings;
        german.replace(QRegularExpression(R"((<source>At %1: %2\.</source>\s*<translation).*)"),
                       R"(\1>Bei %1: %2.</translation>)");
        QVERIFY(QDir(m_folder.path()).mkpath("huffviz/translations"));
        const Result compiled = runProgram(
            HUFFVIZ_LRELEASE, {written(m_folder.filePath("filled_de.ts"), german.toUtf8()), "-qm",
                               m_folder.filePath("huffviz/translations/huffviz_de.qm")});
        QCOMPARE(compiled.exitCode, 0);

        qputenv("XDG_DATA_HOME", m_folder.path().toUtf8());
        const QStringList badBits{"decode", "--text", "ab", "--bits", "0x"};
        qputenv("LANGUAGE", "de");
        VERIFY_CONTAINS(huffvizWith(badBits).err, "Bei character 2");
        qputenv("LANGUAGE", "fr");
        VERIFY_CONTAINS(huffvizWith(badBits).err, "At character 2");
    }
};

QTEST_GUILESS_MAIN(TranslationTest)
#include "translation_test.moc"
