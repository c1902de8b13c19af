// Draws the bits of a file: a line or more for each field, and a chip for each piece.
#include "ui/scene/panels/panel_painter.h"

namespace huffviz {
namespace {

namespace chip {
constexpr qreal lineHeight = 45;
constexpr qreal captionHeight = 17;
constexpr qreal height = 26;
constexpr qreal padding = 5;
constexpr qreal gap = 3;
constexpr qreal fieldGap = 14;
constexpr qreal namesWidth = 104;
/// Of a longer piece, only the first bits are shown.
constexpr qsizetype mostBits = 64;
} // namespace chip

class FieldsPainter : public PanelPainter {
public:
    FieldsPainter(const Panel& panel, const PanelRoom& room)
        : PanelPainter(panel, room), m_digitWidth(widthOf("0", type::code))
    {
        for (const FieldsPanel::Field& field : content<FieldsPanel>().fields) {
            layOut(field);
        }
    }

    Rows rows() const override
    {
        return {m_line + 1, std::max(1, static_cast<int>((body().height() + 2) / chip::lineHeight)),
                m_currentLine.value_or(m_wrongLine.value_or(0))};
    }

protected:
    void paintBody(Painting& painting) const override
    {
        const ThemedPainter& painter = painting.painter;
        const Theme& theme = painter.theme();
        // The last page is as full as the others, also where nothing scrolls.
        const int first =
            std::clamp(painting.firstRow, 0, std::max(0, rows().count - rows().visible));
        int namedLine = -1;
        for (const Placed& placed : m_placed) {
            if (placed.line < first || placed.line >= first + rows().visible) {
                continue;
            }
            const QRectF rect(placed.left,
                              body().top() - 4 + (placed.line - first) * chip::lineHeight +
                                  chip::captionHeight,
                              placed.width, chip::height);
            const FieldsPanel::Field& field = *placed.field;
            const QColor& colour = field.isWrong ? theme.error : theme.quietText;
            const bool startsLine = std::exchange(namedLine, placed.line) != placed.line;
            if (startsLine && (placed.isFirst || placed.line == first)) {
                painter.text(
                    {body().left(), rect.top(), chip::namesWidth - chip::padding, rect.height()},
                    Qt::AlignLeft, field.name, type::title, colour);
            } else if (placed.isFirst) {
                painter.text({rect.left(), rect.top() - chip::captionHeight,
                              body().right() - rect.left(), chip::captionHeight},
                             Qt::AlignLeft, field.name, type::caption, colour);
            }
            if (placed.piece == nullptr) {
                painter.text(rect, Qt::AlignLeft, field.note, type::body, colour);
            } else {
                paintPiece(painting, *placed.piece, rect, startsLine || !placed.isFirst);
            }
        }
    }

private:
    struct Placed {
        const FieldsPanel::Field* field;
        /// Null for the field's note.
        const FieldsPanel::Piece* piece;
        bool isFirst;
        int line;
        qreal left;
        qreal width;
    };

    qreal widthOfPiece(const FieldsPanel::Piece& piece) const
    {
        const auto digits =
            static_cast<qreal>(std::clamp<qsizetype>(piece.bits.size(), 1, chip::mostBits));
        return std::max(digits * m_digitWidth + 2 * chip::padding,
                        piece.tile.text.size() > 1 ? widthOf(piece.tile.text, type::title) + 2 : 0);
    }

    void layOut(const FieldsPanel::Field& field)
    {
        const qreal noteWidth = field.note.isEmpty() ? 0 : widthOf(field.note, type::body) + 2;
        qreal whole = noteWidth + chip::fieldGap;
        for (const FieldsPanel::Piece& piece : field.pieces) {
            whole += widthOfPiece(piece) + chip::gap;
        }
        whole = std::max(whole, widthOf(field.name, type::caption) + chip::fieldGap);
        if (m_line < 0 || !field.sharesLine || m_x + whole > body().right()) {
            breakLine();
        } else {
            m_x += chip::fieldGap;
        }
        const qreal nameEnd = m_x + widthOf(field.name, type::caption);
        for (const FieldsPanel::Piece& piece : field.pieces) {
            place(field, &piece, widthOfPiece(piece));
            m_currentLine = piece.isCurrent ? m_currentLine.value_or(m_line) : m_currentLine;
            m_wrongLine = piece.isWrong ? m_wrongLine.value_or(m_line) : m_wrongLine;
        }
        if (noteWidth > 0) {
            m_x += field.pieces.empty() ? 0 : chip::padding;
            place(field, nullptr, std::min(noteWidth, body().width() - chip::namesWidth));
        }
        m_wrongLine = field.isWrong ? m_wrongLine.value_or(m_line) : m_wrongLine;
        m_x = field.sharesLine ? std::max(m_x, nameEnd) : m_x;
    }

    void breakLine()
    {
        ++m_line;
        m_x = body().left() + chip::namesWidth;
    }

    void place(const FieldsPanel::Field& field, const FieldsPanel::Piece* piece, qreal width)
    {
        const bool isFirst = m_placed.empty() || m_placed.back().field != &field;
        if (m_x + width > body().right() - chip::padding && !isFirst) {
            breakLine();
        }
        m_placed.push_back({&field, piece, isFirst, m_line, m_x, width});
        m_x += width + chip::gap;
    }

    void paintPiece(Painting& painting, const FieldsPanel::Piece& piece, const QRectF& rect,
                    bool showsSign) const
    {
        constexpr qreal radius = 6;
        const ThemedPainter& painter = painting.painter;
        const Theme& theme = painter.theme();
        if (piece.bits.isEmpty()) {
            painter.text(rect, Qt::AlignHCenter, "…", type::strong, theme.quietText);
            return;
        }
        const SymbolId symbol = piece.isWaiting ? noSymbol : piece.tile.symbol;
        const bool isTinted = piece.isWrong && !piece.isWaiting;
        if (!piece.isWaiting) {
            painter.box(rect, radius, isTinted ? theme.errorSoft : theme.symbolColour(symbol));
        }
        if (showsSign && !piece.isWaiting && !piece.tile.text.isEmpty()) {
            painter.symbol(
                {rect.left(), rect.top() - chip::captionHeight, rect.width(), chip::captionHeight},
                piece.tile.text, type::title.size, isTinted ? theme.error : theme.text);
        }
        paintBits(painter, piece, rect,
                  isTinted          ? theme.error
                  : piece.isWaiting ? theme.quietText
                                    : theme.textOn(symbol));
        if (piece.isCurrent) {
            painter.outline(rect, radius, theme.hot, 2.5);
        } else if (piece.wrongBit >= 0) {
            painter.outline(rect, radius, theme.error, 2);
        }
        painting.markSymbol(rect, radius, symbol);
    }

    /// The first wrong bit is inverted, so that it stands out in its piece.
    void paintBits(const ThemedPainter& painter, const FieldsPanel::Piece& piece,
                   const QRectF& rect, const QColor& colour) const
    {
        const QString bits = piece.bits.size() > chip::mostBits
                                 ? piece.bits.left(chip::mostBits - 1) + u'…'
                                 : piece.bits;
        const qreal left = rect.center().x() - m_digitWidth * static_cast<qreal>(bits.size()) / 2;
        QRectF cell(left, rect.top(), m_digitWidth, rect.height());
        for (qsizetype bit = 0; bit < bits.size(); ++bit, cell.translate(m_digitWidth, 0)) {
            const bool isWrong = bit == piece.wrongBit;
            if (isWrong) {
                painter.box(cell.adjusted(-0.5, 2, 0.5, -2), 2, painter.theme().error);
            }
            painter.text(cell.adjusted(-2, 0, 2, 0), Qt::AlignHCenter, bits.sliced(bit, 1),
                         isWrong ? type::currentCode : type::code,
                         isWrong ? painter.theme().card : colour);
        }
    }

    qreal m_digitWidth;
    std::vector<Placed> m_placed;
    int m_line = -1;
    qreal m_x = 0;
    std::optional<int> m_currentLine;
    std::optional<int> m_wrongLine;
};

} // namespace

std::unique_ptr<PanelPainter> makeFieldsPainter(const Panel& panel, const PanelRoom& room)
{
    return std::make_unique<FieldsPainter>(panel, room);
}

qreal fieldsHeightOf(const FieldsPanel& panel)
{
    constexpr qsizetype digitsInLine = 115;
    qsizetype lines = 0;
    for (const FieldsPanel::Field& field : panel.fields) {
        qsizetype digits = 0;
        for (const FieldsPanel::Piece& piece : field.pieces) {
            digits += piece.bits.size() + 2;
        }
        lines += (field.sharesLine ? 0 : 1) + digits / digitsInLine;
    }
    return static_cast<qreal>(std::clamp<qsizetype>(lines, 2, 4)) * chip::lineHeight + 2;
}

} // namespace huffviz
