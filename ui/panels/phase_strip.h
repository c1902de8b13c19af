// What matters beside the tree in each phase: the message, the waiting trees, the path or the bits.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QStackedWidget>

namespace huffviz {

class PhaseStrip : public QStackedWidget {
    Q_OBJECT

public:
    enum class Content { Message, Heap, Queues, Columns, Cover, Path, Canonical, Working };

    PhaseStrip(AppState& state, const Appearance& appearance);

    Content content() const { return static_cast<Content>(currentIndex()); }
    /// Between the bits and the working, in the summary.
    void switchSummary();

signals:
    /// After every step, and every switch.
    void shown();

private:
    Content contentNow() const;
    void showStep();

    const AppState& m_state;
    /// Which of its two pages the summary shows, once the user has chosen.
    std::optional<bool> m_wantsWorking;
};

} // namespace huffviz
