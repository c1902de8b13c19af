// A verdict on a tinted band: right, wrong or neither, in a line and the reason below it.
#pragma once

#include "core/scene/marks.h"
#include "ui/theme/appearance.h"

#include <QWidget>

namespace huffviz {

class VerdictView : public QWidget {
    Q_OBJECT

public:
    explicit VerdictView(const Appearance& appearance);

    void say(const Narration& words, Tone tone = Tone::Plain);
    Tone tone() const { return m_tone; }
    /// At the right end of the band. The text makes room for it while it is visible.
    void addButton(QWidget* button);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    Narration m_words;
    Tone m_tone = Tone::Plain;
};

} // namespace huffviz
