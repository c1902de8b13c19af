#include "core/activities/files/files_activity.h"

#include "core/study/code_nodes.h"
#include "core/study/unused_rules.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

std::shared_ptr<const TreeNodes> nodesOf(TableKind kind, const std::vector<FileSymbol>& symbols)
{
    CodeWords code;
    std::vector<CodeNodes::Word> words;
    for (const FileSymbol& symbol : symbols) {
        const Meaning meaning = meaningOf(kind, symbol.value);
        code.push_back({meaning.name, symbol.word});
        words.push_back(
            {{meaning.sign, static_cast<SymbolId>(words.size())}, meaning.caption, meaning.name});
    }
    return symbols.empty()
               ? nullptr
               : std::make_shared<const CodeNodes>(
                     std::make_shared<const CodeTree>(std::move(code)), std::move(words));
}

} // namespace

FilesActivity::FilesActivity(Document& document) : m_document(document)
{
    connect(&m_file, &PackedFile::inspectionChanged, this, &FilesActivity::showFile);
    connect(&m_file, &PackedFile::changed, this, [this] { notify(Motion::None); });
}

Scene FilesActivity::makeScene() const
{
    if (!m_file.problem().isEmpty()) {
        return {.narration = {tr("This file cannot be read."), m_file.problem()},
                .tone = Tone::Wrong};
    }
    if (m_table < 0) {
        // With no file there is nothing to narrate, and the words take the tree's place.
        return m_file.inspection() || m_file.worker().isBusy() ? Scene{.narration = narrateFile()}
                                                               : Scene{.invitation = narrateFile()};
    }
    const Inspection& found = *m_file.inspection();
    Scene scene{.panels = {tablesPanel(m_file.inspection(), m_table),
                           symbolsPanel(place().kind, m_symbols, m_lit)},
                .narration = narrateTable(),
                .isQuick = m_stepsDone > 0};
    if (m_file.isOfInput() && m_stepsDone == 0) {
        scene.narration.detail = withUnusedRules(scene.narration.detail, m_document.rules());
    }
    constexpr qsizetype longestName = 30;
    const QString name = isolated(shortened(m_file.name(), longestName));
    if (place().isDeflate()) {
        scene.panels.push_back(bytesPanel(found));
        scene.chapter = m_file.isOfInput() ? QString() : name;
    } else {
        scene.chapter = tr("%1: %2").arg(name, nameOf(found, place()));
    }
    if (m_nodes) {
        scene.tree = Tree{.nodes = m_nodes,
                          .pathEnd = m_nodes->nodeOf(m_lit),
                          .isPathFound = m_lit != noSymbol && !showsStep()};
    }
    if (!m_steps.empty()) {
        scene.panels.push_back(blockBitsPanel(m_steps, m_stepsDone, showsStep()));
        scene.panels.push_back(outputPanel(m_steps, m_stepsDone));
    }
    return scene;
}

Narration FilesActivity::narrateFile() const
{
    const Worker& worker = m_file.worker();
    const Inspection* found = m_file.inspection().get();
    if (worker.isBusy()) {
        return {worker.isSlow() ? tr("Reading… %1").arg(formatPercent(worker.share(), 0))
                                : QString()};
    }
    if (found == nullptr) {
        return {tr("Drop a gzip, ZIP, PNG or JPEG file here."),
                tr("You will see the Huffman trees inside it. Or drop a file that your program "
                   "wrote.")};
    }
    return {(found->isAllUnpacked ? tr("This %1 file has no Huffman table.")
                                  : tr("No Huffman table can be read from this %1 file."))
                .arg(found->formatName()),
            found->notes.join(u' ')};
}

Narration FilesActivity::narrateTable() const
{
    const QString purpose = purposeOf(*m_file.inspection(), place());
    if (symbols().empty()) {
        return {tr("This table has no symbols."),
                place().isDeflate() ? tr("The block copies nothing, so it needs no distances. That "
                                         "is Huffman coding alone.")
                                    : QString()};
    }
    if (showsStep()) {
        return lastStep().narration;
    }
    if (m_lit != noSymbol) {
        const FileSymbol& symbol = symbols()[m_lit];
        return {tr("%1 means %2.")
                    .arg(QString::fromStdString(symbol.word),
                         meaningOf(place().kind, symbol.value).name),
                purpose};
    }
    const auto [shortest, longest] = std::ranges::minmax(
        symbols(), {}, [](const FileSymbol& symbol) { return symbol.word.size(); });
    const QString count = symbolsPhrase(std::ssize(symbols()));
    const QString most = bitsPhrase(std::ssize(longest.word), 2);
    return {shortest.word.size() == longest.word.size()
                ? tr("%1, with words of %2.").arg(count, most)
                : tr("%1, with words of %2 to %3.")
                      .arg(count, formatCount(std::ssize(shortest.word)), most),
            purpose};
}

std::vector<Command> FilesActivity::commands()
{
    using enum Command::Kind;
    return {
        {tr("Back"), [this] { previous(); }, hasPrevious()},
        {m_stepsDone == 0 && !walksTables() ? tr("Decode") : tr("Next"), [this] { next(); },
         !m_steps.empty() || walksTables(), Primary, hasNext()},
        {tr("Cancel"), [this] { m_file.cancel(); }, m_file.worker().isSlow()},
        {tr("Count its bytes"),
         [this] { m_document.openFile(m_file.path(), {.counting = m_document.input().counting}); },
         !m_file.path().isEmpty(), Tool},
        {tr("My message as .gz"), [this] { load({}); }, !m_file.isOfInput() && hasMessage(), Tool}};
}

bool FilesActivity::showsCurrentMessage() const
{
    return m_file.isOfInput() && hasMessage() && m_document.hasAlphabet(m_packed.lock());
}

bool FilesActivity::walksTables() const
{
    // An export makes all of its pages at once, and no real picture has nearly so many tables.
    constexpr int mostWalked = 1000;
    return m_table >= 0 && !place().isDeflate() && tableCount() <= mostWalked;
}

void FilesActivity::moveBy(int clicks, Motion motion)
{
    if (walksTables()) {
        pickInPanel(fileTablesId, std::clamp(m_table + clicks, 0, tableCount() - 1));
    } else {
        stepTo(m_stepsDone + clicks);
        notify(motion);
    }
}

QString FilesActivity::nextMove() const
{
    if (walksTables() && m_table + 1 < tableCount()) {
        const Inspection& found = *m_file.inspection();
        return nameOf(found, found.tables[m_table + 1]);
    }
    return m_stepsDone < std::ssize(m_steps) ? m_steps[m_stepsDone].narration.headline : QString();
}

double FilesActivity::progress() const
{
    if (walksTables() && hasNext()) {
        return m_table / (tableCount() - 1.0);
    }
    return m_steps.empty() ? 1 : m_stepsDone / static_cast<double>(m_steps.size());
}

void FilesActivity::save(Slide& slide) const
{
    if (!m_file.inspection()) {
        return;
    }
    slide.fields = {{"table", QString::number(m_table)}, {"step", QString::number(m_stepsDone)}};
    if (!showsCurrentMessage()) {
        slide.fields.insert({{"name", m_file.name()}, {"base64", m_file.bytes().toBase64()}});
    }
}

void FilesActivity::follow(const Slide* slide)
{
    m_slideTable = slide == nullptr ? 0 : slide->fields.value("table").toInt();
}

bool FilesActivity::isAtSlideStart() const
{
    return !hasPrevious() || (walksTables() && m_table == m_slideTable);
}

void FilesActivity::load(const Slide& slide)
{
    const Fields& fields = slide.fields;
    m_wanted = {std::max(0, fields.value("table").toInt()), fields.value("step").toInt()};
    if (fields.contains("base64")) {
        m_file.open(fields.value("name"),
                    QByteArray::fromBase64(fields.value("base64").toLatin1()));
    } else if (hasMessage()) {
        m_packed = m_document.run().sharedAlphabet();
        m_file.pack(m_document.input());
    }
}

void FilesActivity::openFile(const QString& path)
{
    m_wanted = {};
    m_file.open(path);
}

/// Until a file is given, the user's own message stands in, so that the tab is never empty.
void FilesActivity::setActive(bool isActive)
{
    const bool isStale = m_file.isOfInput() && hasMessage() && !showsCurrentMessage();
    if (isActive && (m_file.name().isEmpty() || isStale)) {
        load({});
    } else if (isActive && m_file.isOfInput() && !hasMessage()) {
        m_file.close(); // It is a message that the user has replaced.
    }
}

void FilesActivity::showFile()
{
    showTable(m_wanted.first);
    stepTo(m_wanted.second);
    notify(Motion::Jump);
}

void FilesActivity::showTable(int table)
{
    const Inspection* found = m_file.inspection().get();
    m_table = found != nullptr && table < std::ssize(found->tables) ? table : -1;
    m_symbols = std::make_shared<const std::vector<FileSymbol>>();
    m_nodes.reset();
    m_steps.clear();
    if (m_table < 0) {
        return;
    }
    m_file.readFrom([&](QIODevice& file) {
        m_symbols =
            std::make_shared<const std::vector<FileSymbol>>(symbolsOf(file, *found, place()));
        m_nodes = nodesOf(place().kind, symbols());
        m_steps =
            place().isDeflate() ? firstSteps(file, *found, place()) : std::vector<BlockStep>();
    });
}

void FilesActivity::stepTo(int stepsDone)
{
    m_stepsDone = std::clamp(stepsDone, 0, static_cast<int>(m_steps.size()));
    // A block's table of distances follows that of its literals.
    if (m_stepsDone > 0 && lastStep().kind != place().kind) {
        showTable(m_table + (lastStep().kind == TableKind::Distances ? 1 : -1));
        m_stepsDone = std::min(m_stepsDone, static_cast<int>(m_steps.size()));
    }
    m_lit = m_stepsDone > 0 ? lastStep().symbol : noSymbol;
}

void FilesActivity::pickInPanel(const QString& id, qsizetype index)
{
    if (id == fileTablesId) {
        showTable(static_cast<int>(index));
        stepTo(0);
        notify(Motion::Jump);
    } else {
        m_lit = static_cast<SymbolId>(index);
        notify();
    }
}

void FilesActivity::unfold(NodeId node)
{
    if (node == noNode) {
        stepTo(m_stepsDone);
    }
    Activity::unfold(node);
}

void FilesActivity::find(const QString& typed)
{
    const NodeId node = m_nodes ? m_nodes->find(typed) : noNode;
    m_lit = node == noNode ? noSymbol : m_nodes->label(node).tiles.front().symbol;
    Activity::find(typed);
}

} // namespace huffviz
