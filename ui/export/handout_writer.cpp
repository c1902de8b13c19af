#include "ui/export/handout_writer.h"

#include "core/text/language.h"
#include "ui/scene/media/slide_painter.h"
#include "ui/widgets/table_look.h"

#include <QFileInfo>

namespace huffviz {
namespace {

constexpr int itemsAcross = 2;
constexpr int itemsDown = 3;
constexpr int itemsOnPage = itemsAcross * itemsDown;
constexpr qreal itemGap = 12;
constexpr qreal footerHeight = 24;
/// An item is drawn so much smaller than the page, whose smallest type is then 7 points on paper.
constexpr qreal itemZoom = 0.77;
constexpr qreal smallestOnHandout = 12.5;

/// Returns the room above the caption.
QRectF paintCaption(const ThemedPainter& painter, const QRectF& room, const Narration& narration)
{
    constexpr qreal tallest = 100;
    const auto heightOf = [&](const QString& text, TextStyle style) {
        return text.isEmpty() ? 0 : painter.paragraphHeight(text, style, room.width());
    };
    const qreal headline = heightOf(narration.headline, type::strong);
    const qreal height = std::min(tallest, headline + heightOf(narration.detail, type::caption));
    const QRectF caption = room.adjusted(0, room.height() - height, 0, 0);
    painter.paragraph(caption, Qt::AlignLeft, narration.headline, type::strong,
                      painter.theme().text);
    painter.paragraph(caption.adjusted(0, headline, 0, 0), Qt::AlignLeft, narration.detail,
                      type::caption, painter.theme().text);
    return room.adjusted(0, 0, 0, -height - 4);
}

void paintStep(const ThemedPainter& painter, const QRectF& room, const Scene& scene)
{
    const QRectF picture = paintCaption(painter, room, layOutSlide(scene, {}).narration);
    const SlideLayout layout =
        layOutPicture(scene, picture.adjusted(-measure::inset, 0, measure::inset, 0));
    paintPicture(painter, layout, slideFrameOf(scene, layout, painter.theme()));
}

/// A row of the code table, or its heading.
void paintCodeRow(const ThemedPainter& painter, const QRectF& row, const QString& weight,
                  const QString& word, bool isHeading)
{
    const qreal unit = row.width() / 10;
    const qreal size = row.height() > 30 ? 18 : 14;
    painter.text({row.left() + 2.6 * unit, row.top(), 2.2 * unit, row.height()}, Qt::AlignRight,
                 weight, isHeading ? type::title : type::body.sized(size), painter.theme().text);
    painter.text(row.adjusted(5.6 * unit, 0, 0, 0), Qt::AlignLeft, word,
                 isHeading ? type::title : type::code.sized(size), painter.theme().text);
}

/// Of many symbols, the heaviest. They stand in two columns where one is too short.
void paintCodeTable(const ThemedPainter& painter, const QRectF& whole, const Run& run)
{
    constexpr int mostRows = 16;
    constexpr qreal tallestRow = 38;
    const Alphabet& alphabet = run.alphabet();
    const int shown = std::min(alphabet.size(), 2 * mostRows);
    const int rows = shown <= mostRows ? shown : (shown + 1) / 2;
    std::vector<SymbolId> order(alphabet.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](SymbolId id) -> const Weight& {
        return alphabet.symbols[id].weight;
    });

    const QString note =
        run.isGiven() ? Tr::tr("The code is given, so it has no weights.")
        : shown < alphabet.size()
            ? Tr::tr("The %1 heaviest of %2.")
                  .arg(formatCount(shown), symbolsPhrase(alphabet.size()))
            : Tr::tr("Weights times lengths add up to %1.").arg(run.costPhrase(run.cost()));
    const QRectF room = paintCaption(painter, whole, {note});
    const QSizeF size(room.width() * (shown > rows ? 0.5 : 0.7),
                      std::min(tallestRow, room.height() / (rows + 1)));
    for (int index = 0; index < shown; ++index) {
        const int column = index / rows;
        const QRectF heading(room.topLeft() + QPointF(column * size.width(), 0), size);
        if (index % rows == 0) {
            painter.text(heading, Qt::AlignLeft, Tr::tr("Symbol"), type::title,
                         painter.theme().text);
            paintCodeRow(painter, heading, run.isGiven() ? QString() : Tr::tr("Weight"),
                         Tr::tr("Code word"), true);
        }
        const QRectF row = heading.translated(0, (index % rows + 1) * size.height());
        const Symbol& symbol = alphabet.symbols[order[index]];
        paintSymbolCell(painter, row.adjusted(0, 1.5, -0.65 * row.width(), -1.5), order[index],
                        symbol.text);
        paintCodeRow(painter, row, run.weightOf(run.forest().leafOf(order[index])),
                     run.codeWord(order[index]), false);
    }
}

QString titleOfItem(const HandoutItem& item)
{
    const QString title =
        item.code ? Tr::tr("The code table") : layOutSlide(item.scene, item.heading).title;
    return Tr::tr("%1   %2").arg(formatCount(item.slideNumber), title);
}

void paintItem(const ThemedPainter& painter, const QRectF& place, const HandoutItem& item)
{
    painter.qPainter().save();
    painter.qPainter().translate(place.topLeft());
    painter.qPainter().scale(itemZoom, itemZoom);
    const QRectF frame({0, 0}, place.size() / itemZoom);
    painter.outline(frame, measure::cardRadius, painter.theme().line, 1);
    const QRectF room =
        frame.adjusted(measure::padding, measure::headerHeight, -measure::padding, -measure::inset);
    painter.text({room.left(), 0, room.width(), measure::headerHeight}, Qt::AlignLeft,
                 titleOfItem(item), type::strong, painter.theme().quietText);
    if (item.code) {
        paintCodeTable(painter, room, *item.code);
    } else {
        paintStep(painter, room, item.scene);
    }
    painter.qPainter().restore();
}

void paintFooter(const PaperPages& pages, const QString& title, qsizetype page, qsizetype count)
{
    const ThemedPainter& painter = pages.painter();
    const QRectF line(0, pages.height() - footerHeight, paperWidth, footerHeight);
    painter.text(line.adjusted(0, 0, -paperWidth / 4, 0), Qt::AlignLeft, title, type::caption,
                 painter.theme().quietText);
    painter.text(line, Qt::AlignRight,
                 Tr::tr("Page %1 of %2").arg(formatCount(page + 1), formatCount(count)),
                 type::caption, painter.theme().quietText);
}

} // namespace

HandoutWriter::HandoutWriter(const QString& path, QString name, Lesson lesson, Paper paper)
    : m_path(path), m_title(std::move(name)), m_lesson(std::move(lesson)), m_paper(paper)
{
    if (!path.endsWith(".pdf", Qt::CaseInsensitive)) {
        throw InputError(Tr::tr("“%1” does not end in .pdf, and a handout is a PDF.")
                             .arg(QFileInfo(path).fileName()));
    }
    if (!m_lesson.empty() && m_lesson.front().mode == Mode::Words && m_lesson.front().hasTitle()) {
        m_title = m_lesson.front().title;
    }
}

bool HandoutWriter::writePiece(const ProgressCallback& onProgress)
{
    if (m_slidesRead < std::ssize(m_lesson)) {
        report(onProgress, m_slidesRead, std::ssize(m_lesson));
        addToHandout(m_items, m_lesson, m_slidesRead++);
        return false;
    }
    if (m_items.empty()) {
        throw InputError(Tr::tr("The lesson’s slides are empty, so there is nothing to export."));
    }
    if (!m_file) {
        m_file = std::make_unique<NewFile>(m_path);
        m_pages = std::make_unique<PaperPages>(*m_file, m_title, m_paper, smallestOnHandout);
    }
    report(onProgress, m_itemsPainted, std::ssize(m_items));
    paintNextItem();
    if (m_itemsPainted < std::ssize(m_items)) {
        return false;
    }
    m_pages->finish();
    m_pages.reset();
    m_file->finish();
    return true;
}

qsizetype HandoutWriter::pageCount() const
{
    return (std::ssize(m_items) + itemsOnPage - 1) / itemsOnPage;
}

void HandoutWriter::paintNextItem()
{
    const int index = m_itemsPainted++;
    if (index % itemsOnPage == 0) {
        if (index > 0) {
            m_pages->startNext();
        }
        paintFooter(*m_pages, m_title, index / itemsOnPage, pageCount());
    }
    const QSizeF pitch((paperWidth + itemGap) / itemsAcross,
                       (m_pages->height() - footerHeight + itemGap / 2) / itemsDown);
    const int row = index % itemsOnPage / itemsAcross;
    paintItem(m_pages->painter(),
              {QPointF(index % itemsAcross * pitch.width(), row * pitch.height()),
               pitch - QSizeF(itemGap, itemGap)},
              m_items[index]);
}

qsizetype writeHandout(const QString& path, const QString& name, const Lesson& lesson, Paper paper)
{
    HandoutWriter writer(path, name, lesson, paper);
    while (!writer.writePiece({})) {
    }
    return writer.pageCount();
}

} // namespace huffviz
