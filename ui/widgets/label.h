// One line of plain text in the theme. If it is too long, it is cut and the window keeps its width.
#pragma once

#include "ui/theme/appearance.h"

#include <QLabel>

namespace huffviz {

class Label : public QLabel {
    Q_OBJECT

public:
    using Colour = QColor Theme::*;

    Label(const QString& text, const Appearance& appearance, TextStyle style,
          Colour colour = &Theme::quietText);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    bool hasHeightForWidth() const override { return false; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Appearance& m_appearance;
    TextStyle m_style;
    Colour m_colour;
};

} // namespace huffviz
