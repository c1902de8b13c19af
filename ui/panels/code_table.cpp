#include "ui/panels/code_table.h"

#include "ui/widgets/table_look.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace huffviz {
namespace {

class CellPainter : public QStyledItemDelegate {
public:
    CellPainter(const AppState& state, const Appearance& appearance, const CodeModel& model,
                QObject* parent)
        : QStyledItemDelegate(parent), m_state(state), m_appearance(appearance), m_model(model)
    {
    }

    void paint(QPainter* qPainter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const SymbolId symbol = m_model.symbolAt(index.row());
        const int column = index.column();
        const Snapshot& snapshot = m_state.snapshot();
        const bool isPointed = symbol == m_state.pointed();
        const bool isCurrent = symbol == snapshot.symbol;

        qPainter->save();
        qPainter->setClipRect(option.rect);
        const ThemedPainter painter(*qPainter, m_appearance);
        const Theme& theme = painter.theme();
        const QRectF cell = inPoints(*qPainter, option.rect, theme.scale);
        if (isPointed || isCurrent) {
            // One band through the whole row, rounded only at its ends.
            painter.box(cell.adjusted(column == CodeModel::SymbolColumn ? 3 : -10, 0,
                                      column == CodeModel::BitsColumn ? -3 : 10, 0),
                        6, isPointed ? theme.accentSoft : theme.hotSoft);
        }
        if (!snapshot.tallies.empty() && snapshot.tallies[symbol] == 0) {
            qPainter->setOpacity(0.35);
        }
        QRectF inside = cell.adjusted(cellPadding, 0, -cellPadding, 0);
        const QString text = index.data().toString();
        if (column == CodeModel::SymbolColumn) {
            const qreal air = cell.height() > 25 ? 2.5 : 1.5;
            paintSymbol(painter, inside.adjusted(0, air, cellPadding, -air), symbol);
        } else if (text.isEmpty()) {
            painter.text(inside, CodeModel::sideOf(column), "·", type::body, theme.quietText);
        } else {
            paintFigure(painter, inside, column, symbol, text);
        }
        qPainter->restore();
    }

private:
    void paintFigure(const ThemedPainter& painter, QRectF room, int column, SymbolId symbol,
                     const QString& text) const
    {
        const Theme& theme = painter.theme();
        const bool isPointed = symbol == m_state.pointed();
        const bool isCurrent = symbol == m_state.snapshot().symbol;
        if (isCurrent && m_state.snapshot().phase == Phase::Codes &&
            column >= CodeModel::CodeColumn) {
            const qreal arrival = m_state.player().arrival();
            room.translate(0, (arrival - 1) * room.height());
            painter.qPainter().setOpacity(arrival);
        }
        if (column != CodeModel::CodeColumn) {
            painter.text(room.adjusted(-cellPadding, 0, 0, 0), Qt::AlignRight, text, type::body,
                         theme.text);
            return;
        }
        painter.text(room.adjusted(0, 0, cellPadding, 0), Qt::AlignLeft, text,
                     isCurrent || isPointed ? type::currentCode : type::code,
                     isPointed   ? theme.accent
                     : isCurrent ? theme.hot
                                 : theme.text);
    }

    void paintSymbol(const ThemedPainter& painter, const QRectF& room, SymbolId symbol) const
    {
        const QRectF tile =
            paintSymbolCell(painter, room, symbol, m_state.run().alphabet().symbols[symbol].text);
        if (symbol == m_state.pointed()) {
            painter.ring(tile, ThemedPainter::tileRadius(tile), painter.theme().accent, 2);
        }
    }

    const AppState& m_state;
    const Appearance& m_appearance;
    const CodeModel& m_model;
};

} // namespace

CodeTable::CodeTable(AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance), m_model(new CodeModel(state, this))
{
    setAccessibleName(tr("Code table"));
    applyTableTheme(*this, appearance);
    horizontalHeader()->setSectionsClickable(true);
    horizontalHeader()->viewport()->setCursor(Qt::PointingHandCursor);
    setModel(m_model);
    setItemDelegate(new CellPainter(state, appearance, *m_model, this));
    setSortingEnabled(true);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::TabFocus);
    setTabKeyNavigation(false);
    setAccessibleDescription(tr("Up and Down choose a symbol. Enter sorts by the next column."));
    setAutoScroll(false);
    setMouseTracking(true);

    connect(verticalScrollBar(), &QScrollBar::actionTriggered, this,
            [this] { m_wasScrolled = true; });
    connect(m_model, &CodeModel::modelReset, this, [this] {
        m_wasScrolled = false;
        fitCells();
    });
    connect(&state, &AppState::stepChanged, this, &CodeTable::showStep);
    connect(&state, &AppState::pointedChanged, this, &CodeTable::showPointed);
    connect(&state.player(), &Player::ticked, this, [this] {
        if (m_state.snapshot().phase == Phase::Codes && m_state.snapshot().symbol != noSymbol) {
            const int row = m_model->rowOf(m_state.snapshot().symbol);
            viewport()->update(0, rowViewportPosition(row), width(), rowHeight(row));
        }
    });
    appearance.follow(this, [this](const Theme& theme) {
        setMinimumHeight(theme.px(84));
        fitCells();
    });
}

void CodeTable::fitCells()
{
    const Theme& theme = m_appearance.theme();
    // Rows close up a little where that brings the whole table into view.
    const int rows = std::max(1, m_model->rowCount());
    const int room = height() - horizontalHeader()->sizeHint().height();
    const int tightest = theme.px(21);
    const int shown = room / rows >= tightest ? rows : std::max(1, room / theme.px(23));
    verticalHeader()->setDefaultSectionSize(std::clamp(room / shown, tightest, theme.px(30)));

    qreal numberWidth = 0;
    if (!m_state.isEmpty()) {
        const Run& run = m_state.run();
        numberWidth = m_appearance.textCache().width(run.weightOf(run.forest().root()), type::body);
    }
    const int total = viewport()->width();
    const int symbol = total * 29 / 100;
    const int weight = theme.px(std::max(67.0, numberWidth + cellPadding));
    const int bits = theme.px(
        std::max(m_state.rules().radix == 2 ? 50.0 : 60.0, numberWidth + 1.5 * cellPadding));
    setColumnWidth(CodeModel::SymbolColumn, symbol);
    setColumnWidth(CodeModel::WeightColumn, weight);
    setColumnWidth(CodeModel::CodeColumn, std::max(1, total - symbol - weight - bits));
    setColumnWidth(CodeModel::BitsColumn, bits);
}

void CodeTable::showStep()
{
    if (m_state.isEmpty()) {
        return;
    }
    // A step between two leaves keeps the page of the leaf that comes next.
    const Snapshot& snapshot = m_state.snapshot();
    const Forest& forest = m_state.run().forest();
    SymbolId symbol = snapshot.symbol;
    if (snapshot.phase == Phase::Codes && symbol == noSymbol) {
        const bool isDummy = forest[snapshot.pathEnd].isDummy();
        symbol =
            forest.symbolsUnder(isDummy ? forest[snapshot.pathEnd].parent : snapshot.pathEnd, 1)
                .front();
    }
    if (symbol != noSymbol && snapshot.phase == Phase::Summary) {
        scrollTo(m_model->index(m_model->rowOf(symbol), 0));
    } else if (symbol != noSymbol) {
        const int page = std::max(1, viewport()->height() / verticalHeader()->defaultSectionSize());
        verticalScrollBar()->setValue(m_model->rowOf(symbol) / page * page);
        m_wasScrolled = false;
    } else if (!m_wasScrolled) {
        verticalScrollBar()->setValue(0);
    }
}

void CodeTable::showPointed()
{
    if (m_state.pointed() != noSymbol && !underMouse()) {
        scrollTo(m_model->index(m_model->rowOf(m_state.pointed()), 0));
    }
    viewport()->update();
}

bool CodeTable::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        m_state.pointAt(noSymbol);
    }
    return QTableView::viewportEvent(event);
}

void CodeTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitCells();
}

void CodeTable::keyPressEvent(QKeyEvent* event)
{
    const int key = m_state.isEmpty() ? 0 : event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        const int from = m_state.pointed() == noSymbol ? -1 : m_model->rowOf(m_state.pointed());
        const int row = std::clamp(from + (key == Qt::Key_Up ? -1 : 1), 0, m_model->rowCount() - 1);
        setCurrentIndex(m_model->index(row, 0));
        scrollTo(currentIndex());
        m_state.pointAt(m_model->symbolAt(row));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        const int column = horizontalHeader()->sortIndicatorSection() + 1;
        sortByColumn(column < m_model->columnCount() ? column : -1, Qt::AscendingOrder);
    } else {
        event->ignore();
    }
}

void CodeTable::focusOutEvent(QFocusEvent* event)
{
    QTableView::focusOutEvent(event);
    m_state.pointAt(noSymbol);
}

void CodeTable::mousePressEvent(QMouseEvent* event)
{
    if (const int row = rowAt(event->position().toPoint().y());
        row >= 0 && m_state.snapshot().phase == Phase::Summary) {
        m_state.reveal(m_model->symbolAt(row));
    }
}

void CodeTable::mouseMoveEvent(QMouseEvent* event)
{
    const int row = rowAt(event->position().toPoint().y());
    m_state.pointAt(row < 0 ? noSymbol : m_model->symbolAt(row));
}

} // namespace huffviz
