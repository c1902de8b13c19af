#include "ui/panels/block_strip.h"

#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

constexpr TextStyle blockType = type::code.sized(17);
constexpr qreal blockPitch = 0.6 * blockType.size;

bool isPrintable(int byte)
{
    return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\t';
}

bool writesText(const std::vector<BlockStep>& steps)
{
    const auto others = std::ranges::count_if(steps, [](const BlockStep& step) {
        return step.kind == TableKind::Literals && !step.written.empty() &&
               !isPrintable(step.value);
    });
    return others <= std::ssize(steps) / 5;
}

QString signOfByte(int byte, bool isOfText)
{
    if (isOfText || byte == unknownByte) {
        return isPrintable(byte) ? symbolSign(QChar(byte)) : "·";
    }
    return QString::number(byte, 16).toUpper().rightJustified(2, u'0');
}

} // namespace

BlockStrip::BlockStrip(const PackedFile& file, const Appearance& appearance)
    : Drawing(appearance), m_file(file)
{
    setAccessibleName(tr("The block’s bits, and its output"));
    connect(&file, &PackedFile::changed, this, qOverload<>(&BlockStrip::update));
}

void BlockStrip::paint(const ThemedPainter& painter)
{
    constexpr qreal nameWidth = 62;
    const QRectF bits(padding, 4, area().width() - 2 * padding, 28);
    const QRectF output = bits.translated(0, 30);
    painter.text(bits, Qt::AlignLeft, tr("Bits"), type::title, painter.theme().quietText);
    paintBits(painter, bits.adjusted(nameWidth, 0, 0, 0));
    painter.text(output, Qt::AlignLeft, tr("Output"), type::title, painter.theme().quietText);
    paintOutput(painter, output.adjusted(nameWidth, 0, 0, 0));
}

/// Words that have been read stand apart. The rest run together, as a reader finds them.
void BlockStrip::paintBits(const ThemedPainter& painter, const QRectF& row) const
{
    const Theme& theme = painter.theme();
    const std::vector<BlockStep>& steps = m_file.steps();
    const int done = m_file.stepsDone();
    const auto widthOf = [](const BlockStep& step) {
        return blockPitch * static_cast<qreal>(step.word.size() + step.extraBits.size() + 1);
    };
    int first = done;
    for (qreal width = 0;
         first > 0 && (first == done || width + widthOf(steps[first - 1]) < 0.65 * row.width());) {
        width += widthOf(steps[--first]);
    }
    qreal x = row.left();
    const auto write = [&](const std::string& bits, const QColor& colour) {
        const QString text = QString::fromStdString(bits).left(
            std::max(0, static_cast<int>((row.right() - x) / blockPitch)));
        painter.text({x, row.top(), row.width(), row.height()}, Qt::AlignLeft, text, blockType,
                     colour);
        x += blockPitch * static_cast<qreal>(bits.size());
    };
    for (int index = first; index < std::ssize(steps) && x < row.right(); ++index) {
        if (index == done - 1 && m_file.showsStep()) {
            painter.box({x - blockPitch / 2, row.top(), widthOf(steps[index]), row.height()}, 5,
                        theme.hotSoft);
        }
        write(steps[index].word, index >= done       ? theme.quietText
                                 : index == done - 1 ? theme.hot
                                                     : theme.text);
        write(steps[index].extraBits, index >= done ? theme.quietText : theme.accent);
        x += index < done ? blockPitch : 0;
    }
}

void BlockStrip::paintOutput(const ThemedPainter& painter, const QRectF& row) const
{
    const bool isOfText = writesText(m_file.steps());
    QStringList output;
    qsizetype newest = 0;
    for (const BlockStep& step : std::span(m_file.steps()).first(m_file.stepsDone())) {
        for (const int byte : step.written) {
            output << signOfByte(byte, isOfText);
        }
        newest = std::ssize(step.written);
    }
    const qreal pitch = (isOfText ? 1 : 2.7) * blockPitch;
    QRectF cell(row.topLeft(), QSizeF(pitch + 2, row.height()));
    const auto fitting = static_cast<qsizetype>(row.width() / pitch);
    for (qsizetype at = std::max<qsizetype>(0, output.size() - fitting); at < output.size(); ++at) {
        painter.sign(cell, output[at], blockType.size,
                     at >= output.size() - newest ? painter.theme().hot : painter.theme().text);
        cell.translate(pitch, 0);
    }
}

} // namespace huffviz
