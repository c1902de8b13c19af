// Links in the window, and the window in a browser of the test's own. tests/web tries a real one.
#include "core/formats/saving.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/toast.h"
#include "ui/window/browser_page.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

struct FakeBrowser : platform::Browser {
    void pickFile(const WithPath& then) override { then(picked); }
    void fetchLesson(const QString& name, const WithPath& then) override
    {
        then(HUFFVIZ_TEST_DATA "/lessons/" + name);
    }
    void fetchFont(const QString& kind, const WithPath& /*then*/) override { fonts << kind; }
    void keep(const QStringList& paths) override
    {
        kept.clear();
        for (const QString& path : paths) {
            if (QFile::exists(path)) {
                kept[path] = readFile(path, Purpose::Bytes).bytes;
            }
        }
    }
    QString address() const override { return "https://example.org/" + fragment; }
    void setFragment(const QString& text) override { fragment = text; }
    void setTitle(const QString& text) override { title = text; }
    void setColours(const QString& /*background*/, const QString& /*text*/) override {}
    void setUnsaved(bool is) override { isUnsaved = is; }
    void setFullScreen(bool is) override { isFullScreen = is; }
    void announce(const QString& /*text*/) override {}
    void copy(const QString& text, const QString& html, const QByteArray& png) override
    {
        copied = {text, html, QString::fromLatin1(png.mid(1, 3))};
    }
    void askToPaste() override
    {
        QTimer::singleShot(0, this, [this] { emit pasted(toPaste); });
    }
    bool isOnMac() const override { return false; }
    void download(const QString& path) override { downloads << path; }

    QString picked;
    QString toPaste;
    QString fragment;
    QString title;
    bool isUnsaved = false;
    bool isFullScreen = false;
    QSet<QString> fonts;
    QStringList copied;
    QStringList downloads;
    QMap<QString, QByteArray> kept;
};

/// A window as a page opens it, with what `browser` has kept of the one before.
class Visitor : public WindowDriver {
public:
    explicit Visitor(FakeBrowser& browser)
    {
        for (const auto& [path, bytes] : browser.kept.asKeyValueRange()) {
            saveFile(path, bytes);
        }
        fillPage(browser, window());
        settle();
    }

    void downloadAs(const QString& name)
    {
        auto* dialog = visible<QDialog>();
        auto* field = dialog->findChild<QLineEdit*>();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, name);
        QTest::keyClick(dialog, Qt::Key_Return);
    }
};

QString messageShownTo(WindowDriver& user)
{
    return user.window().toast().text();
}

} // namespace

class BrowserTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void cleanup() { QSettings().clear(); }

    void aCopiedLinkOpensInAnotherWindow()
    {
        QString headline;
        {
            WindowDriver user(text("banana split"));
            user.press(Qt::Key_Right, {}, 16);
            headline = user.headline();
            user.press(Qt::Key_K, Qt::ControlModifier);
        }
        const QString link = QGuiApplication::clipboard()->text();
        QVERIFY(link.startsWith("huffviz:#text=banana+split&"));
        for (const bool isInField : {true, false}) {
            WindowDriver user;
            if (!isInField) {
                user.press(Qt::Key_Escape);
            }
            user.paste(link);
            QCOMPARE(user.document().input().text, "banana split");
            QCOMPARE(user.headline(), headline);
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(user.document().input().text, "feed me more food");
        }
    }

    void theDesktopLinksToTheWebPageThatItIsTold()
    {
        WindowDriver user(text("ab"));
        user.press(Qt::Key_K, Qt::ControlModifier);
        user.click(user.button("Make it open in a browser…"));
        auto* dialog = user.visible<QDialog>();
        QTest::keyClick(dialog->findChild<QLineEdit*>(), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(dialog->findChild<QLineEdit*>(), "example.org/huff/#old");
        QTest::keyClick(dialog, Qt::Key_Return);
        QCOMPARE(QGuiApplication::clipboard()->text(),
                 "https://example.org/huff/#text=ab&huffviz=1");
    }

    void aBadLinkChangesNothing()
    {
        WindowDriver user(text("mine"));
        user.paste("https://example.org/#text=a&%3Cb%3Ebold=1&huffviz=1");
        QCOMPARE(messageShownTo(user), "This link cannot be opened. A link has no key “<b>bold”.");
        QCOMPARE(user.window().toast().textFormat(), Qt::PlainText);
        user.paste("https://example.org/#lesson=week3.huffviz");
        QVERIFY(messageShownTo(user).contains("Open it in a browser"));
        QCOMPARE(user.document().input().text, "mine");
    }

    void theAddressHoldsALinkWhileItIsTrue()
    {
        FakeBrowser browser;
        browser.fragment = "#text=banana&phase=merge&step=1&huffviz=1";
        Visitor user(browser);
        QCOMPARE(user.state().view().start, (Place{Phase::Merge, 1}));
        QCOMPARE(browser.fragment, "#text=banana&phase=merge&step=1&huffviz=1");
        user.press(Qt::Key_Right);
        QCOMPARE(browser.fragment, "");
        user.press(Qt::Key_K, Qt::ControlModifier);
        QCOMPARE(browser.fragment, "#text=banana&phase=merge&step=2&huffviz=1");
        QCOMPARE(browser.copied.front(), browser.address());
    }

    void aLessonOpensByItsName()
    {
        FakeBrowser browser;
        browser.fragment = "#lesson=version-1.huffviz&slide=2";
        Visitor user(browser);
        QCOMPARE(user.window().lesson().current(), 1);
        QCOMPARE(browser.title, "version-1 – huffviz");
        user.press(Qt::Key_N, Qt::AltModifier);
        QCOMPARE(browser.fragment, "#lesson=version-1.huffviz&slide=3&huffviz=1");
        user.press(Qt::Key_M, Qt::AltModifier);
        QCOMPARE(browser.fragment, "");
        QCOMPARE(browser.title, "version-1* – huffviz");
        QVERIFY(browser.isUnsaved);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(browser.downloads.size(), 1);
        QCOMPARE(readLesson(browser.downloads.front()).size(), 8U);
        QVERIFY(!browser.isUnsaved);
    }

    void workSurvivesAReload()
    {
        FakeBrowser browser;
        QString headline;
        {
            Visitor user(browser);
            user.type("banana");
            user.press(Qt::Key_Escape);
            user.press(Qt::Key_Home);
            user.press(Qt::Key_Right, {}, 9);
            headline = user.headline();
            emit browser.hidden();
        }
        {
            Visitor user(browser);
            QCOMPARE(user.document().input().text, "banana");
            QCOMPARE(user.headline(), headline);
            QCOMPARE(messageShownTo(user), "");
            user.chooseInMenuBar("Lesson", "Open the ready lecture");
            user.press(Qt::Key_N, Qt::AltModifier, 2);
            emit browser.hidden();
        }
        Visitor user(browser);
        QCOMPARE(user.window().lesson().current(), 2);
        QVERIFY(!browser.isUnsaved);
        QCOMPARE(browser.downloads, QStringList());
    }

    void aReloadKeepsALessonAtItsStepWhateverTheAddressHolds()
    {
        FakeBrowser browser;
        browser.fragment = "#lesson=version-1.huffviz&slide=2";
        QString headline;
        {
            Visitor user(browser);
            user.press(Qt::Key_P, Qt::AltModifier);
            user.press(Qt::Key_PageDown, {}, 3);
            headline = user.headline();
            emit browser.hidden();
        }
        for (const char* start : {"#lesson=", "#weights="}) {
            QVERIFY2(browser.fragment.startsWith(start), qPrintable(browser.fragment));
            Visitor user(browser);
            QCOMPARE(user.headline(), headline);
            QCOMPARE(user.window().lesson().count(), 7);
            QVERIFY(user.window().lesson().isOnSlide());
            QVERIFY(!browser.isUnsaved);
            user.press(Qt::Key_K, Qt::ControlModifier);
            emit browser.hidden();
        }
    }

    void aReloadKeepsTheEditsOfSlides()
    {
        FakeBrowser browser;
        browser.fragment = "#lesson=version-1.huffviz";
        {
            Visitor user(browser);
            emit browser.pasted("first edit");
            user.press(Qt::Key_N, Qt::AltModifier);
            emit browser.pasted("second edit");
            emit browser.hidden();
        }
        Visitor user(browser);
        QCOMPARE(user.window().lesson().editedSlides(), (std::vector{0, 1}));
        QVERIFY(browser.isUnsaved);
        QCOMPARE(user.document().input().text, "second edit");
        user.press(Qt::Key_P, Qt::AltModifier);
        QCOMPARE(user.document().input().text, "first edit");
    }

    void aLinkIsNoEditOfASlide()
    {
        FakeBrowser browser;
        browser.fragment = "#lesson=version-1.huffviz";
        Visitor user(browser);
        browser.fragment = "#text=other&huffviz=1";
        emit browser.addressChanged();
        user.press(Qt::Key_Right);
        QCOMPARE(user.document().input().text, "other");
        QVERIFY(!browser.isUnsaved);
    }

    void aReloadStaysInTheTour()
    {
        FakeBrowser browser;
        {
            Visitor user(browser);
            user.chooseInMenuBar("Help", "Take the tour");
            user.click(user.button("Skip"));
            emit browser.hidden();
        }
        Visitor user(browser);
        QVERIFY(user.button("Back")->isVisible());
    }

    void aFailureGoesWithTheNextFile()
    {
        FakeBrowser browser;
        Visitor user(browser);
        emit browser.failed("Too large.");
        QCOMPARE(messageShownTo(user), "Too large.");
        emit browser.filesGiven({HUFFVIZ_TEST_DATA "/links/version-1.txt"});
        QCOMPARE(messageShownTo(user), "");
    }

    void aLongExportLetsTheWindowAnswer()
    {
        FakeBrowser browser;
        Visitor user(browser);
        user.chooseInMenuBar("File", "Export", "Every step as an animation");
        user.downloadAs("given up");
        user.click(user.button("Cancel"));
        user.chooseInMenuBar("File", "Export", "Every step as slides");
        user.downloadAs("a/b");
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_Home);
        QCOMPARE(user.player().step(), 0);
        QTRY_COMPARE_WITH_TIMEOUT(messageShownTo(user), "Saved a_b.pdf.", 60'000);
        QCOMPARE(browser.downloads.size(), 1);
        const QByteArray pages = "Pages: " + QByteArray::number(user.player().stops().size());
        QVERIFY(runProgram("pdfinfo", browser.downloads).bytes.simplified().contains(pages));
    }

    void aLongHandoutCanBeCancelled()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("long.huffviz");
        saveFile(path, lessonBytes(Lesson(200, {.input = text("my cat likes to sleep all day")})));
        FakeBrowser browser;
        Visitor user(browser);
        emit browser.filesGiven({path});
        user.chooseInMenuBar("File", "Export", "The lesson as a handout");
        user.downloadAs("given up");
        user.click(user.button("Cancel"));
        user.chooseInMenuBar("File", "Export", "The finished tree");
        user.downloadAs("tree");
        QTRY_COMPARE(messageShownTo(user), "Saved tree.png.");
        QCOMPARE(browser.downloads.size(), 1);
    }

    void filesComeByPickerAndByDrop()
    {
        FakeBrowser browser;
        Visitor user(browser);
        browser.picked = HUFFVIZ_TEST_DATA "/packed/picture.png";
        user.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(user.state().mode(), Mode::Files);
        emit browser.filesGiven({HUFFVIZ_TEST_DATA "/lessons/version-1.huffviz"});
        QCOMPARE(user.window().lesson().count(), 7);
    }

    void copyAndPasteGoThroughThePage()
    {
        FakeBrowser browser;
        Visitor user(browser);
        emit browser.pasted("aab");
        QCOMPARE(user.document().input().text, "aab");
        QCOMPARE(browser.copied, QStringList());
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(browser.copied, (QStringList{"", "", "PNG"}));
        browser.toPaste = "from outside";
        user.chooseInMenuBar("Edit", "Paste as the input");
        QTRY_COMPARE(user.document().input().text, "from outside");
        emit browser.pasted("by its key");
        QCOMPARE(user.document().input().text, "by its key");
    }

    void presentingAndFullScreenGoTogether()
    {
        FakeBrowser browser;
        Visitor user(browser);
        user.press(Qt::Key_F5);
        QVERIFY(browser.isFullScreen);
        emit browser.leftFullScreen();
        QCOMPARE(user.window().presenter().hall(), nullptr);
        QVERIFY(!browser.isFullScreen);
    }

    void fontsAreFetchedWhenFirstNeeded()
    {
        FakeBrowser browser;
        Visitor user(browser);
        user.retype("Größe, Привет, שלום → ≈");
        user.settle();
        QCOMPARE(browser.fonts, QSet<QString>());
        user.retype("🌳 木 नमस्ते");
        QCOMPARE(browser.fonts, (QSet<QString>{"Emoji", "CJK", "Devanagari"}));
    }

    void whatCannotWorkIsNotOffered()
    {
        FakeBrowser browser;
        Visitor user(browser);
        QSet<QKeySequence> keys;
        for (const QAction* action : user.window().findChildren<QAction*>()) {
            QVERIFY2(
                !QStringList({"Quit", "Recent lessons", "Present on"}).contains(action->iconText()),
                qPrintable(action->text()));
            const QKeySequence key = action->shortcut();
            // A browser works its tabs and its address bar with these.
            QVERIFY2(
                !QString(" Ctrl+T Ctrl+W Ctrl+N Ctrl+Q Ctrl+L Ctrl+1 Ctrl+5 Ctrl+PgDown Ctrl+PgUp ")
                     .contains(u' ' + key.toString() + u' '),
                qPrintable(action->text()));
            QVERIFY2(key.isEmpty() || !keys.contains(key), qPrintable(key.toString()));
            keys << key;
        }
        user.press(Qt::Key_3, Qt::AltModifier);
        QCOMPARE(user.state().mode(), Mode::Practice);
    }
};

QTEST_MAIN(BrowserTest)
#include "browser_test.moc"
