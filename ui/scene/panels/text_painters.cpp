// The panels that are mostly text: pseudocode, words and calculations.
#include "core/text/language.h"
#include "ui/scene/panels/panel_painter.h"

namespace huffviz {
namespace {

/// A band behind a line or a paragraph reaches this far past it.
constexpr qreal bandOverhang = 7;

void paintParagraphs(const ThemedPainter& painter, QRectF place, const WordsPanel& words)
{
    constexpr qreal gap = 12;
    const Theme& theme = painter.theme();
    qreal height = -gap;
    for (const QString& paragraph : words.paragraphs) {
        height += painter.paragraphHeight(paragraph, type::body, place.width()) + gap;
    }
    const TextStyle style = height <= place.height() ? type::body : type::caption;
    for (int index = 0; index < words.paragraphs.size(); ++index) {
        place.setHeight(painter.paragraphHeight(words.paragraphs[index], style, place.width()));
        if (index == words.lit) {
            painter.box(place.adjusted(-bandOverhang, -5, bandOverhang, 5), 6, theme.hotSoft);
        }
        painter.paragraph(place, Qt::AlignLeft, words.paragraphs[index], style,
                          words.figures.empty() ? theme.text : theme.quietText);
        place.translate(0, place.height() + gap);
    }
}

/// A term has its symbol's colour. On a slide with too few lines, each calculation leaves out
/// terms.
class WorkingPainter : public PanelPainter {
public:
    WorkingPainter(const Panel& panel, const PanelRoom& room) : PanelPainter(panel, room)
    {
        layOut(false);
        if (room.isOnSlide && m_lines > visibleLines()) {
            layOut(true);
        }
    }

    Rows rows() const override { return {m_lines, visibleLines()}; }

protected:
    void paintBody(Painting& painting) const override
    {
        const ThemedPainter& painter = painting.painter;
        for (const auto& [tile, style, line, left, width] : m_pieces) {
            const int row = line - painting.firstRow;
            if (row < 0 || row >= rows().visible) {
                continue;
            }
            const QRectF rect(left, body().top() + row * lineHeight + 3, width, lineHeight - 5);
            if (tile.symbol != noSymbol) {
                painter.box(rect, 5, painter.theme().symbolColour(tile.symbol));
                painting.markSymbol(rect, 5, tile.symbol);
            }
            painter.text(rect, Qt::AlignHCenter, tile.text, style,
                         painter.theme().textOn(tile.symbol));
        }
    }

private:
    static constexpr qreal lineHeight = 27;
    static constexpr qreal nameWidth = 112;
    static constexpr qreal space = 4;

    struct Piece {
        Tile tile;
        TextStyle style;
        int line;
        qreal left;
        qreal width;
    };

    /// The height has been rounded to whole pixels, which must not cost a line.
    int visibleLines() const
    {
        return std::max(1, static_cast<int>((body().height() + 1) / lineHeight));
    }

    void layOut(bool keepsToALine)
    {
        m_pieces.clear();
        m_lines = 0;
        for (const Calculation& calculation : content<Working>()) {
            const QString result = "= " + calculation.result;
            m_x = body().left();
            add({calculation.name}, type::title);
            m_x = body().left() + nameWidth;
            add({calculation.formula}, type::body);
            for (const Tile& term : calculation.terms) {
                const TextStyle style =
                    term.symbol == noSymbol ? type::body : type::caption.sized(13);
                if (keepsToALine &&
                    m_x + widthOf(term.text + "+ + …  " + result, type::strong) + 3 * space >
                        body().right()) {
                    add({"+ …"}, type::body);
                    break;
                }
                add({&term == &calculation.terms.front() ? "=" : "+"}, type::body);
                add(term, style);
            }
            add({result}, type::strong);
            ++m_lines;
        }
    }

    void add(const Tile& tile, TextStyle style)
    {
        const qreal width = widthOf(tile.text, style) + (tile.symbol == noSymbol ? 0 : 2 * space);
        if (m_x + width > body().right() - space) {
            ++m_lines;
            m_x = body().left() + nameWidth;
        }
        m_pieces.push_back({tile, style, m_lines, m_x, width});
        m_x += width + space;
    }

    std::vector<Piece> m_pieces;
    int m_lines = 0;
    qreal m_x = 0;
};

} // namespace

void paintPseudocode(const ThemedPainter& painter, const QRectF& body, const Pseudocode& lines)
{
    constexpr qreal indent = 17;
    constexpr qreal tallestRow = 26;
    const Theme& theme = painter.theme();
    QRectF row = body.translated(0, -3);
    row.setHeight(std::min(tallestRow, row.height() / static_cast<qreal>(lines.size())));
    const qreal size = row.height() < 16 ? 12 : type::code.size;
    const bool hasCurrent = std::ranges::any_of(lines, &PseudocodeLine::isCurrent);
    const QColor& unlit = hasCurrent ? theme.quietText : theme.text;
    for (const PseudocodeLine& line : lines) {
        if (line.isCurrent) {
            painter.box(row.adjusted(-bandOverhang, 0, bandOverhang, 0), 6, theme.hotSoft);
        }
        const QString runs = line.runs > 0 ? Tr::tr("%1×").arg(formatCount(line.runs)) : QString();
        painter.text(row, Qt::AlignRight, runs, type::caption,
                     line.isCurrent ? theme.hot : theme.quietText);
        painter.text(
            row.adjusted(indent * line.indent, 0, -painter.width(runs, type::caption) - 4, 0),
            Qt::AlignLeft, line.text, (line.isCurrent ? type::currentCode : type::code).sized(size),
            line.isCurrent ? theme.hot : unlit);
        row.translate(0, row.height());
    }
}

void paintWords(const ThemedPainter& painter, QRectF body, const WordsPanel& words, bool hasTitle)
{
    if (!hasTitle) {
        painter.text(body, Qt::AlignHCenter, words.paragraphs.join(u' '), type::detail,
                     painter.theme().quietText);
        return;
    }
    if (!words.figures.empty()) {
        const auto fitting = std::find_if(
            words.figures.begin(), words.figures.end() - 1, [&](const QString& figure) {
                return 0.82 * painter.width(figure, type::figure) <= body.width();
            });
        painter.text({body.topLeft(), QSizeF(body.width(), 42)}, Qt::AlignLeft, *fitting,
                     type::figure, painter.theme().text);
        body.setTop(body.top() + 48);
    }
    paintParagraphs(painter, body, words);
}

std::unique_ptr<PanelPainter> makeWorkingPainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<WorkingPainter>(panel, room);
}

} // namespace huffviz
