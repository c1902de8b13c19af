#include "ui/export/export.h"

#include "core/formats/saving.h"
#include "core/formats/table_text.h"
#include "core/formats/tree_text.h"
#include "core/study/picks.h"
#include "core/text/language.h"
#include "ui/export/gif_writer.h"
#include "ui/export/pdf_painting.h"
#include "ui/export/svg_writer.h"
#include "ui/scene/slide_painter.h"
#include "ui/stage/morph.h"

#include <QBuffer>
#include <QEasingCurve>
#include <QFileInfo>
#include <QPdfWriter>

namespace huffviz {
namespace {

using Medium = TextCache::Medium;

QSizeF sizeOf(const Reel& reel)
{
    return reel.timeline && reel.steps.empty() ? treeSizeOf(reel.timeline->run().result())
                                               : slideSize;
}

std::size_t pagesOf(const Reel& reel)
{
    return std::max({std::size_t{1}, reel.steps.size(), reel.pictures.size()});
}

/// How far the bar at the foot of a page is, where the page is one of many.
qreal shareOf(qsizetype page, qsizetype pages)
{
    return pages > 1 ? static_cast<qreal>(page) / static_cast<qreal>(pages - 1) : 1;
}

const Run& runOf(const Reel& reel, std::size_t page)
{
    return reel.steps.empty() ? reel.timeline->run().result()
                              : *reel.timeline->runAt(reel.steps[page]);
}

Snapshot snapshotOf(const Reel& reel, std::size_t page)
{
    const Run& run = runOf(reel, page);
    Snapshot snapshot = reel.steps.empty()
                            ? snapshotAfter(run, run.forest().size())
                            : snapshotAt(*reel.timeline, reel.steps[page], reel.stepSize);
    if (reel.asksFirst) {
        hideOrder(snapshot, run);
    }
    return snapshot;
}

void paintPage(const ThemedPainter& painter, const Reel& reel, std::size_t page)
{
    if (!reel.timeline) {
        paintPictureSlide(painter, reel.pictures[page], reel.title);
        return;
    }
    if (reel.steps.empty()) {
        paintTree(painter, reel.timeline->run().result());
        return;
    }
    const Snapshot snapshot = snapshotOf(reel, page);
    paintSlide(painter, *reel.timeline, snapshot, slideFrameOf(*reel.timeline, snapshot),
               reel.title);
}

QImage imageOf(QSizeF size, qreal scale, const Appearance& appearance,
               const std::function<void(const ThemedPainter&)>& paint)
{
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc(); // QImage does not, and nothing would be drawn.
    }
    image.fill(appearance.theme().card);
    QPainter qPainter(&image);
    qPainter.scale(scale, scale);
    paint(ThemedPainter(qPainter, appearance));
    return image;
}

QByteArray pngOf(const QImage& picture)
{
    QBuffer buffer;
    if (!picture.save(&buffer, "PNG")) {
        throw std::bad_alloc(); // Nothing else can fail here.
    }
    return buffer.data();
}

void writeSvg(QIODevice& file, const Reel& reel, const Theme& theme)
{
    SvgWriter svg(file, sizeOf(reel), Tr::tr("Huffman coding"), Tr::tr("Made with huffviz"));
    QPainter qPainter(&svg);
    paintPage(ThemedPainter(qPainter, Appearance(theme, Medium::Document)), reel, 0);
}

void writePdf(QIODevice& file, const std::vector<Reel>& reels, const Theme& theme,
              const ProgressCallback& onProgress)
{
    const QSizeF size = sizeOf(reels.front());
    QPdfWriter writer(&file);
    writer.setTitle(Tr::tr("Huffman coding"));
    writer.setCreator("huffviz");
    writer.setResolution(96);
    writer.setPageSize(QPageSize(size * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    const Appearance appearance(theme, Medium::Document);
    paintPdf(writer, [&](QPainter& qPainter) {
        qPainter.setRenderHint(QPainter::LosslessImageRendering);
        const qsizetype pages = pageCount(reels);
        qsizetype done = 0;
        for (const Reel& reel : reels) {
            for (std::size_t page = 0; page < pagesOf(reel); ++page) {
                report(onProgress, done, pages);
                if (done++ > 0) {
                    writer.newPage();
                }
                const ThemedPainter painter(qPainter, appearance);
                paintPage(painter, reel, page);
                if (pages > 1) {
                    paintProgress(painter, shareOf(done - 1, pages));
                }
            }
        }
    });
}

constexpr qreal gifScale = 0.8;

/// The move from `before` to `target`, and the rest after it.
void addStep(const AddPicture& add, const Appearance& appearance, const Reel& reel,
             std::size_t page, const Snapshot& snapshot, const std::optional<Frame>& before,
             const Frame& target, qreal share)
{
    constexpr int frameDelay = 5;
    const bool repeats = snapshot.progress.stride > 0 || snapshot.progress.bitsIntoWord > 0;
    const int count =
        !before ? 1 : (repeats ? duration::quickMove : duration::move) / 15 / frameDelay;
    const int rest = (page + 1 == reel.steps.size() ? 3 * duration::rest
                      : repeats                     ? duration::quickRest
                                                    : duration::rest) /
                     10;
    for (int index = 1; index <= count; ++index) {
        const Frame frame =
            index == count || !before
                ? target
                : blend(
                      *before, target,
                      QEasingCurve(QEasingCurve::InOutCubic).valueForProgress(1.0 * index / count));
        add(imageOf(slideSize, gifScale, appearance,
                    [&](const ThemedPainter& painter) {
                        paintSlide(painter, *reel.timeline, snapshot, frame, reel.title);
                        paintProgress(painter, share);
                    }),
            index == count ? rest : frameDelay);
    }
}

void addPicturePage(const AddPicture& add, const Appearance& appearance, const Reel& reel,
                    std::size_t page, qreal share)
{
    add(imageOf(slideSize, gifScale, appearance,
                [&](const ThemedPainter& painter) {
                    paintPage(painter, reel, page);
                    paintProgress(painter, share);
                }),
        3 * duration::rest / 10);
}

void writeAnimation(QIODevice& file, const std::vector<Reel>& reels, const Theme& theme,
                    const ProgressCallback& onProgress)
{
    const Appearance appearance(theme, Medium::Screen);
    std::vector<QImage> samples;
    for (const Reel& reel : reels) {
        for (std::size_t page = 0; page < pagesOf(reel); page += 1 + pagesOf(reel) / 8) {
            samples.push_back(
                imageOf(slideSize, gifScale, appearance, [&](const ThemedPainter& painter) {
                    paintPage(painter, reel, page);
                    paintProgress(painter, 1);
                }));
        }
    }
    writeGif(file, samples, [&](const AddPicture& add) {
        qsizetype done = 0;
        for (const Reel& reel : reels) {
            std::optional<Frame> before;
            for (std::size_t page = 0; page < pagesOf(reel); ++page) {
                const qreal share = shareOf(done, pageCount(reels));
                report(onProgress, done++, pageCount(reels));
                if (!reel.timeline) {
                    addPicturePage(add, appearance, reel, page, share);
                    continue;
                }
                const Snapshot snapshot = snapshotOf(reel, page);
                const Frame target = slideFrameOf(*reel.timeline, snapshot);
                if (before && &runOf(reel, page - 1) != &runOf(reel, page)) {
                    before = renumbered(*before, runOf(reel, page - 1).forest(),
                                        runOf(reel, page).forest());
                }
                addStep(add, appearance, reel, page, snapshot, before, target, share);
                before = target;
            }
        }
    });
}

QString sourceOf(const QString& format, const Reel& reel, const Theme& theme)
{
    if (format == "csv" || format == "md") {
        const Run& run = reel.timeline->run().result();
        return format == "csv" ? csvOf(run) : markdownOf(run);
    }
    const auto write = format == "tex" ? tikzOf : format == "dot" ? graphvizOf : mermaidOf;
    return write(runOf(reel, 0), snapshotOf(reel, 0),
                 [&](SymbolId symbol) { return theme.symbolColour(symbol).name(); });
}

} // namespace

qsizetype pageCount(const std::vector<Reel>& reels)
{
    qsizetype pages = 0;
    for (const Reel& reel : reels) {
        pages += static_cast<qsizetype>(pagesOf(reel));
    }
    return pages;
}

QImage pictureOf(const Reel& reel, const Theme& theme)
{
    constexpr qreal mostPixels = 40e6;
    const QSizeF size = sizeOf(reel);
    return imageOf(size, std::min(2.0, std::sqrt(mostPixels / (size.width() * size.height()))),
                   Appearance(theme, Medium::Screen),
                   [&](const ThemedPainter& painter) { paintPage(painter, reel, 0); });
}

QString exportWarning(const QString& path, const std::vector<Reel>& reels)
{
    return path.endsWith(".mmd", Qt::CaseInsensitive)
               ? mermaidWarning(sourceOf("mmd", reels.front(), Theme::light()))
               : QString();
}

void exportTo(const QString& path, const std::vector<Reel>& reels, const Theme& theme,
              const ProgressCallback& onProgress)
{
    const QString format = QFileInfo(path).suffix().toLower();
    const QStringList formats{"svg", "png", "pdf", "gif", "tex", "dot", "mmd", "csv", "md"};
    if (!formats.contains(format)) {
        throw InputError(Tr::tr("The name “%1” does not say a format. End it in one of .%2.")
                             .arg(QFileInfo(path).fileName(), formats.join(", .")));
    }
    if (reels.empty()) {
        throw InputError(Tr::tr("The lesson’s slides are empty, so there is nothing to export."));
    }
    if ((pageCount(reels) > 1 || !reels.front().timeline) && format != "pdf" && format != "gif") {
        throw InputError(Tr::tr("Only PDF and GIF can hold every step."));
    }
    NewFile file(path);
    if (format == "svg") {
        writeSvg(file, reels.front(), theme);
    } else if (format == "png") {
        file.write(pngOf(pictureOf(reels.front(), theme)));
    } else if (format == "pdf") {
        writePdf(file, reels, theme, onProgress);
    } else if (format == "gif") {
        std::vector<Reel> animated = reels;
        if (Reel& first = animated.front(); first.timeline && first.steps.empty()) {
            first.steps = first.timeline->stops(first.stepSize);
        }
        writeAnimation(file, animated, theme, onProgress);
    } else {
        file.write(sourceOf(format, reels.front(), theme).toUtf8());
    }
    report(onProgress, 1, 1);
    file.finish();
}

} // namespace huffviz
