// The tasks of an exercise, with a mark for each question: right the first time, or not.
#pragma once

#include "core/study/practice.h"
#include "ui/widgets/drawing.h"

namespace huffviz {

class ScoreView : public Drawing {
    Q_OBJECT

public:
    ScoreView(const std::unique_ptr<Practice>& practice, const Appearance& appearance);

protected:
    void paint(const ThemedPainter& painter) override;

private:
    void paintMarks(const ThemedPainter& painter, const QRectF& row, Practice::Task task) const;
    void paintSymbols(const ThemedPainter& painter, const QRectF& room) const;

    const std::unique_ptr<Practice>& m_practice;
};

} // namespace huffviz
