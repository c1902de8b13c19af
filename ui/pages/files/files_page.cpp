#include "ui/pages/files/files_page.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "ui/panels/block_strip.h"
#include "ui/scene/verdict_view.h"
#include "ui/stage/tree_board.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/bars_view.h"
#include "ui/widgets/button.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/row_list.h"

#include <QKeyEvent>
#include <QShortcut>

#include <numeric>

namespace huffviz {
namespace {

BarsView::Chart chartOf(const Inspection& found, const deflate::Breakdown& bits)
{
    const auto bar = [](const QString& name, qint64 count, QColor Theme::* colour = &Theme::line) {
        const double bytes = static_cast<double>(count) / 8;
        return BarsView::Bar{name, bytes,
                             bytes < 1000 ? formatRounded(bytes, 1) : formatCount(qRound64(bytes)),
                             colour};
    };
    return {FilesPage::tr("Where its %1 bytes go").arg(formatCount(bits.bytes())),
            {bar(FilesPage::tr("Header"), bits.header), bar(FilesPage::tr("Table"), bits.tables),
             bar(FilesPage::tr("Message"), bits.message, &Theme::accent),
             bar(FilesPage::tr("Padding"), bits.padding)},
            {},
            !found.isAllUnpacked
                ? FilesPage::tr("Entries that cannot be unpacked count as message.")
                : FilesPage::tr(
                      "Unpacked: %1 bytes. Textbook Huffman, with no table and no copies: %2.")
                      .arg(formatCount(std::reduce(found.counts.begin(), found.counts.end())),
                           bar({}, huffmanBits(found.counts)).figure)};
}

} // namespace

FilesPage::FilesPage(AppState& state, const Appearance& appearance)
    : m_state(state), m_appearance(appearance), m_file(new PackedFile(this)),
      m_name(new Label(appearance, type::strong.sized(16), &Theme::text)),
      m_notes(new Notice(Notice::Kind::Note, appearance)), m_board(new TreeBoard(appearance)),
      m_words(new VerdictView(appearance)), m_tables(new RowList(appearance)),
      m_symbols(new RowList(appearance)), m_bytes(new BarsView(appearance))
{
    m_tables->setObjectName("fileTables");
    m_symbols->setObjectName("fileSymbols");
    QWidget* bar = makeBar();
    QWidget* stage = makeStageCard();
    m_bytesCard = cardOf(appearance, {{m_bytes}});
    m_side = columnOf(appearance, {{cardOf(appearance, {{m_tables}}), 2},
                                   {cardOf(appearance, {{m_symbols}}), 3},
                                   {m_bytesCard, 0, 198}});
    arrange(this, Qt::Vertical, appearance,
            {{bar}, {rowOf(appearance, {{stage, 1}, {m_side, 0, 310}}), 1}});

    connect(&state, &AppState::packedFileGiven, m_file,
            qOverload<const QString&>(&PackedFile::open));
    connect(m_tables, &RowList::chosen, m_file, &PackedFile::chooseTable);
    connect(m_symbols, &RowList::chosen, m_file, &PackedFile::light);
    connect(m_board, &TreeBoard::picked, m_file, &PackedFile::unfold);
    connect(m_file, &PackedFile::opened, this, &FilesPage::showFile);
    connect(m_file, &PackedFile::tableChanged, this, &FilesPage::showSymbols);
    connect(m_file, &PackedFile::changed, this, &FilesPage::showPlace);
    showFile();
    showSymbols();
    showPlace();
}

QWidget* FilesPage::makeBar()
{
    Button* open = makeButton(tr("Open a file…"), m_appearance, this, [this] {
        askToOpen(this, tr("Open a gzip, ZIP, PNG or JPEG file"),
                  [this](const QString& path) { m_file->open(path); });
    });
    m_mine = makeButton(tr("My message as .gz"), m_appearance, this, [this] { restore({}); });
    m_count = makeButton(tr("Count its bytes"), m_appearance, this,
                         [this] { m_state.openFile(m_file->path(), Input::Kind::Text); });
    m_count->setToolTip(tr("Build Huffman’s tree for the bytes of this file, in Watch"));
    m_whole = makeButton(
        tr("Whole tree"), m_appearance, this, [this] { m_file->light(noSymbol); },
        Button::Look::Link);
    return rowOf(m_appearance,
                 {{m_name, 1}, {m_whole}, {makeFinder(), 0, 150}, {m_count}, {m_mine}, {open}},
                 {Card::inset, 0, 0, 0});
}

QWidget* FilesPage::makeFinder()
{
    m_finder = new LineField(m_appearance);
    m_finder->setPlaceholderText(tr("Find a symbol"));
    m_finder->setAccessibleName(m_finder->placeholderText());
    connect(m_finder, &LineField::textEdited, this, [this](const QString& typed) {
        m_finder->setFaulty(!m_file->find(typed) && !typed.isEmpty());
    });
    connect(m_finder, &LineField::returnPressed, this, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(QKeySequence::Find, m_finder), &QShortcut::activated, this, [this] {
        m_finder->setFocus();
        m_finder->selectAll();
    });
    return m_finder;
}

QWidget* FilesPage::makeStageCard()
{
    m_strip = new BlockStrip(*m_file, m_appearance);
    m_back = makeButton(tr("Back"), m_appearance, this, [this] { takeBackMove(); });
    m_next = makeButton({}, m_appearance, this, [this] { makeMove(); }, Button::Look::Primary);
    m_next->reserveWidthFor({tr("Decode"), tr("Next")});
    m_cancel = makeButton(tr("Cancel"), m_appearance, this, [this] { m_file->cancel(); });
    for (Button* button : {m_back, m_next, m_cancel}) {
        m_words->addButton(button);
    }
    return cardOf(m_appearance, {{m_notes}, {m_board, 1}, {m_strip, 0, 70}, {m_words}});
}

Fields FilesPage::fields() const
{
    if (m_file->inspection() == nullptr) {
        return {};
    }
    Fields fields{{"table", QString::number(m_file->table())},
                  {"step", QString::number(m_file->stepsDone())}};
    if (!m_file->isOfInput()) {
        fields.insert({{"name", m_file->name()}, {"base64", m_file->bytes().toBase64()}});
    }
    return fields;
}

void FilesPage::restore(const Fields& fields)
{
    const auto goThere = [this, fields] {
        m_file->chooseTable(std::max(0, fields.value("table").toInt()));
        m_file->stepTo(fields.value("step").toInt());
    };
    if (fields.contains("base64")) {
        m_file->open(fields.value("name"),
                     QByteArray::fromBase64(fields.value("base64").toLatin1()), goThere);
    } else if (!m_state.isEmpty() && !m_state.input().isTable()) {
        m_packed = m_state.run().sharedAlphabet();
        m_file->pack(m_state.input(), goThere);
    }
}

QString FilesPage::nextMove() const
{
    return m_file->stepsDone() < std::ssize(m_file->steps())
               ? m_file->steps()[m_file->stepsDone()].narration.headline
               : QString();
}

void FilesPage::makeMove()
{
    m_file->stepTo(m_file->stepsDone() + 1);
}

bool FilesPage::takeBackMove()
{
    const int done = m_file->stepsDone();
    m_file->stepTo(done - 1);
    return done > 0;
}

/// Until a file is given, the user's own message stands in, so that the page is never empty.
void FilesPage::showEvent(QShowEvent* /*event*/)
{
    const bool isStale = m_file->isOfInput() && !m_state.isEmpty() &&
                         m_packed.lock() != m_state.run().sharedAlphabet();
    if (m_file->name().isEmpty() || isStale) {
        restore({});
    }
    showPlace();
}

void FilesPage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Right && !nextMove().isEmpty()) {
        makeMove();
    } else if (event->key() != Qt::Key_Left || !takeBackMove()) {
        event->ignore();
    }
}

void FilesPage::showFile()
{
    const Inspection* found = m_file->inspection();
    const int count = found == nullptr ? 0 : static_cast<int>(found->tables.size());
    m_name->setText(isolated(m_file->name()));
    m_tables->setRows(
        tr("%1 Huffman table(s)", nullptr, count).arg(formatCount(count)), count,
        [found](int row) { return RowList::Row{nameOf(*found, found->tables[row], 16)}; });
    m_notes->say(count > 0 ? found->notes.join(u' ') : QString());
    m_side->setVisible(count > 0);
    m_bytesCard->setVisible(count > 0 && found->bits);
    if (found != nullptr && found->bits) {
        m_bytes->setChart(chartOf(*found, *found->bits));
    }
}

void FilesPage::showSymbols()
{
    m_finder->clear();
    m_finder->setFaulty(false);
    m_finder->setVisible(!m_file->symbols().empty());
    m_symbols->setRows(
        tr("Symbols and their words"), static_cast<int>(m_file->symbols().size()), [this](int row) {
            const FileSymbol& symbol = m_file->symbols()[row];
            return RowList::Row{
                meaningOf(m_file->inspection()->tables[m_file->table()].kind, symbol.value).name,
                QString::fromStdString(symbol.word)};
        });
}

void FilesPage::showPlace()
{
    const bool hasSteps = !m_file->steps().empty();
    bool isUnfolded = false;
    if (m_file->tree()) {
        const Snapshot snapshot = m_file->snapshot();
        isUnfolded =
            snapshot.opened != noNode || (snapshot.pathEnd != noNode && m_file->stepsDone() == 0);
        m_board->setPicture(m_file->tree(), snapshot);
    } else {
        m_board->clear();
    }
    m_board->setVisible(m_file->tree() || m_file->worker().isBusy()); // Else the words are centred.
    m_tables->mark(m_file->table());
    m_symbols->mark(m_file->lit());
    m_strip->setVisible(hasSteps);
    m_whole->setVisible(isUnfolded);
    m_back->setVisible(m_file->stepsDone() > 0);
    m_next->setVisible(hasSteps);
    m_next->setEnabled(!nextMove().isEmpty());
    m_next->setText(m_file->stepsDone() == 0 ? tr("Decode") : tr("Next"));
    m_cancel->setVisible(m_file->worker().isSlow());
    m_count->setVisible(!m_file->path().isEmpty());
    m_mine->setVisible(!m_file->isOfInput() && !m_state.isEmpty() && !m_state.input().isTable());
    showWords();
}

void FilesPage::showWords()
{
    const Worker& worker = m_file->worker();
    const Inspection* found = m_file->inspection();
    if (!m_file->problem().isEmpty()) {
        m_words->say({tr("This file cannot be read."), m_file->problem()}, Tone::Wrong);
    } else if (worker.isBusy()) {
        m_words->say({worker.isSlow() ? tr("Reading… %1").arg(formatPercent(worker.share(), 0))
                                      : QString()});
    } else if (found == nullptr) {
        m_words->say({tr("Drop a gzip, ZIP, PNG or JPEG file here."),
                      tr("All four use Huffman coding. You will see the trees inside it.")});
    } else if (m_file->table() < 0) {
        m_words->say({(found->isAllUnpacked ? tr("This %1 file has no Huffman table.")
                                            : tr("No Huffman table can be read from this %1 file."))
                          .arg(found->formatName()),
                      found->notes.join(u' ')});
    } else {
        Narration words = m_file->narration();
        if (m_file->lit() == noSymbol && m_board->hasWedges()) {
            words.detail += u' ' + tr("A grey wedge holds that many symbols: click it.");
        }
        m_words->say(words);
    }
}

} // namespace huffviz
