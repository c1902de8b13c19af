// A teacher makes a lesson in a few minutes, changes it, and prints its handout.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/lesson/slide_list.h"
#include "ui/present/hall_window.h"
#include "ui/scene/media/slide_view.h"
#include "ui/widgets/card.h"

#include <QAbstractButton>
#include <QLabel>
#include <QSettings>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

class Teacher : public WindowDriver {
public:
    using WindowDriver::WindowDriver;

    const LessonState& lesson() { return window().lesson(); }
    QString toast() { return find<QLabel>("toast")->text(); }
    QString onScreen() { return window().presenter().hall()->slide()->accessibleName(); }

    void addSlideAt(Phase phase)
    {
        player().seek(watch().timeline().firstStep(phase));
        press(Qt::Key_M, Qt::ControlModifier);
    }

    void chooseSlide(int index)
    {
        auto* list = find<SlideList>();
        click(list->viewport(), list->visualItemRect(list->item(index)).center());
    }

    void typeInput(const QString& text)
    {
        press(Qt::Key_L, Qt::ControlModifier);
        type(text);
    }
};

} // namespace

class LessonMakingTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

private slots:
    void cleanup() { QSettings().clear(); }

    void aSlideOfWordsIsWrittenPresentedAndSaved()
    {
        const QString path = m_folder.filePath("words.huffviz");
        Teacher user;
        user.chooseInMenuBar("Lesson", "Add a slide of words");
        user.type("Is <b> & b?");
        user.press(Qt::Key_Return);
        user.type("Think.");
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({path});
        VERIFY_CONTAINS(
            QString(bytesIn(path)).simplified(),
            "{ \"title\": \"Is <b> & b?\", \"mode\": \"words\", \"body\": \"Think.\" }");
        user.press(Qt::Key_F5);
        QCOMPARE(user.onScreen(), "Is <b> & b?");
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(user.state().mode(), Mode::Watch);
        QCOMPARE(user.document().input().text, "feed me more food");
    }

    // "abb" is counted in 3 steps, between one to begin and one to sum up. Its one merge takes two
    // extractions, the merge, an insertion, and a step to say that the tree is finished.
    void aNewSlideRunsThroughItsOwnPhaseAndTheListCountsItsClicks()
    {
        Teacher user(text("abb"));
        user.addSlideAt(Phase::Count);
        user.addSlideAt(Phase::Merge);
        QTRY_COMPARE(user.find<QLabel>("totalClicks")->text(), "10 clicks in all");
        QCOMPARE(user.find<SlideList>()->item(0)->data(Qt::AccessibleDescriptionRole), "5 clicks");
        user.chooseSlide(0);
        user.press(Qt::Key_F5);
        user.press(Qt::Key_PageDown, {}, 4);
        QCOMPARE(user.lesson().current(), 0);
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.lesson().current(), 1);
        user.press(Qt::Key_PageDown, {}, 20);
        VERIFY_CONTAINS(user.onScreen(), "One tree is left");
    }

    void anEditIsMarkedAndKeptWithOneClick()
    {
        Teacher user(text("abb"));
        user.addSlideAt(Phase::Merge);
        user.press(Qt::Key_Right, {}, 2);
        QVERIFY(!user.lesson().isEdited(0));
        user.typeInput("banana");
        QCOMPARE(user.visible<QLabel>("edited")->text(), "Edited");
        user.click(user.button("Discard"));
        QCOMPARE(user.document().input().text, "abb");
        QVERIFY(!user.lesson().isEdited(0));

        user.typeInput("banana");
        user.click(user.button("Keep"));
        QVERIFY(!user.lesson().isEdited(0));
        QCOMPARE(user.lesson().slides().front().input.text, "banana");
        QCOMPARE(user.lesson().slides().front().start, Place{Phase::Merge});
        user.click(user.button("Undo"));
        QCOMPARE(user.lesson().slides().front().input.text, "abb");
    }

    void editsWaitUntilTheyAreKeptOrDiscarded()
    {
        const QString path = m_folder.filePath("edits.huffviz");
        Teacher user(text("abb"));
        for (const Phase phase : {Phase::Count, Phase::Merge, Phase::Codes}) {
            user.addSlideAt(phase);
        }
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({path});
        user.choose("Each event", "Each merge");
        user.chooseSlide(1);
        QCOMPARE(user.toast(), "You edited slide 3.");
        user.click(user.button("Keep it"));
        QCOMPARE(user.lesson().slides()[2].stepSize, StepSize::Merge);

        user.typeInput("banana");
        user.chooseSlide(0);
        user.typeInput("papaya");
        user.press(Qt::Key_Down, Qt::AltModifier);
        user.chooseSlide(0);
        QCOMPARE(user.document().input().text, "banana");
        QCOMPARE(user.watch().snapshot().phase, Phase::Merge);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.toast(), "Saved edits.huffviz, but without your edit to slides 1 and 2.");
        QCOMPARE(readLesson(path)[0].input.text, "abb");

        QVERIFY(user.window().isWindowModified() && !user.window().close());
        user.answerWith({"Save"});
        QCOMPARE(readLesson(path)[0].input.text, "banana");
        QCOMPARE(readLesson(path)[1].input.text, "papaya");
    }

    void theClickerAndTheAudienceEditNothing()
    {
        Teacher user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.press(Qt::Key_PageDown, {}, 12);
        user.press(Qt::Key_F5);
        user.typeInput("hello");
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_PageDown, Qt::ControlModifier);
        user.press(Qt::Key_Escape);
        QVERIFY(!user.lesson().hasChanges());
    }

    void aTitleLeadsOnToItsNoteAndWordsToAView()
    {
        Teacher user;
        user.chooseInMenuBar("Lesson", "Add a slide of words");
        user.click(user.button("+ View"));
        QVERIFY(user.lesson().count() == 1 && user.state().mode() == Mode::Watch);
        user.click(user.button("+ View"));
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("End");
        user.press(Qt::Key_Return);
        user.type("my note");
        QCOMPARE(user.lesson().slides().back().note, "my note");
    }

    void noToastCoversACard()
    {
        Teacher user(text("abb"));
        for (const QString& name : {QString("a"), QString(120, u'b')}) {
            user.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
            user.answerWith({m_folder.filePath(name)});
            const QRect toast = user.visible<QLabel>("toast")->geometry();
            QVERIFY(user.window().rect().contains(toast));
            for (const Card* card : user.window().findChildren<Card*>()) {
                const QRect place(card->mapTo(&user.window(), QPoint()), card->size());
                QVERIFY(!card->isVisible() || !place.intersects(toast));
            }
        }
    }

    void theHandoutOfTheReadyLectureFitsOnEightNumberedPages()
    {
        const QString path = m_folder.filePath("handout.pdf");
        Teacher user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        user.chooseInMenuBar("File", "Export", "The lesson as a handout");
        user.answerWith({path});
        QTRY_COMPARE_WITH_TIMEOUT(user.toast(), "Saved handout.pdf.", 120'000);
        const QString text = runProgram("pdftotext", {"-raw", path, "-"}).out;
        const qsizetype pages = text.count(u'\f');
        QCOMPARE_LE(pages, 8);
        for (qsizetype page = 1; page <= pages; ++page) {
            VERIFY_CONTAINS(text, QString("Page %1 of %2").arg(page).arg(pages));
        }
        for (const Slide& slide : user.lesson().slides()) {
            VERIFY_CONTAINS(text.simplified(), slide.title);
            QVERIFY(!text.simplified().contains(slide.note));
        }
        VERIFY_CONTAINS(text, "Merge 5 of 5");
        VERIFY_CONTAINS(text, "feed me more food");
        VERIFY_CONTAINS(text, "5 readings"); // The answer to an experiment's question.
        // As in Cormen, Leiserson, Rivest and Stein.
        VERIFY_CONTAINS(text.simplified(), "f 45 0 e 16 111 d 13 101 c 12 100 b 9 1101 a 5 1100");
    }
};

QTEST_MAIN(LessonMakingTest)
#include "lesson_making_test.moc"
