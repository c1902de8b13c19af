#include "ui/pages/check/check_page.h"

#include "core/input/tables/inline_table.h"
#include "ui/pages/choosing/activity_chooser.h"
#include "ui/pages/input/entry_grid.h"
#include "ui/pages/input/table_preview.h"
#include "ui/scene/media/desk_view.h"
#include "ui/scene/panels/table_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/notice.h"

#include <QClipboard>
#include <QGuiApplication>

namespace huffviz {
namespace {

DeskView* makeCheckDesk(AppState& state, LiveScene& live, const Appearance& appearance)
{
    auto* desk = new DeskView(live, appearance);
    desk->addHeader(makeActivityChooser(state, appearance, {4, 4, 4, 2}));
    return desk;
}

} // namespace

CheckPage::CheckPage(CheckActivity& answer, AppState& state, LiveScene& live,
                     const Appearance& appearance)
    : m_answer(answer), m_document(state.document()), m_appearance(appearance),
      m_field(new LineField(appearance, 32)),
      m_problem(new Notice(Notice::Kind::Problem, appearance)),
      m_grid(new EntryGrid({tr("Symbol"), tr("Your word"), tr("Weight")}, Values::CodeWords,
                           appearance)),
      m_fill(new Button({}, appearance, Button::Look::Link)),
      m_cells(makeLink(tr("Show the cells"), appearance, this, [this] { showPreview(); }))
{
    DeskView* desk = makeCheckDesk(state, live, appearance);
    desk->addSide(makeAnswerCard());
    arrange(this, Qt::Vertical, appearance, {{desk}});
    giveKeysTo(m_field); // A beginner types the whole code, which one cell would hide.
    live.follow(this, [this](Motion) { showAnswer(); });
    showAnswer();
    m_grid->setCurrentIndex(m_grid->model()->index(0, answer.weighed() == nullptr ? 0 : 1));
}

QWidget* CheckPage::makeAnswerCard()
{
    auto* title = new Label(tr("Your code, or your book’s"), m_appearance, type::title);
    m_field->setObjectName("answer");
    m_field->setAccessibleName(title->text());
    m_field->setPlaceholderText(tr("a:0 b:10 c:11, or paste a table"));
    // A line would take a pasted table as one long row.
    onKey(
        m_field, this,
        [](const QKeyEvent& key) {
            return key.matches(QKeySequence::Paste) &&
                   QGuiApplication::clipboard()->text().trimmed().contains(u'\n');
        },
        [this] { m_answer.paste(QGuiApplication::clipboard()->text()); });
    m_grid->setObjectName("answerGrid");
    m_problem->setObjectName("answerProblem");

    connect(m_field, &LineField::textEdited, &m_answer, &CheckActivity::type);
    connect(m_grid, &EntryGrid::edited, this,
            [this] { m_answer.type(inlineForm(m_grid->entries())); });
    connect(m_grid, &EntryGrid::pasted, this,
            [this](const QString& text) { m_answer.paste(text); });
    connect(&m_answer, &CheckActivity::tableInDoubt, this, &CheckPage::showPreview);
    connect(m_fill, &Button::clicked, this, [this] {
        m_answer.type(m_answer.text().isEmpty() ? typedWords(codeWordsOf(m_document.run().result()))
                                                : QString());
    });
    QWidget* heading = rowOf(m_appearance, {{title, 1}, {m_fill}}, {7, 0, 0, 0});
    QWidget* top = columnOf(
        m_appearance,
        {{heading}, {m_field}, {m_problem}, {.widget = m_cells, .alignment = Qt::AlignRight}},
        {3, 4, 3, 2}, 6);
    return cardOf(m_appearance, {{top}, {m_grid, 1}});
}

void CheckPage::showAnswer()
{

    m_field->showText(m_answer.text());
    m_field->setFaulty(!m_answer.problem().isEmpty());
    m_problem->setKind(m_answer.problem().isEmpty() || m_answer.isUnsure() ? Notice::Kind::Note
                                                                           : Notice::Kind::Problem);
    m_problem->say(m_answer.problem() + m_answer.notes());
    m_cells->setVisible(m_answer.isUnsure() || m_answer.source() != m_answer.text());
    m_fill->setText(m_answer.text().isEmpty() ? tr("Start from ours") : tr("Clear"));
    m_fill->setEnabled(!m_document.isEmpty() || !m_answer.text().isEmpty());
    if (!m_answer.problem().isEmpty() && m_answer.text() == inlineForm(m_grid->entries())) {
        return; // The faulty cell stays, to be mended.
    }

    // A line for each symbol of the input, then those that it does not have.
    const Alphabet none;
    const Alphabet& alphabet =
        m_answer.weighed() == nullptr ? none : m_answer.weighed()->alphabet();
    std::vector<EntryGrid::Line> lines;
    lines.reserve(alphabet.size());
    for (SymbolId id = 0; id < alphabet.size(); ++id) {
        lines.push_back(
            {alphabet.symbols[id].text, {}, id, alphabet.format(alphabet.symbols[id].weight)});
    }
    const auto ids = alphabet.index();
    for (const CodeWord& word : m_answer.words()) {
        const SymbolId id = ids.value(word.symbol, noSymbol);
        (id == noSymbol ? lines.emplace_back(word.symbol) : lines[id]).value =
            QString::fromStdString(word.digits);
    }
    if (const int row = m_grid->currentIndex().row();
        row >= 0 && row < std::ssize(m_grid->lines())) {
        // A symbol that has just been added is still waiting for its word.
        const EntryGrid::Line& current = m_grid->lines()[row];
        if (current.id == noSymbol && current.value.isEmpty() &&
            std::ranges::count(lines, current.symbol, &EntryGrid::Line::symbol) == 0) {
            lines.push_back(current);
        }
    }
    m_grid->setLines(std::move(lines));
}

void CheckPage::showPreview()
{
    const QString source = m_answer.source();
    previewTable(this, m_appearance, source, m_answer.request(),
                 [this, source](const Reading& reading) { m_answer.paste(source, reading); });
}

AlternativesPage::AlternativesPage(AppState& state, LiveScene& live, const Appearance& appearance)
{
    DeskView* desk = makeCheckDesk(state, live, appearance);
    arrange(this, Qt::Vertical, appearance, {{desk}});
    live.follow(this, [this, desk, &live](Motion) {
        giveKeysTo(live.scene().panels.empty() ? desk->keyTarget() : desk->findChild<TableView*>());
    });
}

} // namespace huffviz
