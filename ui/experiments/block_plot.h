// Bits per symbol for blocks of 1, 2, 3… symbols, closing in on the entropy.
#pragma once

#include "ui/widgets/drawing.h"

namespace huffviz {

class BlockPlot : public Drawing {
    Q_OBJECT

public:
    explicit BlockPlot(const Appearance& appearance);

    /// `lengths` may be fewer than `blocks` while the rest are being worked out.
    void showLengths(std::vector<double> lengths, int blocks, double entropy);
    const std::vector<double>& lengths() const { return m_lengths; }

protected:
    void paint(const ThemedPainter& painter) override;

private:
    std::vector<double> m_lengths;
    int m_blocks = 1;
    double m_entropy = 0;
};

} // namespace huffviz
