// Average length, entropy, efficiency and variance, term by term. A term has its symbol's colour.
#pragma once

#include "ui/widgets/canvas.h"

namespace huffviz {

class WorkingView : public ScrollingCanvas {
    Q_OBJECT

public:
    WorkingView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;
    void reflow() override;
    void showEvent(QShowEvent* event) override;

private:
    struct Piece {
        QString text;
        TextStyle style;
        SymbolId symbol;
        int line;
        qreal left;
        qreal width;
    };

    int visibleLines() const;

    std::vector<Piece> m_pieces;
};

} // namespace huffviz
