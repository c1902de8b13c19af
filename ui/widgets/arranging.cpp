#include "ui/widgets/arranging.h"

#include "ui/widgets/card.h"

#include <QBoxLayout>

namespace huffviz {
namespace {

void fixLength(const Part& part, QBoxLayout::Direction direction, const Appearance& appearance)
{
    appearance.follow(part.widget, [part, direction](const Theme& theme) {
        if (direction == QBoxLayout::LeftToRight) {
            part.widget->setFixedWidth(theme.px(part.size));
        } else {
            part.widget->setFixedHeight(theme.px(part.size));
        }
    });
}

void fill(QBoxLayout* layout, const Appearance& appearance, const std::vector<Part>& parts)
{
    for (const Part& part : parts) {
        if (part.widget == nullptr) {
            layout->addStretch(std::max(1, part.stretch));
            continue;
        }
        layout->addWidget(part.widget, part.stretch, part.alignment);
        if (part.size > 0) {
            fixLength(part, layout->direction(), appearance);
        }
    }
}

} // namespace

QWidget* arrange(QWidget* box, Qt::Orientation orientation, const Appearance& appearance,
                 const std::vector<Part>& parts, QMarginsF inset, qreal gap)
{
    auto* layout = new QBoxLayout(
        orientation == Qt::Horizontal ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, box);
    fill(layout, appearance, parts);
    appearance.follow(box, [layout, inset, gap](const Theme& theme) {
        layout->setSpacing(theme.px(gap));
        layout->setContentsMargins((inset * theme.scale).toMargins());
    });
    return box;
}

QWidget* cardOf(const Appearance& appearance, const std::vector<Part>& parts)
{
    auto* card = new Card(appearance);
    fill(card->column(), appearance, parts);
    return card;
}

} // namespace huffviz
