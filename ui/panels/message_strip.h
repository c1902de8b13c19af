// The message as a run of tiles: as it is counted, with its bits as it is encoded, and under its
// bits as it is decoded. Only the lines in view are drawn.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class MessageStrip : public ScrollingCanvas {
    Q_OBJECT

public:
    MessageStrip(AppState& state, const Appearance& appearance);

    /// A message of one line stands in the middle.
    void centre() { m_isCentred = true; }

protected:
    void draw(const ThemedPainter& painter) override;
    void reflow() override;

private:
    enum class Task { Counting, Encoding, Decoding };

    struct Metrics {
        qreal tileWidth;
        qreal tileHeight;
        qreal symbolSize;
        qreal bitSize;
        qreal gap;
    };

    void showStep();
    Task currentTask() const;
    const CompactMessage& message() const;
    /// One more than the symbols, where bits are left over.
    qsizetype cellCount() const;
    const std::string& bitsOf(qsizetype cell) const;
    qreal bitPitch() const;
    qreal widthOf(qsizetype cell) const;
    qreal widthFor(qreal signWidth, std::size_t bitCount) const;
    qreal lineHeight() const;
    int visibleLines() const;
    /// Gives up, and returns false, past `mostLines`.
    bool breakLines(qsizetype mostLines);
    qsizetype currentCell() const;
    void scrollToStep();

    void drawTile(const ThemedPainter& painter, const QRectF& rect, qsizetype cell);
    void drawEncoded(const ThemedPainter& painter, const QRectF& rect, qsizetype cell);
    QColor colourOfRead(const Theme& theme, qsizetype cell) const;
    void drawDecoded(const ThemedPainter& painter, const QRectF& rect, qsizetype cell);
    /// From 0 for a symbol still to come to 1 for one that is done.
    qreal doneShare(qsizetype cell) const;
    bool isCurrent(qsizetype cell) const;

    Task m_task = Task::Counting;
    bool m_isStale = true;
    bool m_isCentred = false;
    Metrics m_metrics{};
    /// By symbol: how much wider than a letter its sign is.
    std::vector<qreal> m_signWidths;
    /// The first cell of each line, and the end.
    std::vector<qsizetype> m_lineStarts;
};

} // namespace huffviz
