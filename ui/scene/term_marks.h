// Underlines the terms of the course wherever a widget draws one, and explains one in a tooltip.
#pragma once

#include "ui/scene/live_scene.h"
#include "ui/theme/text_observer.h"

#include <QRect>

class QAction;

namespace huffviz {

class TermMarks : public TextObserver {
    Q_OBJECT

public:
    struct Mark {
        QString word;
        /// In the widget's pixels.
        QRect rect;
    };

    /// It belongs to `widget`.
    TermMarks(QWidget* widget, const LiveScene& live);

    QWidget* widget() const { return static_cast<QWidget*>(parent()); }
    /// As last drawn.
    const std::vector<Mark>& marks() const { return m_marks; }
    void explain(const Mark& mark) const;

    void begin() override { m_marks.clear(); }
    void observe(const ThemedPainter& painter, QPointF start, const QString& text,
                 TextStyle style) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const LiveScene& m_live;
    std::vector<Term> m_terms;
    std::vector<Mark> m_marks;
};

/// Each use explains the next of the terms that can be seen in `owner`, and after the last, none.
QAction* makeExplainAction(QWidget* owner);

} // namespace huffviz
