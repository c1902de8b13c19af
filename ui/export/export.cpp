#include "ui/export/export.h"

#include "core/formats/report.h"
#include "core/formats/table_text.h"
#include "core/formats/tree_text.h"
#include "core/platform/system.h"
#include "core/text/language.h"
#include "ui/export/gif_writer.h"
#include "ui/export/pdf_painting.h"
#include "ui/export/svg_writer.h"
#include "ui/scene/media/slide_painter.h"
#include "ui/scene/tree/tree_layout.h"

#include <QBuffer>
#include <QEasingCurve>
#include <QFileInfo>
#include <QPdfWriter>

#include <cmath>

namespace huffviz {

/// Writes a format that can have many pages.
class ExportWriter {
public:
    ExportWriter() = default;
    Q_DISABLE_COPY_MOVE(ExportWriter)
    virtual ~ExportWriter() = default;

    virtual qsizetype pieceCount() const = 0;
    /// Called for each piece in turn.
    virtual void write(qsizetype piece) = 0;
};

namespace {

using Medium = TextCache::Medium;

/// From the points of a slide to those of a page, which is 1040 wide.
constexpr qreal slideZoom = 1040 / slideSize.width();

struct ExportPage {
    Scene scene;
    SlideLayout layout;
    /// How far the bar at its foot is; nothing where it is the only page.
    std::optional<qreal> share;
};

ExportPage pageOf(const ExportSequence& sequence, qsizetype page)
{
    auto section = sequence.sections.begin();
    for (; page >= section->scenes.count; ++section) {
        page -= section->scenes.count;
    }
    Scene scene = section->scenes.at(page);
    // As in the hall, each slide has an equal part of the bar.
    const qsizetype last = section->scenes.count - 1;
    const qreal done =
        static_cast<qreal>(section - sequence.sections.begin()) +
        scene.progress.value_or(last > 0 ? static_cast<qreal>(page) / static_cast<qreal>(last) : 1);
    const auto share = sequence.pageCount() > 1
                           ? std::optional(done / static_cast<qreal>(sequence.sections.size()))
                           : std::nullopt;
    SlideLayout layout = layOutSlide(scene, section->heading);
    return {std::move(scene), std::move(layout), share};
}

/// Draws the pages of one sequence for one medium.
class PagePainter {
public:
    PagePainter(const ExportSequence& sequence, const Theme& theme, Medium medium)
        : m_alone(sequence.isTreeAlone ? pageOf(sequence, 0).scene.tree : std::nullopt),
          m_appearance(m_alone ? theme : slideTheme(theme, 1), medium)
    {
    }

    QSizeF size() const { return m_alone ? roomySizeOf(*m_alone) : slideSize * slideZoom; }

    Frame frameOf(const ExportPage& page) const
    {
        return m_alone ? Frame() : slideFrameOf(page.scene, page.layout, m_appearance.theme());
    }

    void paint(QPainter& qPainter, const ExportPage& page, const Frame& frame,
               qreal arrival = 1) const
    {
        const ThemedPainter painter(qPainter, m_appearance);
        if (m_alone) {
            qPainter.fillRect(QRectF({0, 0}, size()), painter.theme().card);
            paintTree(painter, *m_alone, {{0, 0}, size()});
            return;
        }
        qPainter.save();
        qPainter.scale(slideZoom, slideZoom);
        paintSlide(painter, page.layout, frame, arrival);
        if (page.share) {
            paintSlideProgress(painter, slideSize, *page.share);
        }
        qPainter.restore();
    }

    QImage imageOf(qreal scale, const ExportPage& page, const Frame& frame, qreal arrival = 1) const
    {
        QImage image((size() * scale).toSize(), QImage::Format_RGB32);
        if (image.isNull()) {
            throw std::bad_alloc(); // QImage does not, and nothing would be drawn.
        }
        image.fill(m_appearance.theme().card);
        QPainter qPainter(&image);
        qPainter.scale(scale, scale);
        paint(qPainter, page, frame, arrival);
        return image;
    }

private:
    std::optional<Tree> m_alone;
    Appearance m_appearance;
};

QByteArray pngOf(const QImage& picture)
{
    QBuffer buffer;
    if (!picture.save(&buffer, "PNG")) {
        throw std::bad_alloc(); // Nothing else can fail here.
    }
    return buffer.data();
}

void writeSvg(QIODevice& file, const ExportSequence& sequence, const Theme& theme)
{
    const PagePainter painter(sequence, theme, Medium::Document);
    const ExportPage page = pageOf(sequence, 0);
    const std::unique_ptr<QPaintDevice> svg = makeSvgWriter(file, painter.size());
    QPainter qPainter(svg.get());
    painter.paint(qPainter, page, painter.frameOf(page));
}

class PdfPages : public ExportWriter {
public:
    PdfPages(QIODevice& file, const ExportSequence& sequence, const Theme& theme)
        : m_sequence(sequence), m_painter(sequence, theme, Medium::Document), m_writer(&file)
    {
        m_writer.setTitle(Tr::tr("Huffman coding"));
        m_writer.setCreator("huffviz");
        m_writer.setResolution(96);
        m_writer.setPageSize(
            QPageSize(m_painter.size() * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
        m_writer.setPageMargins({});
        m_qPainter = std::make_unique<PdfPainter>(m_writer);
        m_qPainter->setRenderHint(QPainter::LosslessImageRendering);
    }

    qsizetype pieceCount() const override { return m_sequence.pageCount(); }

    void write(qsizetype piece) override
    {
        if (piece > 0) {
            m_writer.newPage();
        }
        const ExportPage page = pageOf(m_sequence, piece);
        m_painter.paint(*m_qPainter, page, m_painter.frameOf(page));
        if (piece + 1 == pieceCount()) {
            m_qPainter->end();
        }
    }

private:
    const ExportSequence& m_sequence;
    PagePainter m_painter;
    QPdfWriter m_writer;
    std::unique_ptr<PdfPainter> m_qPainter;
};

/// Its first pieces draw some pages to take the colours from. Then each piece is a page.
class Animation : public ExportWriter {
public:
    Animation(QIODevice& file, const ExportSequence& sequence, const Theme& theme)
        : m_file(file), m_sequence(sequence), m_painter(sequence, theme, Medium::Screen),
          m_pages(sequence.pageCount())
    {
    }

    qsizetype pieceCount() const override { return sampleCount() + m_pages; }

    void write(qsizetype piece) override
    {
        if (piece < sampleCount()) {
            const ExportPage page = pageOf(m_sequence, m_pages - 1 - piece * sampleGap());
            m_samples.push_back(m_painter.imageOf(scale, page, m_painter.frameOf(page)));
            return;
        }
        if (!m_gif) {
            m_gif = std::make_unique<GifWriter>(m_file, std::exchange(m_samples, {}));
        }
        addPage(piece - sampleCount());
    }

private:
    static constexpr qreal scale = 0.8;
    static constexpr int mostSamples = 24;
    // A GIF counts in hundredths of a second. Its moves take two thirds of the window's time.
    static constexpr int frameDelay = 5;
    static constexpr int millisecondsAFrame = 15 * frameDelay;

    qsizetype sampleGap() const { return 1 + m_pages / mostSamples; }
    qsizetype sampleCount() const { return 1 + (m_pages - 1) / sampleGap(); }

    void addPage(qsizetype index)
    {
        const ExportPage page = pageOf(m_sequence, index);
        const Frame target = m_painter.frameOf(page);
        const int move = page.scene.isQuick ? duration::quickMove : duration::move;
        const int count = index == 0 ? 1 : move / millisecondsAFrame;
        for (int picture = 1; picture < count; ++picture) {
            const qreal share =
                QEasingCurve(QEasingCurve::InOutCubic).valueForProgress(1.0 * picture / count);
            m_gif->add(m_painter.imageOf(scale, page, blend(m_before, target, share), share),
                       frameDelay);
        }
        // A page that is no step of a run has more to read.
        const bool lingers =
            index + 1 == m_pages || page.scene.panel(panelId::algorithm) == nullptr;
        const int rest = lingers              ? 3 * duration::rest
                         : page.scene.isQuick ? duration::quickRest
                                              : duration::rest;
        m_gif->add(m_painter.imageOf(scale, page, target), rest / 10);
        m_before = target;
    }

    QIODevice& m_file;
    const ExportSequence& m_sequence;
    PagePainter m_painter;
    qsizetype m_pages;
    std::vector<QImage> m_samples;
    std::unique_ptr<GifWriter> m_gif;
    Frame m_before;
};

QString sourceOf(const QString& format, const ExportSequence& sequence, const Theme& theme)
{
    if (format == "html") {
        return solutionHtmlOf(sequence);
    }
    if (format == "csv" || format == "md") {
        return (format == "csv" ? csvOf : markdownOf)(sequence.run->result());
    }
    const auto write = format == "tex" ? tikzOf : format == "dot" ? graphvizOf : mermaidOf;
    return write(sequence.outline(),
                 [&](SymbolId symbol) { return theme.symbolColour(symbol).name(); });
}

QString endingOfPath(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

QStringList textFormats()
{
    return {"tex", "dot", "mmd", "csv", "md", "html"};
}

} // namespace

QImage pictureOf(const ExportSequence& sequence, const Theme& theme)
{
    constexpr qreal mostPixels = platform::limitHere(40e6, 10e6);
    const PagePainter painter(sequence, theme, Medium::Screen);
    const ExportPage page = pageOf(sequence, 0);
    const QSizeF size = painter.size();
    return painter.imageOf(std::min(2.0, std::sqrt(mostPixels / (size.width() * size.height()))),
                           page, painter.frameOf(page));
}

QString solutionHtmlOf(const ExportSequence& sequence)
{
    if (!sequence.solution) {
        throw InputError(Tr::tr("A worked solution holds the whole run, and not one step of it."));
    }
    const QImage tree = pictureOf(sequence, Theme::light()); // A report is on white paper.
    return htmlOf(sequence.solution(), pngOf(tree), tree.width() / 3);
}

bool isTextExport(const QString& path)
{
    return textFormats().contains(endingOfPath(path));
}

Export::Export(const QString& path, ExportSequence sequence, const Theme& theme)
    : m_path(path), m_sequence(std::move(sequence)), m_theme(theme)
{
    const QString format = endingOfPath(path);
    const QStringList formats = QStringList{"svg", "png", "pdf", "gif"} + textFormats();
    if (!formats.contains(format)) {
        throw InputError(Tr::tr("The name “%1” does not say a format. End it in one of .%2.")
                             .arg(QFileInfo(path).fileName(), formats.join(", .")));
    }
    if (m_sequence.pageCount() == 0) {
        throw InputError(Tr::tr("The lesson’s slides are empty, so there is nothing to export."));
    }
    if ((m_sequence.pageCount() > 1 && format != "pdf" && format != "gif") ||
        (isTextExport(path) && !m_sequence.run)) {
        throw InputError(Tr::tr("Only PDF and GIF can hold every step."));
    }
}

Export::~Export() = default;

bool Export::writePiece(const ProgressCallback& onProgress)
{
    if (!m_file) {
        m_file = std::make_unique<NewFile>(m_path);
        if (const QString format = endingOfPath(m_path); format == "pdf") {
            m_writer = std::make_unique<PdfPages>(*m_file, m_sequence, m_theme);
        } else if (format == "gif") {
            m_writer = std::make_unique<Animation>(*m_file, m_sequence, m_theme);
        }
    }
    if (m_writer) {
        m_writer->write(m_piecesDone);
    } else {
        writeAtOnce();
    }
    const qsizetype pieceCount = m_writer ? m_writer->pieceCount() : 1;
    report(onProgress, ++m_piecesDone, pieceCount);
    if (m_piecesDone < pieceCount) {
        return false;
    }
    m_writer.reset();
    m_file->finish();
    return true;
}

void Export::writeAtOnce()
{
    const QString format = endingOfPath(m_path);
    if (format == "svg") {
        writeSvg(*m_file, m_sequence, m_theme);
    } else if (format == "png") {
        m_file->write(pngOf(pictureOf(m_sequence, m_theme)));
    } else {
        const QString source = sourceOf(format, m_sequence, m_theme);
        m_file->write(source.toUtf8());
        m_warning = format == "mmd" ? mermaidWarning(source) : QString();
    }
}

QString exportTo(const QString& path, const ExportSequence& sequence, const Theme& theme)
{
    Export file(path, sequence, theme);
    while (!file.writePiece({})) {
    }
    return file.warning();
}

} // namespace huffviz
