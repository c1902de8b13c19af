// A teacher prepares, presents and hands out.
#include "core/activities/files/files_activity.h"
#include "core/state/export_sequence.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/export/export_menu.h"
#include "ui/lesson/slide_list.h"
#include "ui/pages/files/files_page.h"
#include "ui/present/hall_window.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/verdict_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QStringList namesOf(const Lesson& lesson)
{
    QStringList names;
    for (const Slide& slide : lesson) {
        names << slide.name();
    }
    return names;
}

void addSlide(WindowDriver& user, const QString& text)
{
    user.press(Qt::Key_L, Qt::ControlModifier);
    user.type(text);
    user.press(Qt::Key_M, Qt::ControlModifier);
}

QString toastOf(WindowDriver& user)
{
    return user.find<QLabel>("toast")->text();
}

} // namespace

class LectureTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

private slots:
    void cleanup() { QSettings().clear(); }

    void theClickerAloneGoesThroughTheReadyLectureAndBack()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.press(Qt::Key_F5);
        const LessonState& lesson = user.window().lesson();
        const auto place = [&] {
            return std::pair(lesson.current(),
                             user.state().mode() == Mode::Watch ? user.player().step() : 0);
        };
        std::vector<std::pair<int, int>> way;
        bool hasMended = false;
        while (way.push_back(place()), lesson.hasNext()) {
            user.press(Qt::Key_PageDown);
            QTRY_VERIFY(user.state().mode() != Mode::Files || user.live().scene().tree);
            QVERIFY(way.size() < 200);
            QVERIFY(!lesson.hasChanges());
            hasMended =
                hasMended || user.window().presenter().hall()->slide()->accessibleName().contains(
                                 "none takes less");
        }
        QCOMPARE(lesson.current(), lesson.count() - 1);
        QVERIFY(hasMended);
        QTRY_COMPARE(user.find<QLabel>("totalClicks")->text(),
                     QString("%1 clicks in all").arg(way.size()));
        for (; !way.empty(); way.pop_back()) {
            QCOMPARE(place(), way.back());
            user.press(Qt::Key_PageUp);
        }
        user.press(Qt::Key_Escape);
        QVERIFY(user.window().presenter().hall() == nullptr);
        QCOMPARE(user.visible<SlideView>()->accessibleName(), "Huffman coding");
    }

    void playStopsAtTheEndOfASlide()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.player().setSpeed(8);
        user.press(Qt::Key_Right, {}, 2);
        user.press(Qt::Key_Space);
        QTRY_VERIFY(!user.player().isPlaying());
        VERIFY_CONTAINS(user.headline(), "Counted: 17 symbols");
    }

    void theHallHasItsKeys()
    {
        WindowDriver user(table("a:5 b:9 c:12 d:13 e:16 f:45"));
        user.press(Qt::Key_F5);
        user.press(Qt::Key_PageDown, {}, 9);
        HallWindow* hall = user.window().presenter().hall();
        QVERIFY(hall->isFullScreen());
        QVERIFY(user.shows("waiting", hall) && !user.shows("algorithm", hall));
        user.type("hp");
        QVERIFY(!user.shows("waiting", hall) && user.shows("algorithm", hall));
        user.type("h");
        QVERIFY(user.shows("waiting", hall));
        const int step = user.player().step();
        for (const Qt::Key key : {Qt::Key_B, Qt::Key_Period}) {
            user.press(key);
            QCOMPARE(hall->grab().toImage().pixelColor(hall->rect().center()), Qt::black);
            user.press(Qt::Key_PageDown);
            QCOMPARE(hall->grab().toImage().pixelColor(2, 2), Qt::white);
            QCOMPARE(user.player().step(), step);
        }
        user.press(Qt::Key_D);
        QVERIFY(hall->grab().toImage().pixelColor(2, 2).lightness() < 60);
        user.press(Qt::Key_D);
        user.press(Qt::Key_S);
        QTest::mouseMove(hall->windowHandle(), {4, 4});
        QCOMPARE(hall->grab().toImage().pixelColor(2, 2), Qt::white);
        QVERIFY(hall->grab().toImage().pixelColor(hall->width() - 2, 2).lightness() < 160);

        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("bob. hips");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.document().input().text, "bob. hips");
        QCOMPARE(user.window().presenter().hall(), hall);
    }

    void aLessonIsPreparedSavedAndOpenedAgain()
    {
        const QString path = m_folder.filePath("week 3.1.huffviz");
        {
            WindowDriver user;
            for (const char* text : {"one", "two", "three"}) {
                addSlide(user, text);
            }
            user.click(user.visible<QPlainTextEdit>("slideNote"));
            user.type("a < b");
            user.press(Qt::Key_Up, Qt::AltModifier);
            auto* list = user.find<SlideList>();
            user.drag(list->viewport(), list->visualItemRect(list->item(0)).center(),
                      list->visualItemRect(list->item(2)).center());
            QCOMPARE(namesOf(user.window().lesson().slides()),
                     QStringList({"three", "two", "one"}));
            user.choose("Change", "Remove");
            QCOMPARE(user.window().lesson().count(), 2);
            user.click(user.button("Undo"));
            QVERIFY(user.window().isWindowModified());
            QVERIFY(!user.window().close());
            user.answerWith({"Cancel"});
            QVERIFY(user.window().isVisible());
            QVERIFY(!user.window().close());
            user.answerWith({"Save", m_folder.filePath("week 3.1")});
            QVERIFY(!user.window().isVisible());
        }
        WindowDriver user;
        user.chooseInMenuBar("File", "Recent lessons", "week 3.1.huffviz");
        QCOMPARE(user.window().lesson().path(), path);
        QCOMPARE(namesOf(user.window().lesson().slides()), QStringList({"three", "two", "one"}));
        QCOMPARE(user.find<QPlainTextEdit>("slideNote")->toPlainText(), "a < b");
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.document().input().text, "two");
    }

    void savingOffersToAddAViewThatIsNoSlide()
    {
        const QString path = m_folder.filePath("two.huffviz");
        WindowDriver user;
        user.retype("one");
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({path});
        QCOMPARE(toastOf(user), "Saved two.huffviz.");

        user.press(Qt::Key_L, Qt::ControlModifier);
        user.type("two");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(toastOf(user), "Saved two.huffviz, but without your edit to slide 1.");
        QCOMPARE(namesOf(readLesson(path)), QStringList{"one"});
        user.click(user.button("Add as a new slide"));
        QCOMPARE(toastOf(user), "Saved two.huffviz.");
        QCOMPARE(namesOf(readLesson(path)), QStringList({"one", "two"}));
    }

    void theFirstFileDialogBeginsInTheUsersOwnFolder()
    {
        WindowDriver user;
        user.press(Qt::Key_S, Qt::ControlModifier);
        const QString folder = user.visible<QFileDialog>()->directory().path();
        const QString documents =
            QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
        QCOMPARE(folder, QDir(documents).exists() ? documents : QDir::homePath());
    }

    void deleteAndBackspaceRemoveASlide()
    {
        WindowDriver user;
        for (const char* text : {"one", "two", "three"}) {
            addSlide(user, text);
        }
        user.tabTo(user.find<SlideList>());
        user.press(Qt::Key_Delete);
        user.press(Qt::Key_Backspace);
        QCOMPARE(namesOf(user.window().lesson().slides()), QStringList{"one"});
    }

    void aLessonOpensAsAMacHandsItOver()
    {
        WindowDriver user;
        const QString path = HUFFVIZ_TEST_DATA "/lessons/version-1.huffviz";
        QFileOpenEvent event(path);
        QCoreApplication::sendEvent(qApp, &event);
        QCOMPARE(user.window().lesson().path(), path);
    }

    void aTitleOfSpacesLeavesASlideItsName()
    {
        WindowDriver user;
        addSlide(user, "banana");
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("  ");
        QCOMPARE(user.window().lesson().slides().front().title, "  ");
        QCOMPARE(user.find<SlideList>()->item(0)->text(), "Summary: banana");
        QCOMPARE(user.window().lesson().slides().front().name(), "banana");
        QCOMPARE(user.window().lesson().shownTitle(), "");
        QCOMPARE(sequenceOf(user.window().lesson().slides()).sections.front().heading, "");
    }

    void everySlideOfVersionOneIsShownAsItWasSaved()
    {
        WindowDriver user;
        user.drop(HUFFVIZ_TEST_DATA "/lessons/version-1.huffviz");
        const LessonState& lesson = user.window().lesson();
        QCOMPARE(lesson.count(), 7);
        for (const Slide& saved : lesson.slides()) {
            Slide shown = user.state().view();
            shown.title = saved.title;
            shown.note = saved.note;
            shown.until = saved.until;
            QCOMPARE(QString(lessonBytes({shown})), QString(lessonBytes({saved})));
            user.press(Qt::Key_PageDown, Qt::ControlModifier);
        }
    }

    void aDamagedLessonChangesNothing()
    {
        WindowDriver user;
        addSlide(user, "mine");
        const QString path =
            written(m_folder.filePath("cut.huffviz"), "{\n\"format\": \"huffviz le");
        user.drop(path);
        VERIFY_CONTAINS(toastOf(user), "line 2");
        QCOMPARE(namesOf(user.window().lesson().slides()), QStringList{"mine"});
        QCOMPARE(bytesIn(path).size(), 23);
    }

    void typeALessonAndWaitToBeKilled()
    {
        if (!qEnvironmentVariableIsSet("VICTIM_DATA")) {
            QSKIP("Only as the child of the next test.");
        }
        qputenv("XDG_DATA_HOME", qgetenv("VICTIM_DATA"));
        WindowDriver user;
        addSlide(user, "never saved");
        user.type(" at all");
        QTest::qWait(60'000);
        QFAIL("Nobody killed it.");
    }

    void unsavedWorkComesBackAfterAKill()
    {
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("VICTIM_DATA", qEnvironmentVariable("XDG_DATA_HOME"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"typeALessonAndWaitToBeKilled"});
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        const auto copies = [&] { return QDir(folder.path()).entryList({"*.view"}); };
        QTRY_VERIFY_WITH_TIMEOUT(bytesIn(folder.filePath(copies().value(0))).contains("at all"),
                                 30'000);
        {
            WindowDriver beside;
            beside.window().recover(false);
            QCOMPARE(beside.window().lesson().count(), 0);
        }
        victim.kill();
        victim.waitForFinished();
        {
            WindowDriver user;
            user.window().recover(false);
            QCOMPARE(namesOf(user.window().lesson().slides()), QStringList{"never saved"});
            QCOMPARE(user.document().input().text, "never saved at all");
            QVERIFY(!user.window().close());
            user.answerWith({"Discard"});
            QVERIFY(!user.window().isVisible());
        }
        QCOMPARE(copies(), QStringList());
    }

    void theMenuExportsWhatTheCommandDoes()
    {
        WindowDriver user(text("banana"));
        user.press(Qt::Key_Right, {}, 14);
        user.chooseInMenuBar("File", "Export", "This step");
        user.answerWith({m_folder.filePath("step.svg")});
        QTRY_COMPARE(toastOf(user), "Saved step.svg.");
        huffvizWith(
            {"export", "--text", "banana", "--step", "15", "-o", m_folder.filePath("command.svg")});
        const auto drawn = [this](const QString& name) {
            return QImage::fromData(runProgram("rsvg-convert", {m_folder.filePath(name)}).bytes);
        };
        QCOMPARE(drawn("step.svg").width(), 1040);
        QCOMPARE(drawn("step.svg"), drawn("command.svg"));
        user.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(2080, 1170));
    }

    void aLessonsPdfHasEverySlideAndAPageForEachClick()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.chooseInMenuBar("File", "Export", "The lesson as slides");
        user.answerWith({m_folder.filePath("lecture.pdf")});
        QTRY_COMPARE_WITH_TIMEOUT(toastOf(user), "Saved lecture.pdf.", 120'000);
        const QString text = runProgram("pdftotext", {m_folder.filePath("lecture.pdf"), "-"}).out;
        const LessonState& lesson = user.window().lesson();
        for (const Slide& slide : lesson.slides()) {
            VERIFY_CONTAINS(text.simplified(), slide.title);
        }
        // Seven letters, and the end of the block.
        QCOMPARE(text.count("Inside a gzip file"), 1 + 8);
    }

    void aLongExportAsksFirstAndCanBeCancelled()
    {
        QString many;
        for (int symbol = 0; symbol < 400; ++symbol) {
            many += QChar(0x4E00 + symbol);
        }
        const QString path = m_folder.filePath("long.pdf");
        {
            WindowDriver user(text(many));
            user.chooseInMenuBar("File", "Export", "Every step as slides");
            user.answerWith({path, "Export them all"});
            QTRY_VERIFY(toastOf(user).contains(u'%'));
            user.click(user.button("Cancel"));
            QVERIFY(!user.find<ExportMenu>()->isBusy());
        }
        QCOMPARE(QDir(m_folder.path()).entryList({"long*"}), QStringList());
    }
};

QTEST_MAIN(LectureTest)
#include "lecture_test.moc"
