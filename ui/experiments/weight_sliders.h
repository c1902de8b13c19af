// A row for each symbol: a slider for its weight, and its word in each of some codes.
#pragma once

#include "core/study/other_codes.h"
#include "ui/widgets/drawing.h"

namespace huffviz {

class WeightSliders : public Drawing {
    Q_OBJECT

public:
    explicit WeightSliders(const Appearance& appearance);

    /// The sliders keep their range unless `rescales`.
    void showCodes(const Alphabet& alphabet, std::vector<Method> methods, bool rescales);
    /// In pixels.
    QRectF placeOfTrack(SymbolId symbol) const;

signals:
    void slid(SymbolId symbol, const Weight& weight);

protected:
    void paint(const ThemedPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF rowOf(int row) const;
    QRectF trackOf(SymbolId symbol) const;
    QRectF wordPlace(const QRectF& row, std::size_t method) const;
    void slideTo(const Weight& weight);

    Alphabet m_alphabet;
    std::vector<Method> m_methods;
    Weight m_top = 1;
    SymbolId m_current = 0;
    bool m_isSliding = false;
};

} // namespace huffviz
