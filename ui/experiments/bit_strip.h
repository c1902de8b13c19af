// Bits that can be flipped, between the symbols that were sent and those that are read from them.
#pragma once

#include "core/study/channel.h"
#include "ui/widgets/canvas.h"

#include <QVariantAnimation>

namespace huffviz {

class BitStrip : public ScrollingCanvas {
    Q_OBJECT

public:
    BitStrip(const QString& title, AppState& state, const Appearance& appearance);

    /// The receiver's symbols appear one by one from the bit `changedAt` on.
    void showTransmission(const Alphabet& alphabet, Transmission transmission,
                          std::set<std::size_t> flipped, std::optional<std::size_t> changedAt);
    const Transmission& transmission() const { return m_transmission; }
    /// In pixels.
    QRectF placeOfBit(std::size_t bit) const;

signals:
    void flipWanted(std::size_t bit);

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override { draw(painter); }
    void reflow() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Lane { Sent, Bits, Received };

    std::size_t bitsPerLine() const;
    int visibleLines() const;
    /// The part of `lane` over some bits of one line; null where that line is not in view.
    QRectF placeOf(Lane lane, std::size_t bit, std::size_t count) const;
    /// Calls `visit` with the part of a stretch of bits on each line.
    void forEachPart(Lane lane, std::size_t start, std::size_t length,
                     const std::function<void(const QRectF&)>& visit) const;
    std::optional<std::size_t> bitAt(QPointF pixel) const;
    void drawBits(const ThemedPainter& painter) const;
    void drawReceived(const ThemedPainter& painter) const;

    QString m_title;
    Alphabet m_alphabet;
    Transmission m_transmission;
    std::set<std::size_t> m_flipped;
    std::size_t m_cursor = 0;
    bool m_showsCursor = false;
    qreal m_pitch = 20;
    qreal m_laneHeight = 30;
    /// Its value is the bit up to which the receiver has read.
    QVariantAnimation m_reading;
};

} // namespace huffviz
