#include "ui/scene/verdict_view.h"

#include "ui/theme/themed_painter.h"

#include <QAccessible>
#include <QBoxLayout>

namespace huffviz {
VerdictView::VerdictView(const Appearance& appearance) : m_appearance(appearance)
{
    auto* row = new QHBoxLayout(this);
    row->addStretch();
    appearance.follow(this, [this, row](const Theme& theme) {
        setFixedHeight(theme.px(100));
        row->setContentsMargins(0, 0, theme.px(measure::padding), 0);
        row->setSpacing(theme.px(8));
    });
}

void VerdictView::say(const Narration& words, Tone tone)
{
    m_words = words;
    m_tone = tone;
    setAccessibleName(words.headline);
    setAccessibleDescription(words.detail);
    if (isVisible()) {
        QAccessibleEvent shown(this,
                               QAccessible::ObjectShow); // A notification is spoken as it shows.
        QAccessible::updateAccessibility(&shown);
    }
    update();
}

void VerdictView::addButton(QWidget* button)
{
    layout()->addWidget(button);
}

void VerdictView::paintEvent(QPaintEvent* /*event*/)
{
    if (m_words.headline.isEmpty()) {
        return;
    }
    const ThemedPainter painter(this, m_appearance);
    const Theme& theme = painter.theme();
    QRectF room = painter.area();
    const bool isRight = m_tone == Tone::Right;
    painter.box(room, 7,
                m_tone == Tone::Plain ? mix(theme.card, theme.window, 0.7)
                : isRight             ? theme.rightSoft
                                      : theme.errorSoft);
    room.adjust(measure::padding, 0, -measure::padding, 0);
    if (m_tone != Tone::Plain) {
        constexpr qreal signSize = 30;
        painter.verdict({room.left(), room.center().y() - signSize / 2, signSize, signSize},
                        isRight, isRight ? theme.right : theme.error);
        room.setLeft(room.left() + signSize + measure::padding);
    }
    for (const QWidget* button : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (button->isVisible()) {
            room.setRight(std::min(room.right(), button->x() / theme.scale - measure::gap));
        }
    }
    const bool isLong =
        m_appearance.textCache().wrapped(m_words.detail, type::detail, room.width()).size() > 2;
    const TextStyle style = isLong ? type::caption : type::detail;
    const auto lines = std::min<qsizetype>(
        3, m_words.detail.isEmpty()
               ? 0
               : m_appearance.textCache().wrapped(m_words.detail, style, room.width()).size());
    const qreal detailHeight = static_cast<qreal>(lines) * ThemedPainter::lineSpacing * style.size;
    const QRectF headline(room.left(), room.center().y() - (32 + detailHeight) / 2, room.width(),
                          32);
    painter.text(headline, Qt::AlignLeft, m_words.headline, type::figure, theme.text);
    painter.paragraph({headline.bottomLeft(), QSizeF(room.width(), detailHeight)}, Qt::AlignLeft,
                      m_words.detail, style, mix(theme.quietText, theme.text, 0.4));
}

} // namespace huffviz
