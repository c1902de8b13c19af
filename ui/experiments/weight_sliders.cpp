#include "ui/experiments/weight_sliders.h"

#include <QKeyEvent>

namespace huffviz {
namespace {

constexpr qreal weightColumn = 46;
constexpr qreal tileColumn = 42;
constexpr qreal knobSize = 16;

} // namespace

WeightSliders::WeightSliders(const Appearance& appearance) : Drawing(appearance)
{
    setAccessibleName(tr("Weights and code words"));
    setFocusPolicy(Qt::StrongFocus);
}

void WeightSliders::showCodes(const Alphabet& alphabet, std::vector<Method> methods, bool rescales)
{
    m_alphabet = alphabet;
    m_methods = std::move(methods);
    m_current = std::min(m_current, alphabet.size() - 1);
    if (rescales) {
        const Weight heaviest = std::ranges::max(alphabet.symbols, {}, &Symbol::weight).weight;
        m_top = alphabet.scale.isWhole() ? std::max(Weight(20), 3 * heaviest)
                                         : std::max(2 * heaviest, alphabet.scale.denominator);
    }
    update();
}

/// Row -1 holds the headings.
QRectF WeightSliders::rowOf(int row) const
{
    const qreal height = std::min(36.0, (area().height() - measure::headerHeight - 4) /
                                            std::max(1, m_alphabet.size()));
    return row < 0 ? QRectF(padding, 0, area().width() - 2 * padding, measure::headerHeight)
                   : QRectF(padding, measure::headerHeight + row * height,
                            area().width() - 2 * padding, height);
}

QRectF WeightSliders::trackOf(SymbolId symbol) const
{
    const QRectF row = rowOf(symbol);
    return {row.left() + tileColumn, row.center().y() - 2.5,
            wordPlace(row, 0).left() - row.left() - tileColumn - weightColumn - 18, 5};
}

QRectF WeightSliders::placeOfTrack(SymbolId symbol) const
{
    const qreal scale = appearance().theme().scale;
    return QTransform::fromScale(scale, scale).mapRect(trackOf(symbol));
}

QRectF WeightSliders::wordPlace(const QRectF& row, std::size_t method) const
{
    // Wide enough for the longest word that so many symbols can have, so that no track moves.
    const qreal column = std::max(66.0, 7.0 * m_alphabet.size() + 6);
    const qreal width = method == 0 ? 46 : column;
    return {row.right() - static_cast<qreal>(m_methods.size() - 1 - method) * column - width + 6,
            row.top(), width - 6, row.height()};
}

void WeightSliders::paint(const ThemedPainter& painter)
{
    const Theme& theme = painter.theme();
    drawTitle(painter, area(), tr("Slide a weight"));
    for (std::size_t method = 0; method < m_methods.size(); ++method) {
        // A name with a dash takes two lines.
        const QStringList lines = QString(m_methods[method].name).replace(u'–', "–\n").split(u'\n');
        for (qsizetype line = 0; line < lines.size(); ++line) {
            painter.text(wordPlace(rowOf(-1), method)
                             .translated(0, 13.0 * static_cast<qreal>(line) -
                                                6.5 * static_cast<qreal>(lines.size() - 1)),
                         Qt::AlignLeft, lines[line], type::title, theme.quietText);
        }
    }
    for (SymbolId symbol = 0; symbol < m_alphabet.size(); ++symbol) {
        const QRectF row = rowOf(symbol);
        const QRectF track = trackOf(symbol);
        const Weight& weight = m_alphabet.symbols[symbol].weight;
        const qreal tile = std::min(26.0, row.height() - 3);
        painter.tile({row.left(), row.center().y() - tile / 2, 28, tile}, symbol,
                     m_alphabet.symbols[symbol].text, 14);
        painter.box(track, 2.5, theme.track);
        const qreal width = track.width() * ratio(weight, m_top);
        painter.box({track.topLeft(), QSizeF(width, track.height())}, 2.5, theme.accent);
        const QRectF knob(track.left() + width - knobSize / 2, row.center().y() - knobSize / 2,
                          knobSize, knobSize);
        painter.box(knob, knobSize / 2, theme.accent);
        if (symbol != m_current || !hasFocus()) {
            painter.box(knob.adjusted(3, 3, -3, -3), knobSize / 2 - 3, theme.card);
        }
        painter.text({track.right() + 8, row.top(), weightColumn - 6, row.height()}, Qt::AlignRight,
                     m_alphabet.format(weight), type::body, theme.text);
        for (std::size_t method = 0; method < m_methods.size(); ++method) {
            painter.text(wordPlace(row, method), Qt::AlignLeft,
                         QString::fromStdString(m_methods[method].code[symbol]),
                         method + 1 == m_methods.size() ? type::currentCode : type::code,
                         theme.text);
        }
    }
}

void WeightSliders::slideTo(const Weight& weight)
{
    if (const Weight held = std::clamp(weight, Weight(1), m_top);
        held != m_alphabet.symbols[m_current].weight) {
        emit slid(m_current, held);
    }
    update();
}

void WeightSliders::mousePressEvent(QMouseEvent* event)
{
    m_isSliding = false;
    for (SymbolId symbol = 0; symbol < m_alphabet.size(); ++symbol) {
        const qreal reach = rowOf(symbol).height() / 2 - 2.5;
        if (trackOf(symbol)
                .adjusted(-knobSize / 2, -reach, knobSize / 2, reach)
                .contains(pointOf(event->position()))) {
            m_current = symbol;
            m_isSliding = true;
        }
    }
    mouseMoveEvent(event);
}

void WeightSliders::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isSliding) {
        const QRectF track = trackOf(m_current);
        slideTo((m_top * qRound(1000 * (pointOf(event->position()).x() - track.left()) /
                                track.width()) +
                 500) /
                1000);
    }
}

void WeightSliders::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const Weight step = std::max(Weight(1), m_top / 50);
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        m_current = std::clamp(m_current + (key == Qt::Key_Up ? -1 : 1), 0, m_alphabet.size() - 1);
        update();
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        slideTo(m_alphabet.symbols[m_current].weight + (key == Qt::Key_Left ? -step : step));
    } else {
        Drawing::keyPressEvent(event);
    }
}

} // namespace huffviz
