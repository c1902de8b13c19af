#include "ui/widgets/arranging.h"

#include "ui/widgets/card.h"

#include <QBoxLayout>

namespace huffviz {
namespace {

void fill(QBoxLayout* layout, const Appearance& appearance, const std::vector<Part>& parts)
{
    const bool isRow = layout->direction() == QBoxLayout::LeftToRight;
    for (const Part& part : parts) {
        part.widget == nullptr ? layout->addStretch(std::max(1, part.stretch))
                               : layout->addWidget(part.widget, part.stretch);
        if (part.size > 0) {
            appearance.follow(part.widget, [part, isRow](const Theme& theme) {
                isRow ? part.widget->setFixedWidth(theme.px(part.size))
                      : part.widget->setFixedHeight(theme.px(part.size));
            });
        }
    }
}

} // namespace

QWidget* arrange(QWidget* box, Qt::Orientation orientation, const Appearance& appearance,
                 const std::vector<Part>& parts, QMarginsF inset)
{
    auto* layout = new QBoxLayout(
        orientation == Qt::Horizontal ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, box);
    fill(layout, appearance, parts);
    appearance.follow(box, [layout, inset](const Theme& theme) {
        layout->setSpacing(theme.px(measure::gap));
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
