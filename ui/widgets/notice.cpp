#include "ui/widgets/notice.h"

#include "ui/theme/ink.h"

namespace huffviz {
namespace {

constexpr QMarginsF padding(12, 5, 12, 5);
constexpr qsizetype mostLines = 4;

} // namespace

Notice::Notice(Kind kind, const Appearance& appearance, QWidget* parent)
    : QLabel(parent), m_kind(kind), m_appearance(appearance)
{
    setTextFormat(Qt::PlainText);
    hide();
    connect(&appearance, &Appearance::changed, this, &Notice::updateGeometry);
}

void Notice::say(const QString& message)
{
    setText(message);
    setVisible(!message.isEmpty());
}

void Notice::shrinkToFit(int widest)
{
    const int width = std::min(widest, sizeHint().width());
    resize(width, heightForWidth(width));
}

int Notice::heightForWidth(int width) const
{
    const Theme& theme = m_appearance.theme();
    const qreal room = width / theme.scale - padding.left() - padding.right();
    const qsizetype lines =
        std::min(mostLines, m_appearance.lettering().wrapped(text(), type::body, room).size());
    return theme.px(static_cast<qreal>(lines) * Ink::lineSpacing * type::body.size + padding.top() +
                    padding.bottom());
}

QSize Notice::sizeHint() const
{
    const int width = m_appearance.theme().px(m_appearance.lettering().width(text(), type::body) +
                                              padding.left() + padding.right() + 2);
    return {width, heightForWidth(width)};
}

QSize Notice::minimumSizeHint() const
{
    return {0, sizeHint().height()};
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Ink ink(painter, m_appearance);
    const Theme& theme = ink.theme();
    const bool isProblem = m_kind == Kind::Problem;
    painter.scale(theme.scale, theme.scale);
    const QRectF area({0, 0}, QSizeF(size()) / theme.scale);
    ink.box(area, 7, isProblem ? theme.errorSoft : theme.accentSoft);
    if (isProblem) {
        ink.outline(area, 7, mix(theme.errorSoft, theme.error, 0.5), 1);
    }
    ink.paragraph(area - padding, Qt::AlignLeft, text(), type::body,
                  isProblem ? theme.error : theme.text);
}

} // namespace huffviz
