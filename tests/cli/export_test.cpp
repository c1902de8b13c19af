// Each export, opened by the program that it is for.
#include "tests/support/programs.h"
#include "tests/support/published.h"

#include <QDir>
#include <QImageReader>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace huffviz::testing;

namespace {

constexpr auto sixWeights = "a:5 b:9 c:12 d:13 e:16 f:45";
constexpr QLatin1String awkwardSigns("<&\"\\%_#{}$|");

QStringList textsOfSvg(const QByteArray& svg)
{
    QStringList texts;
    for (QXmlStreamReader reader(svg); !reader.atEnd();) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
            texts << reader.readElementText(QXmlStreamReader::IncludeChildElements);
        }
    }
    return texts;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString exported(const QString& name, const QStringList& arguments)
    {
        const QString path = m_folder.filePath(name);
        const Result result = huffvizWith(QStringList{"export", "-o", path} + arguments);
        if (result.exitCode != 0) {
            qFatal("%s", qPrintable(result.err));
        }
        return path;
    }

    QString awkward(const QString& name)
    {
        return exported(name, {"--text", awkwardSigns + QString("\n🌳 ")});
    }

private slots:
    void aHandoutIsOnThePaperThatIsAskedFor()
    {
        const QString lesson = HUFFVIZ_TEST_DATA "/lessons/version-2.huffviz";
        for (const auto& [paper, size] : {std::pair("a4", "(A4)"), {"letter", "(letter)"}}) {
            const QString path = exported("handout.pdf", {lesson, "--handout", "--paper", paper});
            VERIFY_CONTAINS(runProgram("pdfinfo", {path}).out, size);
            VERIFY_CONTAINS(runProgram("pdftotext", {path, "-"}).out, "Is <b> & b?");
        }
        const QString text =
            runProgram("pdftotext", {exported("file.pdf", {lesson, "--handout"}), "-"}).out;
        QCOMPARE(text.count("identical to ours"), 1);
        const Result refused =
            huffvizWith({"export", lesson, "--handout", "-o", m_folder.filePath("x.png")});
        QCOMPARE(refused.exitCode, 2);
        VERIFY_CONTAINS(refused.err, "a handout is a PDF");
    }

    void aCommandTakesTheFirstSlideThatHasAnInput()
    {
        const QString lesson = HUFFVIZ_TEST_DATA "/lessons/version-2.huffviz";
        QCOMPARE(huffvizWith({"codes", lesson}).out,
                 huffvizWith({"codes", "--text", "banana"}).out);
        const Result refused = huffvizWith({"codes", lesson, "--slide", "1"});
        QCOMPARE(refused.exitCode, 2);
        VERIFY_CONTAINS(refused.err, "slide of words");
        QVERIFY(textsOfSvg(bytesIn(exported("words.svg", {lesson, "--slide", "1"})))
                    .contains("Is <b> & b?"));
    }

    void svgOpensAndHoldsItsSymbolsAsText()
    {
        const QString path = awkward("tree.svg");
        const Result drawn = runProgram("rsvg-convert", {path});
        QCOMPARE(drawn.exitCode, 0);
        QVERIFY(QImage::fromData(drawn.bytes).width() > 1000);
        const QStringList texts = textsOfSvg(bytesIn(path));
        for (const QChar sign : QString(awkwardSigns) + "↵") {
            QVERIFY2(texts.contains(sign), qPrintable(sign));
        }
    }

    void aHeapThatDoesNotFitSaysHowMuchIsLeftOut()
    {
        const auto textsAt = [&](const QString& step) {
            const QString pangram = "the quick brown fox jumps over the lazy dog";
            return textsOfSvg(bytesIn(exported("heap.svg", {"--text", pangram, "--step", step})));
        };
        // After 45 steps of counting, each step adds a leaf. The array has room for 13.
        QCOMPARE(textsAt("52").filter("first "), QStringList());
        QCOMPARE(textsAt("70").filter("first ").value(0), "first 13 of 25");
    }

    void pdfHoldsItsSymbolsAsText()
    {
        const QString text = runProgram("pdftotext", {awkward("tree.pdf"), "-"}).out;
        for (const QChar sign : QString(awkwardSigns) + "↵") {
            VERIFY_CONTAINS(text, sign);
        }
    }

    void everyStepIsAPageWithItsNarration()
    {
        const QString path = exported("all.pdf", {"--weights", sixWeights, "--step", "all"});
        const QStringList pages =
            runProgram("pdftotext", {path, "-"}).out.split(u'\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 80);
        VERIFY_CONTAINS(pages[14], "under a node of weight 25");
        const QString one = exported("one.pdf", {"--weights", sixWeights, "--step", "15"});
        QCOMPARE(runProgram("pdftotext", {one, "-"}).out, pages[14] + u'\f');
    }

    void graphvizDrawsEverySymbol()
    {
        const Result drawn = runProgram("dot", {"-Tsvg", awkward("tree.dot")});
        QCOMPARE(drawn.exitCode, 0);
        const QStringList texts = textsOfSvg(drawn.bytes);
        for (const QChar sign : QString(awkwardSigns)) {
            QVERIFY2(texts.contains(sign), qPrintable(sign));
        }
        QVERIFY(texts.contains("🌳"));
    }

    void tikzCompiles()
    {
        if (qEnvironmentVariableIsSet("CONDA_PREFIX") &&
            QStandardPaths::findExecutable("pdflatex").isEmpty()) {
            QSKIP("conda-forge has no LaTeX with TikZ, and this system has none either.");
        }
        const Result compiled =
            runProgram("pdflatex", {"-halt-on-error", "-interaction=nonstopmode",
                                    "-output-directory", m_folder.path(), awkward("latex.tex")});
        QVERIFY2(compiled.exitCode == 0, qPrintable(compiled.out));
        const QString text = runProgram("pdftotext", {m_folder.filePath("latex.pdf"), "-"}).out;
        for (const QChar sign : QString(awkwardSigns)) {
            VERIFY_CONTAINS(text, sign);
        }
    }

    void mermaidAndMarkdownHoldNoMarkupOfTheUsers()
    {
        const QString mermaid = bytesIn(awkward("tree.mmd"));
        for (const char* entity : {"#60;", "#34;", "#35;", "#124;"}) {
            VERIFY_CONTAINS(mermaid, entity);
        }
        const QStringList rows =
            QString(bytesIn(awkward("codes.md"))).split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 2 + 14);
        for (QString row : rows) {
            QCOMPARE(row.remove("\\\\").remove("\\|").count(u'|'), rows.front().count(u'|'));
        }
    }

    void picturesFollowTheTheme()
    {
        QCOMPARE(QImage(exported("light.png", {"--text", "abc"})).pixelColor(1, 1), Qt::white);
        QVERIFY(QImage(exported("dark.png", {"--text", "abc", "--theme", "dark"}))
                    .pixelColor(1, 1)
                    .lightness() < 60);
    }

    void aGifMovesAndEndsOnTheSummary()
    {
        QImageReader reader(exported("run.gif", {"--text", "aab"}));
        QVERIFY(reader.imageCount() > 60);
        QImage last;
        while (reader.canRead()) {
            last = reader.read();
        }
        // The line of progress has reached the right edge.
        const QColor corner = last.pixelColor(last.width() - 2, last.height() - 2);
        QVERIFY(corner.blue() > 180 && corner.red() < 90);
    }

    void aLessonIsAnInputLikeAnyOther()
    {
        const QString path =
            exported("one.huffviz", {"--example", "feed-me-more-food", "--left-bit", "1"});
        QCOMPARE(huffvizWith({"codes", path}).out,
                 huffvizWith({"codes", "--example", "feed-me-more-food", "--left-bit", "1"}).out);
        const Result missing = huffvizWith({"codes", path, "--slide", "2"});
        QCOMPARE(missing.exitCode, 2);
        VERIFY_CONTAINS(missing.err, "slide");
    }

    void aFailedExportLeavesTheFile()
    {
        const QString path = written(m_folder.filePath("kept.pdf"), "kept");
        QString many;
        for (int symbol = 0; symbol < 400; ++symbol) {
            many += QChar(0x4E00 + symbol);
        }
        const Result tooLong = huffvizWith({"export", "--text", many, "--step", "all", "-o", path});
        QCOMPARE(tooLong.exitCode, 2);
        VERIFY_CONTAINS(tooLong.err, "--yes");
        QCOMPARE(huffvizWith({"export", "--text", "ab", "--step", "999", "-o", path}).exitCode, 2);
        if (isForAnotherSystem()) {
            QSKIP("A limit on the size of files would stop the emulator too.");
        }
        // No file may grow past one block, as on a full disk.
        const Result full =
            runProgram("sh", {"-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh",
                              huffvizProgram(), "export", "--text", "abc", "-o", path});
        QCOMPARE(full.exitCode, 2);
        QCOMPARE(bytesIn(path), "kept");
        QCOMPARE(QDir(m_folder.path()).entryList({"kept*"}).size(), 1);
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
