// The card under the stage. It shows what matters in the current phase: the message, the waiting
// trees, the path or the bits, with a field to try the code on something else.
#pragma once

#include "ui/state/app_state.h"
#include "ui/widgets/card.h"

namespace huffviz {

class Button;
class Label;
class LineField;
class PhaseStrip;

class DetailPanel : public Card {
    Q_OBJECT

public:
    DetailPanel(AppState& state, const Appearance& appearance, QAction* copyBits);

    /// In points.
    qreal wantedHeight() const { return m_wantedHeight; }

signals:
    void wantedHeightChanged();
    /// The keys should step through the result now.
    void finishedTyping();

private:
    void buildHeader(const Appearance& appearance, QAction* copyBits);
    void showStep();
    void showTrial();
    QString copyText() const;
    bool isDecoding() const;

    AppState& m_state;
    QWidget* m_header;
    Label* m_title;
    LineField* m_trial;
    Button* m_switch;
    Button* m_copy;
    PhaseStrip* m_strip;
    qreal m_wantedHeight = measure::stripHeight;
};

} // namespace huffviz
