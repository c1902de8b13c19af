// Our SVG as librsvg draws it, and our GIF as Qt reads it, against what Qt paints itself.
#include "tests/support/programs.h"
#include "ui/export/gif_writer.h"
#include "ui/export/svg_writer.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPainterPath>
#include <QRandomGenerator>
#include <QTest>
#include <QXmlStreamReader>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

constexpr QSize canvas(200, 160);
using PaintFunction = std::function<void(QPainter&)>;

void paintOn(QPaintDevice& device, const PaintFunction& paint)
{
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({}, canvas), Qt::white);
    paint(painter);
}

QByteArray svgOf(const PaintFunction& paint)
{
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    paintOn(*makeSvgWriter(file, canvas), paint);
    return file.data();
}

/// Two programs smooth an edge a little differently, which does not count.
int differentPixels(const QImage& a, const QImage& b)
{
    int count = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            count += std::max({qAbs(qRed(p) - qRed(q)), qAbs(qGreen(p) - qGreen(q)),
                               qAbs(qBlue(p) - qBlue(q))}) > 64;
        }
    }
    return count;
}

} // namespace

class ImageWritersTest : public QObject {
    Q_OBJECT

private slots:
    void svgLooksAsQtPaintsIt_data()
    {
        QTest::addColumn<PaintFunction>("paint");
        const auto row = [](const char* name, const PaintFunction& paint) {
            QTest::newRow(name) << paint;
        };
        row("filled and outlined shapes", [](QPainter& p) {
            p.setPen(QPen(Qt::red, 9, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
            p.setBrush(Qt::blue);
            p.drawRoundedRect(QRectF(10, 10, 80, 60), 12, 12);
            p.drawEllipse(QPointF(150, 40), 30, 20);
            p.drawPolygon(QPolygonF({{20, 140}, {60, 100}, {100, 140}}));
            p.drawRect(120, 100, 50, 40);
        });
        row("lines, caps and dashes", [](QPainter& p) {
            p.setBrush(Qt::green);
            p.setPen(QPen(Qt::black, 12, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            p.drawPolyline(QPolygonF({{20, 60}, {60, 20}, {100, 60}}));
            p.setPen(QPen(Qt::black, 5, Qt::DashLine, Qt::FlatCap));
            p.drawLine(QPointF(10, 100), QPointF(190, 140));
        });
        row("transforms and opacity", [](QPainter& p) {
            p.translate(100, 20);
            p.rotate(30);
            p.scale(2, 1.5);
            p.fillRect(QRectF(0, 0, 30, 20), QColor(0, 0, 0, 128));
            p.setOpacity(0.5);
            p.fillRect(QRectF(0, 30, 30, 20), Qt::black);
        });
        row("a clip, and what follows it", [](QPainter& p) {
            p.save();
            p.translate(20, 20);
            p.setClipRect(QRectF(0, 0, 60, 40));
            p.scale(3, 3);
            p.fillRect(QRectF(5, 5, 100, 100), Qt::red);
            p.restore();
            p.fillRect(QRectF(120, 100, 40, 40), Qt::blue);
        });
        row("an image", [](QPainter& p) {
            QImage image(40, 30, QImage::Format_RGB32);
            image.fill(Qt::darkGreen);
            p.drawImage(QRectF(20, 30, 120, 60), image);
        });
    }
    void svgLooksAsQtPaintsIt()
    {
        const QFETCH(PaintFunction, paint);
        QImage expected(canvas, QImage::Format_RGB32);
        paintOn(expected, paint);
        const QImage drawn = QImage::fromData(runProgram("rsvg-convert", {}, svgOf(paint)).bytes);
        QCOMPARE(drawn.size(), canvas);
        QCOMPARE_LE(differentPixels(drawn, expected), 10);
    }

    void svgTextStaysTextAndNamesAKindOfTypeface()
    {
        QXmlStreamReader reader(svgOf([](QPainter& p) {
            p.setFont(fontOf(Face::MonoBold, 20));
            p.drawText(QPointF(10, 50), "<a>  & b\x01");
        }));
        QString text;
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
                QVERIFY(reader.attributes().value("font-family").endsWith(u"monospace"));
                QCOMPARE(reader.attributes().value("font-size"), u"20");
                text += reader.readElementText();
            }
        }
        QCOMPARE(reader.error(), QXmlStreamReader::NoError);
        QVERIFY2(text.startsWith("<a>  & b"), qPrintable(text));
    }

    void everyFrameOfAGifComesBackWithItsDelay()
    {
        QRandomGenerator random(1952);
        const QList<QColor> colours{Qt::white, Qt::black, Qt::red, Qt::blue, Qt::darkGreen};
        std::vector<QImage> frames;
        QImage frame(canvas, QImage::Format_RGB32);
        frame.fill(Qt::white);
        for (int index = 0; index < 40; ++index) {
            for (int count = random.bounded(4); count > 0; --count) { // Some frames are repeats.
                QPainter(&frame).fillRect(random.bounded(-20, 200), random.bounded(-20, 160),
                                          random.bounded(1, 90), random.bounded(1, 90),
                                          colours[random.bounded(colours.size())]);
            }
            frames.push_back(frame);
        }
        QBuffer file;
        file.open(QIODevice::ReadWrite);
        {
            GifWriter writer(file, frames);
            for (int index = 0; index < std::ssize(frames); ++index) {
                writer.add(frames[index], 2 + index);
            }
        }
        file.seek(0);
        QImageReader reader(&file);
        QCOMPARE(reader.imageCount(), std::ssize(frames));
        QCOMPARE(reader.loopCount(), -1);
        for (int index = 0; index < std::ssize(frames); ++index) {
            QCOMPARE(reader.read().convertToFormat(QImage::Format_RGB32), frames[index]);
            QCOMPARE(reader.nextImageDelay(), 10 * (2 + index));
        }
    }
};

QTEST_MAIN(ImageWritersTest)
#include "image_writers_test.moc"
