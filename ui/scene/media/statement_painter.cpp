#include "ui/scene/media/statement_painter.h"

namespace huffviz {
namespace {

constexpr qreal largestStatementTitle = 44;
constexpr qreal largestStatementBody = 25;

/// The statement's lines at some share of their largest size.
struct StatementLines {
    StatementLines(const ThemedPainter& painter, const Statement& statement, qreal width,
                   qreal share)
    {
        const qreal smallest = std::max(painter.theme().smallestText, type::caption.size);
        const auto add = [&](const QString& text, TextStyle style) {
            style.size = std::max(smallest, share * style.size);
            for (const QString& paragraph : text.trimmed().split(u'\n')) {
                const QStringList wrapped =
                    painter.appearance().textCache().wrapped(paragraph, style, width);
                for (const QString& line : wrapped.empty() ? QStringList(QString()) : wrapped) {
                    // An empty line only keeps paragraphs apart.
                    const qreal pitch =
                        style.size * (line.isEmpty() ? 0.6 : ThemedPainter::lineSpacing);
                    lines.push_back({line, style, pitch});
                    height += pitch;
                }
            }
        };
        add(statement.title, {Face::Strong, largestStatementTitle});
        if (!statement.body.trimmed().isEmpty()) {
            add({}, {Face::Regular, largestStatementBody});
            add(statement.body, {Face::Regular, largestStatementBody});
        }
    }

    struct Line {
        QString text;
        TextStyle style;
        qreal pitch;
    };
    std::vector<Line> lines;
    qreal height = 0;
};

} // namespace

void paintStatement(const ThemedPainter& painter, const QRectF& room, const Statement& statement)
{
    if (room.isNull()) {
        return;
    }
    StatementLines fitted(painter, statement, room.width(), 1);
    for (const qreal share : {0.85, 0.7, 0.6, 0.5, 0.35}) {
        if (fitted.height > room.height()) {
            fitted = {painter, statement, room.width(), share};
        }
    }
    qreal y = room.top() + std::max(0.0, room.height() - fitted.height) / 2;
    for (const auto& [text, style, pitch] : fitted.lines) {
        const bool isCut = fitted.height > room.height() && y + 2 * pitch > room.bottom();
        painter.text({room.left(), y, room.width(), pitch}, Qt::AlignHCenter,
                     isCut ? text + u'…' : text, style, painter.theme().text);
        if (isCut) {
            return;
        }
        y += pitch;
    }
}

} // namespace huffviz
