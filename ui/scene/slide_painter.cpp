#include "ui/scene/slide_painter.h"

#include "core/study/picks.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "ui/stage/forest_painter.h"
#include "ui/stage/layout.h"

namespace huffviz {
namespace {

constexpr QRectF slideStage(16, 34, slideSize.width() - 32, 404);
constexpr QRectF slideStrip(24, slideStage.bottom() + 4, slideSize.width() - 48, 62);

void paintTitle(const ThemedPainter& painter, const QString& title)
{
    painter.text({24, 6, slideSize.width() - 48, 30}, Qt::AlignLeft, title, type::strong.sized(16),
                 painter.theme().quietText);
}

/// The page of the message that the step is on, with the code words that are known by then.
void paintMessage(const ThemedPainter& painter, const Timeline& timeline, const Snapshot& snapshot)
{
    const Run& run = *timeline.runAt(snapshot.step);
    const Theme& theme = painter.theme();
    const Progress& progress = snapshot.progress;
    const bool isDecoding = snapshot.phase == Phase::Decode;
    const CompactMessage& message = snapshot.phase == Phase::Count ? run.alphabet().message
                                    : isDecoding                   ? timeline.decoded()
                                                                   : timeline.message();
    const int longest =
        snapshot.phase == Phase::Count ? 0 : run.forest()[run.forest().root()].height;
    const auto perPage =
        static_cast<qsizetype>(slideStrip.width() / std::clamp(8.4 * longest + 8, 44.0, 200.0));
    const qsizetype current = progress.symbols - (progress.bitsIntoWord > 0 ? 0 : 1);
    const qsizetype first =
        snapshot.phase == Phase::Summary ? 0 : std::max<qsizetype>(0, current) / perPage * perPage;
    const qsizetype count = std::min<qsizetype>(perPage, std::ssize(message) - first);
    const qreal pitch =
        std::min(std::max(60.0, 8.4 * longest + 8),
                 slideStrip.width() / static_cast<qreal>(std::max<qsizetype>(1, count)));
    QRectF tile(slideStrip.center().x() - pitch * static_cast<qreal>(count) / 2, slideStrip.top(),
                pitch - 4, 36);
    for (qsizetype at = first; at < first + count; ++at, tile.translate(pitch, 0)) {
        const QString& text = run.alphabet().symbols[message[at]].text;
        const bool isDone = at < progress.symbols;
        QColor wordColour = theme.quietText;
        if (isDone) {
            painter.tile(tile, message[at], text, 19);
            wordColour = theme.text;
        } else {
            painter.outline(tile, ThemedPainter::tileRadius(tile), theme.track, 1.3);
            painter.symbol(tile, isDecoding ? QString() : text, 19, theme.quietText);
        }
        if (at == current && !progress.isDone) {
            painter.ring(tile, ThemedPainter::tileRadius(tile), theme.hot, 2.5);
            wordColour = theme.hot;
        }
        if (longest > 0 && (isDone || isDecoding)) {
            painter.text(tile.translated(0, 32).adjusted(-2, 0, 2, 0), Qt::AlignHCenter,
                         run.codeWord(message[at]), type::code, wordColour);
        }
    }
    if (first + count < std::ssize(message)) {
        painter.text({tile.left(), tile.top(), 20, tile.height()}, Qt::AlignLeft, "…", type::code,
                     theme.quietText);
    }
}

void paintSizes(const ThemedPainter& painter, const Sizes& sizes)
{
    constexpr qreal barRoom = 420;
    const Theme& theme = painter.theme();
    const Weight longest =
        std::max({sizes.plain.total(), sizes.fixed.total(), sizes.inUse().total()});
    QRectF row(slideStrip.center().x() - barRoom / 2 - 40, slideStrip.top(), barRoom,
               slideStrip.height() / 3);
    for (const auto& [name, size] : {std::pair{Tr::tr("Plain"), &sizes.plain},
                                     {Tr::tr("Fixed"), &sizes.fixed},
                                     {Tr::tr("Huffman"), &sizes.inUse()}}) {
        const QColor colour = size == &sizes.inUse() ? theme.accent : theme.line;
        const QRectF message(row.left(), row.center().y() - 6,
                             barRoom * ratio(size->message, longest), 12);
        painter.text(row.translated(-barRoom - 12, 0), Qt::AlignRight, name, type::body,
                     theme.text);
        painter.box(message, 3, colour);
        if (const qreal table = barRoom * ratio(size->table, longest); table >= 3) {
            painter.outline({message.topRight(), QSizeF(table, message.height())}, 3, colour, 1.2);
        }
        painter.text(row.translated(barRoom + 12, 0), Qt::AlignLeft,
                     size->table == 0
                         ? formatWeight(size->message, {})
                         : Tr::tr("%1 + %2 for the table = %3")
                               .arg(formatWeight(size->message, {}), formatWeight(size->table, {}),
                                    formatWeight(size->total(), {})),
                     type::body, theme.text);
        row.translate(0, row.height());
    }
}

void paintHeapArray(const ThemedPainter& painter, const Run& run, const Snapshot& snapshot)
{
    constexpr qreal pitch = 56;
    const std::vector<NodeId>& heap = snapshot.build.heap;
    const int places =
        std::min(run.forest().leafCount(), static_cast<int>(slideStrip.width() / pitch) - 2);
    QRectF cell(slideStrip.center().x() - pitch * places / 2, slideStrip.top() + 8, pitch - 5, 36);
    painter.text({cell.left() - 2 * pitch, cell.top(), 2 * pitch - 10, cell.height()},
                 Qt::AlignRight, phaseName(Phase::Heap), type::title, painter.theme().quietText);
    for (int slot = 0; slot < places; ++slot, cell.translate(pitch, 0)) {
        const SymbolId symbol =
            slot < std::ssize(heap) ? run.forest()[heap[slot]].symbol : noSymbol;
        if (symbol == noSymbol) {
            painter.outline(cell, 7,
                            slot < std::ssize(heap) ? painter.theme().line : painter.theme().track,
                            1.3);
        } else {
            painter.box(cell, 7, painter.theme().symbolColour(symbol));
        }
        if (slot < std::ssize(heap)) {
            painter.text(cell.adjusted(3, 0, -3, 0), Qt::AlignHCenter, run.weightOf(heap[slot]),
                         type::strong,
                         symbol == noSymbol ? painter.theme().text : painter.theme().onSymbol);
        }
    }
    if (std::ssize(heap) > places) {
        painter.text({cell.left() + 4, cell.top(), slideStage.right() - cell.left(), cell.height()},
                     Qt::AlignLeft, Tr::tr("%1 more").arg(formatCount(std::ssize(heap) - places)),
                     type::title, painter.theme().quietText);
    }
}

} // namespace

Frame slideFrameOf(const Timeline& timeline, const Snapshot& snapshot)
{
    return frameOf(timeline, snapshot, slideStage.size());
}

void paintSlide(const ThemedPainter& painter, const Timeline& timeline, const Snapshot& snapshot,
                const Frame& frame, const QString& title)
{
    const Theme& theme = painter.theme();
    const Run& run = *timeline.runAt(snapshot.step);
    QPainter& qPainter = painter.qPainter();
    qPainter.fillRect(QRectF({0, 0}, slideSize), theme.card);
    const bool isAsking = snapshot.hidesOrder && timeline.isBeforeMerge(snapshot.step);
    const QString phase = phaseName(isAsking ? Phase::Merge : snapshot.phase, run.rules());
    paintTitle(painter, title.isEmpty() ? phase
                        : title.contains(phase, Qt::CaseInsensitive)
                            ? title
                            : isolated(title) + "  ·  " + phase);

    qPainter.save();
    qPainter.translate(slideStage.topLeft());
    const StagePicture picture{run, snapshot, frame, noSymbol, QRectF({0, 0}, slideStage.size()),
                               1};
    paintBackdrop(painter, picture);
    paintForest(painter, picture);
    qPainter.restore();

    if (const auto& sizes = run.statistics().sizes; sizes && snapshot.phase == Phase::Summary) {
        paintSizes(painter, *sizes);
    } else if (snapshot.phase == Phase::Count || snapshot.phase >= Phase::Encode) {
        paintMessage(painter, timeline, snapshot);
    } else if (snapshot.phase <= Phase::Merge && !snapshot.hidesOrder &&
               run.rules().structure == Structure::Heap) {
        paintHeapArray(painter, run, snapshot);
    }
    const Narration narration = isAsking ? mergeQuestion(run) : narrate(timeline, snapshot);
    const QRectF line(24, slideStrip.bottom() + 2, slideSize.width() - 48, 38);
    painter.text(line, Qt::AlignHCenter, narration.headline, type::headline.sized(25), theme.text);
    painter.text(line.translated(0, 32), Qt::AlignHCenter, narration.detail, type::detail.sized(16),
                 theme.quietText);
}

void paintPictureSlide(const ThemedPainter& painter, const QImage& picture, const QString& title)
{
    painter.qPainter().fillRect(QRectF({0, 0}, slideSize), painter.theme().window);
    paintTitle(painter, title);
    painter.qPainter().drawImage(slidePicture, picture);
}

void paintProgress(const ThemedPainter& painter, qreal share)
{
    painter.qPainter().fillRect(QRectF(0, slideSize.height() - 5, slideSize.width() * share, 5),
                                painter.theme().accent);
}

QSizeF treeSizeOf(const Run& run)
{
    const Forest& forest = run.forest();
    const int levels = forest[forest.root()].height;
    const qreal column =
        std::max({96.0, 10.5 * levels + 14,
                  13.0 * static_cast<qreal>(run.weightOf(forest.root()).size()) + 30});
    return QSizeF(forest.leafCount() * column + 32, levels * 104 + 140).boundedTo({16'000, 8'000});
}

void paintTree(const ThemedPainter& painter, const Run& run)
{
    const QRectF all({0, 0}, treeSizeOf(run));
    const Snapshot snapshot = snapshotAfter(run, run.forest().size());
    painter.qPainter().fillRect(all, painter.theme().card);
    paintForest(painter,
                {run, snapshot, looseFrameOf(run, snapshot, all.size()), noSymbol, all, 1});
}

} // namespace huffviz
