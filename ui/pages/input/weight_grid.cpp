#include "ui/pages/input/weight_grid.h"

#include "core/input/tables/inline_table.h"
#include "ui/pages/input/entry_grid.h"

#include <QBoxLayout>

namespace huffviz {

WeightGrid::WeightGrid(Document& document, const Appearance& appearance)
    : Card(appearance), m_document(document),
      m_grid(new EntryGrid({tr("Symbol"), tr("Weight")}, Values::Weights, appearance))
{
    m_grid->setAccessibleName(tr("Weights"));
    m_grid->setObjectName("weights");
    column()->addWidget(m_grid);
    setFocusProxy(m_grid);

    connect(m_grid, &EntryGrid::edited, this, [this] {
        if (const QString text = inlineForm(m_grid->entries()); text != m_text) {
            m_text = text;
            m_document.type(text);
        }
    });
    connect(m_grid, &EntryGrid::pasted, this, [this](const QString& text) {
        if (!m_document.paste(text, true)) {
            m_document.type(text);
        }
    });
    connect(&document, &Document::inputChanged, this, &WeightGrid::showInput);
}

void WeightGrid::showEvent(QShowEvent* /*event*/)
{
    showInput();
}

void WeightGrid::showInput()
{
    if (!isVisible() || !m_document.input().isTable()) {
        return;
    }
    std::vector<EntryGrid::Line> lines = m_grid->lines();
    if (m_document.input().text != m_text) {
        try {
            const Table table = tableOf(m_document.input());
            m_text = m_document.input().text;
            lines.clear();
            for (const Entry& entry : table.entries) {
                lines.push_back({entry.symbol, entry.value});
            }
        } catch (const InputError&) {
            return; // The field says what is wrong, and the grid keeps the last table.
        }
    }
    const auto ids =
        m_document.isEmpty() ? QHash<QStringView, SymbolId>() : m_document.run().alphabet().index();
    for (EntryGrid::Line& line : lines) {
        line.id = ids.value(line.symbol, noSymbol);
    }
    m_grid->setLines(std::move(lines));
}

} // namespace huffviz
