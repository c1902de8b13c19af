// The readings of some bits, one under the other, each symbol as wide as the bits that it takes.
#pragma once

#include "core/study/readings.h"
#include "ui/widgets/canvas.h"

namespace huffviz {

class ReadingsView : public ScrollingCanvas {
    Q_OBJECT

public:
    ReadingsView(AppState& state, const Appearance& appearance);

    void showReadings(const std::string& bits, const CodeTree& tree);
    const Readings& readings() const { return m_readings; }

protected:
    void draw(const ThemedPainter& painter) override;
    void drawEmpty(const ThemedPainter& painter) override { draw(painter); }
    void reflow() override;

private:
    int visibleRows() const;

    std::string m_bits;
    CodeWords m_words;
    Readings m_readings;
};

} // namespace huffviz
