// The window on a system that has none of our fonts, nor any with signs such as ␣.
#include "tests/support/programs.h"
#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/pages/input/input_field.h"
#include "ui/theme/themed_painter.h"

#include <QDir>
#include <QFontDatabase>
#include <QPainter>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QImage pictureOfSymbol(const QString& symbol)
{
    QImage image(40, 40, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    const Appearance appearance;
    ThemedPainter(painter, appearance).symbol(image.rect(), symbol, 24, Qt::black);
    return image;
}

} // namespace

class FontsTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

public:
    /// Called before the application is made.
    static void initMain()
    {
        static const QTemporaryDir folder;
        // Debian has the first of each pair, and conda-forge the second.
        for (const char* family : {"Liberation Sans,Ubuntu", "Liberation Mono,Ubuntu Mono"}) {
            const QString file = runProgram("fc-match", {"-f", "%{file}", family}).out;
            QFile::copy(file, folder.filePath(QFileInfo(file).fileName()));
        }
        const QByteArray path = QFile::encodeName(folder.path());
        qputenv("FONTCONFIG_FILE",
                QFile::encodeName(written(folder.filePath("fonts.conf"),
                                          "<fontconfig><dir>" + path + "</dir><cachedir>" + path +
                                              "</cachedir></fontconfig>")));
    }

private slots:
    void initTestCase() { QVERIFY(!QFontDatabase::families().contains("Inter")); }

    void wordsAreProportionalAndCodeWordsAreNot()
    {
        for (const Face face : {Face::Regular, Face::Strong, Face::Mono, Face::MonoBold}) {
            const QFontMetricsF metrics(fontOf(face, 20));
            QCOMPARE(metrics.horizontalAdvance("iii") == metrics.horizontalAdvance("WWW"),
                     face == Face::Mono || face == Face::MonoBold);
        }
    }

    void invisibleSymbolsDifferAndAreNoBoxes()
    {
        // No font here has the ideograph, so it shows what a missing sign would look like.
        QList<QImage> seen{pictureOfSymbol("語")};
        for (const char* symbol : {" ", "\n", "\t", "\u00A0"}) {
            QVERIFY2(!seen.contains(pictureOfSymbol(symbol)), symbol);
            seen << pictureOfSymbol(symbol);
        }
        for (const QChar sign : withDrawableSigns("␣⍽↵⇥◌∅✓≈ℓ₂")) {
            QVERIFY2(QFontMetrics(fontOf(Face::Regular, 20)).inFont(sign), qPrintable(sign));
        }
    }

    void anEmojiLeavesTheFieldOneLineTall()
    {
        WindowDriver user;
        user.retype("tree");
        const int oneLine = user.find<InputField>()->height();
        user.type("🌳");
        QCOMPARE_LT(user.find<InputField>()->height(), 2 * oneLine - 4);
    }
};

QTEST_MAIN(FontsTest)
#include "fonts_test.moc"
