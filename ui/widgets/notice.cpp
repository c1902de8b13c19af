#include "ui/widgets/notice.h"

#include "ui/theme/themed_painter.h"
#include "ui/widgets/button.h"

#include <QLayout>

namespace huffviz {
namespace {

constexpr QMarginsF padding(12, 6, 12, 6);
constexpr qsizetype mostNoticeLines = 6;
constexpr qreal noticeRadius = 7;
constexpr qreal noticeLinkGap = 4;
constexpr qreal progressHeight = 3;
constexpr qreal progressInset = 5;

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
    updateGeometry();
    if (!message.isEmpty()) {
        placeLinks();
    }
}

Button* Notice::addLink(const QString& text, const std::function<void()>& act)
{
    Button* link = makeLink(text, m_appearance, this, act);
    link->setParent(this);
    m_links << link;
    return link;
}

void Notice::clearLinks()
{
    for (Button* link : std::exchange(m_links, {})) {
        link->hide();
        link->deleteLater(); // We may be inside its clicked() signal.
    }
}

void Notice::setShare(qreal share)
{
    m_share = share;
    update();
}

int Notice::linksWidth() const
{
    int width = 0;
    for (const Button* link : m_links) {
        width += link->sizeHint().width() + m_appearance.theme().px(noticeLinkGap);
    }
    return width;
}

void Notice::placeLinks()
{
    int x = width() - linksWidth();
    for (Button* link : std::as_const(m_links)) {
        link->setGeometry({{x, (height() - link->sizeHint().height()) / 2}, link->sizeHint()});
        link->show();
        x += link->width() + m_appearance.theme().px(noticeLinkGap);
    }
}

void Notice::resizeEvent(QResizeEvent* /*event*/)
{
    placeLinks();
}

void Notice::shrinkToFit(int widest)
{
    const int width = std::min(widest, sizeHint().width());
    resize(width, heightForWidth(width));
}

int Notice::heightForWidth(int width) const
{
    const Theme& theme = m_appearance.theme();
    const qreal room = (width - linksWidth()) / theme.scale - padding.left() - padding.right();
    const qsizetype lines = std::min(
        mostNoticeLines, m_appearance.textCache().wrapped(text(), type::body, room).size());
    return theme.px(static_cast<qreal>(lines) * ThemedPainter::lineSpacing * type::body.size +
                    padding.top() + padding.bottom());
}

QSize Notice::sizeHint() const
{
    const int width = m_appearance.theme().px(m_appearance.textCache().width(text(), type::body) +
                                              padding.left() + padding.right() + 2) +
                      linksWidth();
    return {width, heightForWidth(width)};
}

QSize Notice::minimumSizeHint() const
{
    return {0, sizeHint().height()};
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    const ThemedPainter painter(this, m_appearance);
    const Theme& theme = painter.theme();
    const bool isProblem = m_kind == Kind::Problem;
    const QRectF area = painter.area();
    painter.box(area, noticeRadius, isProblem ? theme.errorSoft : theme.accentSoft);
    if (m_share > 0) {
        painter.box({area.left() + progressInset, area.bottom() - progressHeight - 1,
                     (area.width() - 2 * progressInset) * m_share, progressHeight},
                    progressHeight / 2, theme.accent);
    }
    const QLayout* parentLayout = parentWidget()->layout();
    const bool isFloating = parentLayout == nullptr || parentLayout->indexOf(this) < 0;
    if (isProblem || isFloating) {
        painter.outline(area, noticeRadius,
                        isProblem ? mix(theme.errorSoft, theme.error, 0.5) : theme.accent, 1);
    }
    painter.paragraph((area - padding).adjusted(0, 0, -linksWidth() / theme.scale, 0),
                      Qt::AlignLeft, text(), type::body, isProblem ? theme.error : theme.text);
}

} // namespace huffviz
