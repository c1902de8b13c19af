#pragma once

#include "core/scene/panels.h"

#include <QRectF>

namespace huffviz {

struct StripMetrics {
    qreal tileWidth;
    qreal tileHeight;
    qreal symbolSize;
    qreal bitSize;
    qreal gap;
};

qreal stripHeightOf(const StripPanel& strip);

/// Chooses the size of a strip's tiles, and breaks it into lines.
class StripLayout {
public:
    static constexpr qreal namesWidth = 56;
    static constexpr qreal noteWidth = 26;

    StripLayout(const StripPanel& strip, const QRectF& body, bool isOnSlide);

    const QRectF& room() const { return m_room; }
    const StripMetrics& metrics() const { return m_metrics; }

    /// Whether the bits stand evenly, and each tile is as wide as its bits.
    bool isEven() const { return m_strip.form >= StripPanel::Form::Sending; }
    /// From one bit to the next, where they stand evenly.
    qreal pitch() const { return m_pitch; }
    qreal widthOf(const StripPanel::Cell& cell) const { return widthOfCell(extentOf(cell)); }

    int lineCount() const;
    int visibleLines() const;
    int visibleLanes() const;
    int shownLanes() const;
    qsizetype startOf(int line) const;
    int lineOf(qsizetype cell) const;

    qreal lineHeight() const;
    qreal bitsHeight() const;
    /// These three are for the line whose top is at `y`.
    qreal tilesTop(qreal y) const;
    qreal bitsTop(qreal y) const;
    qreal laneTop(qreal y, int lane) const;

private:
    /// In characters.
    struct Extent {
        qreal sign;
        qreal bits;
        bool hasNote;
    };

    static Extent extentOf(const StripPanel::Cell& cell);
    qreal widthOfCell(const Extent& extent) const;
    qreal sampleWidth() const;
    bool breakLines(const StripMetrics& metrics, int mostLines);
    void fit(bool isOnSlide);
    void showFromCurrent();

    const StripPanel& m_strip;
    QRectF m_room;
    std::vector<Extent> m_sample;
    StripMetrics m_metrics{};
    qreal m_pitch = 0;
    /// The first cell of each line; or else the cells of every line.
    std::vector<qsizetype> m_starts;
    qsizetype m_perLine = 0;
};

} // namespace huffviz
