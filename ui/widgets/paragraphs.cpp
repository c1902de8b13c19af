#include "ui/widgets/paragraphs.h"

namespace huffviz {

Paragraphs::Paragraphs(const QString& title, const Appearance& appearance) : Drawing(appearance)
{
    setAccessibleName(title);
}

void Paragraphs::setParagraphs(const QStringList& paragraphs, int lit)
{
    m_paragraphs = paragraphs;
    m_lit = lit;
    setAccessibleDescription(paragraphs.join(u'\n'));
    update();
}

void Paragraphs::paint(const ThemedPainter& painter)
{
    constexpr qreal gap = 12;
    const QRectF body = drawTitle(painter, area(), accessibleName());
    const auto heightIn = [&](TextStyle style) {
        qreal height = 0;
        for (const QString& paragraph : std::as_const(m_paragraphs)) {
            height += painter.paragraphHeight(paragraph, style, body.width()) + gap;
        }
        return height;
    };
    const TextStyle style = heightIn(type::body) <= body.height() ? type::body : type::caption;
    QRectF place = body;
    for (int index = 0; index < m_paragraphs.size(); ++index) {
        place.setHeight(painter.paragraphHeight(m_paragraphs[index], style, body.width()));
        if (index == m_lit) {
            painter.box(place.adjusted(-7, -5, 7, 5), 6, painter.theme().hotSoft);
        }
        painter.paragraph(place, Qt::AlignLeft, m_paragraphs[index], style, painter.theme().text);
        place.translate(0, place.height() + gap);
    }
}

} // namespace huffviz
