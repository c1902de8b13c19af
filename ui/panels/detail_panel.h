// The card under the stage. It shows what matters in the current phase: the message, the waiting
// trees, the path or the bits, with a field to try the code on something else.
#pragma once

#include "ui/state/app_state.h"
#include "ui/widgets/card.h"

class QStackedWidget;

namespace huffviz {

class Button;
class Label;
class LineField;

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
    QWidget* pageFor(Phase phase) const;

    AppState& m_state;
    QWidget* m_header;
    Label* m_title;
    LineField* m_trial;
    Button* m_switch;
    Button* m_copy;
    QStackedWidget* m_pages;
    QWidget* m_message;
    /// By Structure.
    std::array<QWidget*, 3> m_waiting;
    Label* m_cover;
    QWidget* m_path;
    QWidget* m_working;
    /// Which of its two pages the summary shows, once the user has chosen.
    std::optional<bool> m_wantsWorking;
    qreal m_wantedHeight = measure::stripHeight;
};

} // namespace huffviz
