// Work that takes a while, and memory that runs out.
#include "core/document/undo_budget.h"
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"
#include "tests/support/window_driver.h"
#include "ui/pages/input/input_field.h"
#include "ui/scene/verdict_view.h"
#include "ui/widgets/toast.h"

#include <QAbstractButton>
#include <QLabel>
#include <QMenu>
#include <sys/stat.h>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// While it is set, a worker is refused any but a small block.
std::atomic<bool> starvesWorkers = false;
thread_local bool isMainThread = false;

} // namespace

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept
{
    return starvesWorkers && !isMainThread && size > 16'000 ? nullptr : std::malloc(size);
}

void* operator new(std::size_t size)
{
    void* block = operator new(size, std::nothrow);
    return block != nullptr ? block : throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* block) noexcept
{
    std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept
{
    std::free(block);
}

namespace {

/// A file whose reader waits for as long as the test likes.
class SlowFile {
public:
    SlowFile(WindowDriver& user, const QString& path) : m_pipe(path)
    {
        QFile::remove(path);
        mkfifo(qPrintable(path), 0600);
        user.drop(path);
        if (!m_pipe.open(QIODevice::WriteOnly)) {
            qFatal("Cannot write %s", qPrintable(path));
        }
    }

    void endWith(const QByteArray& bytes)
    {
        m_pipe.write(bytes);
        m_pipe.close();
    }

private:
    QFile m_pipe;
};

} // namespace

class LargeInputsTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

    /// Long enough for every rebuild to go to the worker.
    static Input novel() { return text(QString("aaaabbcD").repeated(130'000)); }

    static QString contents(WindowDriver& user)
    {
        return contentsOf(user.watch().run().alphabet());
    }

    /// With no turn of the event loop, in which the work before it could end.
    static void chooseAtOnce(WindowDriver& user, const QString& entry)
    {
        for (QAction* action : user.window().findChildren<QAction*>()) {
            if (action->iconText().startsWith(entry)) {
                action->trigger();
                return;
            }
        }
        qFatal("No menu has an entry %s", qPrintable(entry));
    }

    static bool showsRule(WindowDriver& user, const QString& title)
    {
        return std::ranges::count(user.window().findChildren<QMenu*>(), title, &QMenu::title) > 0;
    }

    static Setup withFileOf(qsizetype size)
    {
        return {{.file = std::make_shared<const File>(File{"file", {}, QByteArray(size, 'x')})}};
    }

private slots:
    void init() { isMainThread = true; }
    void cleanup() { starvesWorkers = false; }

    void changesWaitForAFileThatLoads()
    {
        WindowDriver user(text("mine"));
        SlowFile file(user, m_folder.filePath("pipe"));
        user.choose("Rules", "More rules › Radix", "3");
        user.choose("Characters", "Ignore case");
        user.choose("Rules", "Label 0", "On the right");
        user.choose("Characters, no case", "Ignore spaces");
        QVERIFY(showsRule(user, "Radix\t3, ternary"));
        file.endWith("Aa b");
        user.settle();
        QCOMPARE(contents(user), "a=2|b=1");
        QCOMPARE(user.watch().run().rules(), (Rules{.leftBit = 1, .radix = 3}));

        user.press(Qt::Key_Z, Qt::ControlModifier, 4);
        QCOMPARE(contents(user), "A=1|a=1| =1|b=1");
        QCOMPARE(user.watch().run().rules(), Rules());
    }

    void aRuleOutlivesARefusedFileAndLeavesTheRefusal()
    {
        WindowDriver user(text("mine"));
        SlowFile file(user, m_folder.filePath("pipe.csv"));
        user.choose("Rules", "More rules › Radix", "3");
        file.endWith("a,1\nb,-2\n");
        user.settle();
        QCOMPARE(user.document().input().text, "mine");
        QCOMPARE(user.watch().run().radix(), 3);
        VERIFY_CONTAINS(user.find<QLabel>("inputProblem")->text(), "negative");
    }

    void cancellingPutsTheMenusBack()
    {
        WindowDriver user(text("mine"));
        SlowFile file(user, m_folder.filePath("pipe"));
        user.choose("Rules", "More rules › Radix", "3");
        QTRY_VERIFY(user.find<QLabel>("work")->isVisible());
        user.click(user.button("Cancel"));
        QVERIFY(showsRule(user, "Radix\t2, binary"));
    }

    void aSecondRuleKeepsTheFirst()
    {
        WindowDriver user(novel());
        user.settle();
        chooseAtOnce(user, "3, ternary");
        QVERIFY(user.document().worker().isBusy());
        QVERIFY(showsRule(user, "Radix\t3, ternary"));
        chooseAtOnce(user, "Ignore case");
        chooseAtOnce(user, "On the right");
        chooseAtOnce(user, "Add an end marker");
        user.settle();
        QCOMPARE(contents(user), "a=520000|b=260000|c=130000|d=130000|EOF=1");
        QCOMPARE(user.watch().run().rules(), (Rules{.leftBit = 1, .radix = 3}));
    }

    void aSecondChoiceKeepsTheFirst()
    {
        WindowDriver user(novel());
        user.settle();
        QCOMPARE(user.watch().run().code(), (Code{"0", "10", "110", "111"}));
        user.watch().swapChildren(6);
        user.watch().swapChildren(4);
        user.settle();
        QCOMPARE(user.watch().run().code(), (Code{"1", "00", "011", "010"}));
    }

    void aChoiceInATreeThatHasGoneIsDropped()
    {
        WindowDriver user(text("abc"));
        SlowFile file(user, m_folder.filePath("pipe"));
        user.watch().swapChildren(4);
        file.endWith("xy");
        user.settle();
        QCOMPARE(contents(user), "x=1|y=1");
        QVERIFY(user.document().choices().isEmpty());
    }

    void aNewInputTakesTheRuleThatIsPending()
    {
        WindowDriver user(novel());
        user.settle();
        chooseAtOnce(user, "3, ternary");
        chooseAtOnce(user, "Ignore case");
        user.document().type("Xx");
        QCOMPARE(contents(user), "x=2");
        QCOMPARE(user.watch().run().radix(), 3);
    }

    void undoGivesUpOnlyTheChangeUnderWay()
    {
        WindowDriver user(novel());
        user.settle();
        chooseAtOnce(user, "On the right");
        user.settle();
        chooseAtOnce(user, "3, ternary");
        chooseAtOnce(user, "Undo");
        user.settle();
        QCOMPARE(user.document().rules(), (Rules{.leftBit = 1}));
    }

    void undoForgetsOldFilesButNotWhatWasTyped()
    {
        History<Setup> history({text("mine")});
        for (qsizetype size = 10'001; size <= 10'005; ++size) {
            history.push(withFileOf(size));
            history.push(history.current().with(Rules{.radix = 3})); // It shares the file.
            keepWithinBudget(history, 25'000);
        }
        QList<qsizetype> sizes;
        for (; history.canUndo(); history.undo()) {
            sizes << history.current().input.file->bytes.size();
        }
        QCOMPARE(sizes, (QList<qsizetype>{10'005, 10'005, 10'004, 10'004, 10'003, 10'003}));
        QCOMPARE(history.current().input.text, "mine");
    }

    void theLastStepCanBeUndoneWhateverItsSize()
    {
        History history(withFileOf(5000));
        history.push({text(" ")});
        keepWithinBudget(history, 1000);
        history.undo();
        QVERIFY(history.current().input.file);
    }

    void theKeysStepInAFileThatIsGivenAtTheStart()
    {
        WindowDriver user{Input()}; // As the program starts on a large file.
        const QString path = written(m_folder.filePath("long.txt"), prose(17 << 20));
        user.document().openFile(path, Input(), [&] { user.player().rewind(); });
        user.press(Qt::Key_Space);
        user.settle();
        user.press(Qt::Key_Right);
        VERIFY_CONTAINS(user.headline(), "is new: its count starts at 1.");

        user.click(user.find<InputField>());
        user.press(Qt::Key_Home);
        QCOMPARE(user.headline(), "First, count how often each symbol occurs.");
        user.press(Qt::Key_Space);
        QVERIFY(user.player().isPlaying());
        QCOMPARE(user.document().input().fileName(), "long.txt");
        user.type("a b");
        QCOMPARE(user.document().input().text, "a b");
    }

    void theKeysStepInALongTextThatIsPasted()
    {
        WindowDriver user;
        user.paste(QString("to be ").repeated(100'000));
        user.settle();
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Right);
        QCOMPARE(user.headline(), "t is new: its count starts at 1.");
    }

    void anExportSaysThatMemoryRanOut()
    {
        WindowDriver user(text("mine"));
        const QString path = m_folder.filePath("run.gif");
        starvesWorkers = true;
        chooseAtOnce(user, "Every step as an animation");
        user.answerWith({path});
        QTRY_VERIFY(user.find<Toast>()->text().contains("not enough memory"));
        QVERIFY(!QFile::exists(path));
    }

    void realFilesSaysThatMemoryRanOut()
    {
        WindowDriver user(text("mine"));
        const QString path = written(m_folder.filePath("prose.gz"), zlibGzip(prose(100'000), 0));
        starvesWorkers = true;
        user.drop(path);
        QTRY_COMPARE(user.visible<VerdictView>()->accessibleDescription(),
                     "There is not enough memory to look into prose.gz.");
    }
};

QTEST_MAIN(LargeInputsTest)
#include "large_inputs_test.moc"
