// Plain text in the theme, on as many lines as it takes. A line break starts a new paragraph.
#pragma once

#include "ui/theme/appearance.h"

#include <QLabel>

namespace huffviz {

class Paragraph : public QLabel {
    Q_OBJECT

public:
    using Colour = QColor Theme::*;

    Paragraph(const Appearance& appearance, TextStyle style);

    /// An empty text hides it. With a `background`, it stands in a box of that colour.
    void say(const QString& text, Colour background = nullptr);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {0, heightForWidth(width())}; }
    QSize minimumSizeHint() const override { return {}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    qreal padding() const { return m_background == nullptr ? 0 : measure::inset; }
    qreal heightOf(const QString& paragraph, qreal width) const;

    const Appearance& m_appearance;
    TextStyle m_style;
    Colour m_background = nullptr;
};

} // namespace huffviz
