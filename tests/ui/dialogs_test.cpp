// Dialogs return at once, and act only when the user has agreed.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/form_field.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>

using namespace huffviz;
using namespace huffviz::testing;

class DialogsTest : public QObject {
    Q_OBJECT

    TestApplication m_application;
    QTemporaryDir m_folder;

    static void addSlide(WindowDriver& user) { user.chooseInMenuBar("Lesson", "Add this view"); }

private slots:
    void theChosenFileIsOpenedAndTheDialogDeletesItself()
    {
        WindowDriver user;
        user.press(Qt::Key_O, Qt::ControlModifier);
        const QPointer<QFileDialog> dialog = user.visible<QFileDialog>();
        user.answerWith({written(m_folder.filePath("fruit.txt"), "banana")});
        QTRY_COMPARE(user.document().input().fileName(), "fruit.txt");
        QTRY_VERIFY(dialog.isNull());
    }

    void closingTheQuestionKeepsTheLesson()
    {
        WindowDriver user;
        addSlide(user);
        user.press(Qt::Key_W, Qt::ControlModifier);
        const QPointer<QMessageBox> question = user.visible<QMessageBox>();
        question->close();
        QTRY_VERIFY(question.isNull());
        QCOMPARE(user.window().lesson().count(), 1);

        user.press(Qt::Key_W, Qt::ControlModifier);
        user.answerWith({"Discard"});
        QCOMPARE(user.window().lesson().count(), 0);
    }

    void cancellingTheFileDialogKeepsTheWindowOpen()
    {
        WindowDriver user;
        addSlide(user);
        user.press(Qt::Key_Q, Qt::ControlModifier);
        user.answerWith({"Save"});
        QTest::keyClick(user.visible<QFileDialog>(), Qt::Key_Escape);
        QCOMPARE(QApplication::activeModalWidget(), nullptr);
        QVERIFY(user.window().isVisible());
        QVERIFY(user.window().isWindowModified());
    }

    void aFailedSaveKeepsTheWindowOpen()
    {
        WindowDriver user;
        user.window().openLesson({Slide{.input = text("one")}},
                                 m_folder.filePath("gone/one.huffviz"), 0);
        addSlide(user);
        user.press(Qt::Key_Q, Qt::ControlModifier);
        user.answerWith({"Save"});
        QVERIFY(user.window().isVisible());
        VERIFY_CONTAINS(user.find<QLabel>("toast")->text(), "one.huffviz");
    }

    void aNameThatGetsItsSuffixReplacesNothingUnasked()
    {
        const QString path = written(m_folder.filePath("week 3.1.huffviz"), "old");
        WindowDriver user;
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({m_folder.filePath("week 3.1"), "Cancel"});
        QCOMPARE(bytesIn(path), "old");
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerWith({m_folder.filePath("week 3.1"), "Replace"});
        QCOMPARE(readLesson(path).size(), 1U);
    }

    void browseFillsInThePathOfAWorksheet()
    {
        WindowDriver user;
        user.chooseInMenuBar("File", "Worksheet");
        user.click(user.button("Browse…"));
        user.answerWith({m_folder.filePath("sheet.pdf")});
        QCOMPARE(user.visible<FormField>("Save as")->text(), m_folder.filePath("sheet.pdf"));
    }

    void enterClicksTheFocusedButtonOrElseTheDefault()
    {
        WindowDriver user;
        user.chooseInMenuBar("File", "Worksheet");
        QWidget* dialog = user.visible<QDialog>();
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        QLineEdit* path = user.visible<FormField>("Save as")->field();
        path->setText(m_folder.filePath("enter.pdf"));
        user.button("Hard")->setFocus();
        QTest::keyClick(dialog->windowHandle(), Qt::Key_Return);
        QVERIFY(user.button("Hard")->isChecked());
        QVERIFY(!QFile::exists(path->text()));
        path->setFocus();
        QTest::keyClick(dialog->windowHandle(), Qt::Key_Return);
        QVERIFY(user.button("Hard")->isChecked());
        VERIFY_CONTAINS(user.visible<QLabel>("worksheetResult")->text(), "Saved enter.pdf");
    }

    void enterOpensTheMenuOfAButtonInsideTheWindow()
    {
        WindowDriver user;
        addSlide(user);
        user.tabTo(user.button("Change"));
        user.press(Qt::Key_Return);
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu != nullptr);
        QVERIFY(user.window().geometry().contains(menu->geometry()));
        QTest::keyClick(menu, Qt::Key_Escape);
        QVERIFY(!user.button("Change")->isDown());
    }
};

QTEST_MAIN(DialogsTest)
#include "dialogs_test.moc"
