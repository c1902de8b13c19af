// The window against pictures that are known to be right. After a change that is meant to be seen,
// remake them with "scripts/pictures --reference", and look at each one that changed.
#include "tests/support/window_driver.h"
#include "ui/present/hall_window.h"

#include <QFontDatabase>
#include <QPainter>
#include <QPlainTextEdit>
#include <QScreen>
#include <QSettings>
#include <QSlider>
#include <QTest>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// The first square in which two pictures differ by more than the smoothing of edges, which varies
/// between versions of Qt and FreeType. Null where there is none.
QRect firstDifference(const QImage& shown, const QImage& expected)
{
    constexpr int side = 16;
    constexpr int mostDifferent = 8;
    constexpr int smoothing = 72;
    if (shown.size() != expected.size()) {
        return shown.rect();
    }
    const int columns = shown.width() / side + 1;
    QHash<int, int> counts;
    for (int y = 0; y < shown.height(); ++y) {
        for (int x = 0; x < shown.width(); ++x) {
            const QRgb a = shown.pixel(x, y);
            const QRgb b = expected.pixel(x, y);
            const int distance =
                qAbs(qRed(a) - qRed(b)) + qAbs(qGreen(a) - qGreen(b)) + qAbs(qBlue(a) - qBlue(b));
            if (distance > smoothing && ++counts[y / side * columns + x / side] > mostDifferent) {
                return {x / side * side, y / side * side, side, side};
            }
        }
    }
    return {};
}

/// `keys` are those of a slide in a lesson, with ' in place of ".
QImage pictureOf(const QString& keys, bool isInHall)
{
    const Worker::AtOnce atOnce;
    WindowDriver user;
    const QString lesson = "{'format': 'huffviz lesson', 'version': 1, 'slides': [{" + keys + "}]}";
    const Lesson slides = lessonIn(QString(lesson).replace(u'\'', u'"').toUtf8(), "lesson");
    user.state().open(slides.front(), false);
    user.settle();
    user.window().setFocus();
    QWidget* window = &user.window();
    if (isInHall) {
        user.press(Qt::Key_F5);
        window = user.window().presenter().hall();
        window->showNormal();
        window->resize(1280, 720);
    }
    user.settle();
    QImage picture = window->grab().toImage().convertedTo(QImage::Format_RGB32);
    // Each version of Qt draws its own sliders a little differently, so only their places count.
    for (const QSlider* slider : window->findChildren<QSlider*>()) {
        if (slider->isVisible() && slider->metaObject() == &QSlider::staticMetaObject) {
            QPainter(&picture).fillRect(QRect(slider->mapTo(window, slider->rect().center()) -
                                                  QPoint(slider->width() / 2, 10),
                                              QSize(slider->width() + 1, 21)),
                                        Qt::gray);
        }
    }
    return picture;
}

} // namespace

class PicturesTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void initTestCase()
    {
        if (!QFontDatabase::hasFamily("Inter") || !QFontDatabase::hasFamily("JetBrains Mono")) {
            QSKIP("The pictures were made with the fonts Inter and JetBrains Mono.");
        }
        QSettings().setValue("reducedMotion", true);
    }

    void oneWrongDigitIsNoticed()
    {
        const QString keys = "'weights': 'a:5 b:%1', 'phase': 'heap'";
        QVERIFY(firstDifference(pictureOf(keys.arg(8), false), pictureOf(keys.arg(9), false))
                    .isValid());
    }

    /// A key repaints only what it changed.
    void typingLeavesNothingStaleOnTheScreen()
    {
        QSettings().setValue("theme", "light");
        WindowDriver user(
            Input{Input::Kind::Text, QString("she sells sea shells on the shore\n").repeated(40)},
            {1920, 1080});
        user.click(user.find<QPlainTextEdit>());
        user.press(Qt::Key_End, Qt::ControlModifier);
        for (const QChar key : QString("sells hhhhx")) {
            user.type(key);
            user.settle();
            QCoreApplication::processEvents();
            const QImage shown =
                user.window().screen()->grabWindow(user.window().winId()).toImage();
            const QImage drawnAnew = user.window().grab().toImage();
            QCOMPARE(shown.size(), drawnAnew.size());
            QCOMPARE(firstDifference(shown, drawnAnew), QRect());
        }
    }

    void theWindowLooksAsItShould_data()
    {
        QTest::addColumn<QString>("keys");
        const QString six = "'weights': 'a:5 b:9 c:12 d:13 e:16 f:45', ";
        const QString food = "'text': 'feed me more food', ";
        const QString pangram = "'text': 'the quick brown fox jumps over the lazy dog', ";
        const QString experiment = food + "'mode': 'experiment', 'fields': {'experiment': ";
        const QString check = "'mode': 'check', 'fields': {'answer': ";
        QTest::newRow("count") << food + "'step': 9";
        QTest::newRow("merge") << six + "'phase': 'merge', 'step': 10";
        QTest::newRow("queues") << six + "'phase': 'merge', 'step': 7, 'queue': 'two-queues'";
        QTest::newRow("columns") << six + "'phase': 'merge', 'step': 11, 'queue': 'columns'";
        QTest::newRow("codes-ternary") << six + "'phase': 'codes', 'step': 9, 'radix': 3";
        QTest::newRow("decode-dark") << food + "'phase': 'decode', 'step': 11";
        QTest::newRow("summary") << pangram + "'phase': 'summary'";
        QTest::newRow("check") << six + check + "'a:0 b:01 c:100 d:101 e:110 f:1110'}";
        QTest::newRow("practice") << food + "'mode': 'practice', 'fields': {'exercise': '7'}";
        QTest::newRow("flip") << experiment + "'flip', 'preset': '2'}";
        QTest::newRow("quality") << experiment + "'quality', 'preset': '1'}";
        QTest::newRow("files") << food + "'mode': 'files', 'fields': {'step': '6'}";
        QTest::newRow("given") << "'codes': 'E=0 T=10 A=110 N=1110', 'phase': 'summary'";
        QTest::newRow("header") << food + "'scheme': 'preorder', 'phase': 'header', 'step': 24";
        QTest::newRow("adaptive") << "'text': 'aardvark', 'adaptive': 'fgk', 'escape': 'letters', "
                                     "'phase': 'adaptive', 'step': 41";
        QTest::newRow("lookup") << food + "'root_bits': 2, 'phase': 'decode', 'step': 10";
        QTest::newRow("packages")
            << six + "'max_length': 3, 'package_merge': true, 'phase': 'package-merge', 'step': 7";
        QTest::newRow("assignment")
            << food + "'mode': 'files', 'fields': {'page': 'assignment', 'file': 'abra.bin', "
                      "'file_base64': 'UEoiQ0NUqEGAAAAPlo+U', 'original': 'abra.txt', "
                      "'original_base64': 'QUJSQUNBREFCUkEh'}";
        QTest::newRow("hall-merge") << six + "'phase': 'merge', 'step': 10";
        QTest::newRow("hall-prefix") << experiment + "'prefix', 'preset': '1'}";
    }

    void theWindowLooksAsItShould()
    {
        const QFETCH(QString, keys);
        const QString name = QTest::currentDataTag();
        const QString path = HUFFVIZ_TEST_DATA "/pictures/" + name + ".png";
        QSettings().setValue("theme", name.endsWith("dark") ? "dark" : "light");
        const QImage shown = pictureOf(keys, name.startsWith("hall"));
        const QRect difference = firstDifference(shown, QImage(path));
        if (difference.isValid() && qEnvironmentVariableIsSet("HUFFVIZ_REMAKE_PICTURES")) {
            QVERIFY(shown.save(path));
        } else if (difference.isValid()) {
            const QString copy = QDir().absoluteFilePath(name + ".png");
            QVERIFY(shown.save(copy));
            QFAIL(qPrintable(QString("%1 differs from %2 at x %3, y %4")
                                 .arg(copy, path, QString::number(difference.x()),
                                      QString::number(difference.y()))));
        }
    }
};

QTEST_MAIN(PicturesTest)
#include "pictures_test.moc"
