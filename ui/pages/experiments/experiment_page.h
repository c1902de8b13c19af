// The page of the experiments: a button for each question, and the one that is chosen.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

class QStackedWidget;

namespace huffviz {

class Button;

class ExperimentPage : public Page {
    Q_OBJECT

public:
    ExperimentPage(AppState& state, const Appearance& appearance);

    Fields fields() const override;
    void restore(const Fields& fields) override;
    QString nextMove() const override;
    void makeMove() override;
    bool takeBackMove() override;

private:
    struct Entry {
        /// Its name in a lesson.
        QString key;
        Page* experiment;
        Button* button;
    };

    void choose(std::size_t index);

    std::vector<Entry> m_entries;
    QStackedWidget* m_pages;
};

} // namespace huffviz
