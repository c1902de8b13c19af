// A slide of words: a title or a question to the class. It has no tab, and only a lesson shows it.
#pragma once

#include "core/activities/activity.h"

namespace huffviz {

class WordsActivity : public Activity {
    Q_OBJECT

public:
    bool hasPrevious() const override { return false; }
    void next() override {}
    void previous() override {}

    void save(Slide& slide) const override { slide = m_slide; }
    void follow(const Slide* slide) override;

protected:
    Scene makeScene() const override;
    void load(const Slide& slide) override;

private:
    Slide m_slide{.mode = Mode::Words};
};

} // namespace huffviz
