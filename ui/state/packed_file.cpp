#include "ui/state/packed_file.h"

#include "core/formats/files/gzip_writer.h"
#include "core/formats/files/unheld_file.h"
#include "core/huffman/statistics.h"
#include "core/input/finding.h"
#include "core/input/limits.h"

#include <QFileInfo>

namespace huffviz {
namespace {

QString lackOfMemoryFor(const QString& name)
{
    return PackedFile::tr("There is not enough memory to look into %1.").arg(name);
}

} // namespace

PackedFile::PackedFile(QObject* parent) : QObject(parent)
{
    m_worker.setParent(this); // So that an export can wait for it.
    connect(&m_worker, &Worker::changed, this, &PackedFile::changed);
    connect(&m_worker, &Worker::ranOutOfMemory, this, [this] {
        m_problem = lackOfMemoryFor(m_name);
        emit changed();
    });
}

QByteArray PackedFile::bytes() const
{
    if (m_file->size() > limits::megabyte) {
        throw InputError(tr("A lesson carries its inputs, and takes a packed file of up to 1 MB."));
    }
    m_file->seek(0);
    return m_file->readAll();
}

void PackedFile::open(const QString& path)
{
    m_path = path;
    m_isOfInput = false;
    read(QFileInfo(path).fileName(),
         [path](const ProgressCallback&) { return openWithoutHolding(path); }, {});
}

void PackedFile::open(const QString& name, const QByteArray& bytes, const Continuation& then)
{
    m_path.clear();
    m_isOfInput = false;
    read(name, [bytes](const ProgressCallback&) { return deviceOf(bytes); }, then);
}

void PackedFile::pack(const Input& input, const Continuation& then)
{
    m_path.clear();
    m_isOfInput = true;
    const auto source = [input](const ProgressCallback& onProgress) {
        std::shared_ptr<QIODevice> file = newTemporaryFile();
        compressInput(input, *file, onProgress);
        return file;
    };
    read(input.file ? input.fileName() + ".gz" : tr("Your message as .gz"), source, then);
}

void PackedFile::cancel()
{
    m_problem = tr("The reading of %1 was cancelled.").arg(m_name);
    m_worker.cancel();
}

void PackedFile::read(const QString& name, const Source& source, const Continuation& then)
{
    m_name = name;
    m_problem.clear();
    const auto listed = std::exchange(m_inspection, nullptr); // Views read it until they are told.
    m_file.reset();
    showTable(-1);
    emit opened();
    m_worker.start(name, [=, this](const ProgressCallback& onProgress) -> Worker::Continuation {
        try {
            const std::shared_ptr<QIODevice> file = source(onProgress);
            const auto found = std::make_shared<const Inspection>(inspect(*file, name, onProgress));
            file->moveToThread(thread());
            return [=, this] {
                m_file = file;
                m_inspection = found;
                emit opened();
                chooseTable(found->tables.empty() ? -1 : 0);
                if (then) {
                    then();
                }
            };
        } catch (const InputError& error) {
            return [this, message = error.message()] {
                m_problem = message;
                emit changed();
            };
        }
    });
}

void PackedFile::showTable(int table)
{
    m_table = table;
    m_symbols.clear();
    m_tree.reset();
    m_lit = noSymbol;
    m_opened = noNode;
    if (table < 0) {
        m_steps.clear();
        m_stepsDone = 0;
    } else {
        const TablePlace& place = m_inspection->tables[table];
        try {
            m_symbols = symbolsOf(*m_file, *m_inspection, place);
            m_tree = treeOf(place.kind, m_symbols);
            m_steps = place.isDeflate() ? firstSteps(*m_file, *m_inspection, place)
                                        : std::vector<BlockStep>();
        } catch (const InputError& error) {
            m_problem = error.message();
            m_steps.clear();
            m_stepsDone = 0;
        } catch (const std::bad_alloc&) {
            m_problem = lackOfMemoryFor(m_name);
            m_steps.clear();
            m_stepsDone = 0;
        }
    }
    emit tableChanged();
}

void PackedFile::chooseTable(int table)
{
    m_stepsDone = 0;
    showTable(m_inspection && table < std::ssize(m_inspection->tables) ? table : -1);
    emit changed();
}

void PackedFile::stepTo(int stepsDone)
{
    m_stepsDone = std::clamp(stepsDone, 0, static_cast<int>(m_steps.size()));
    if (m_stepsDone == 0) {
        light(noSymbol);
        return;
    }
    // A block's table of distances follows that of its literals.
    const BlockStep step = m_steps[m_stepsDone - 1];
    if (step.kind != m_inspection->tables[m_table].kind) {
        showTable(m_table + (step.kind == TableKind::Distances ? 1 : -1));
    }
    const auto symbol = std::ranges::find(m_symbols, step.value, &FileSymbol::value);
    light(symbol == m_symbols.end() ? noSymbol : static_cast<SymbolId>(symbol - m_symbols.begin()));
}

void PackedFile::light(SymbolId symbol)
{
    m_lit = symbol;
    m_opened = noNode;
    emit changed();
}

bool PackedFile::find(const QString& typed)
{
    SymbolId symbol = m_tree ? findSymbol(m_tree->alphabet(), typed) : noSymbol;
    for (SymbolId row = 0; symbol == noSymbol && !typed.isEmpty() && row < std::ssize(m_symbols);
         ++row) {
        const Meaning meaning = meaningOf(m_inspection->tables[m_table].kind, m_symbols[row].value);
        symbol = meaning.name.contains(typed, Qt::CaseInsensitive) ? row : noSymbol;
    }
    light(symbol);
    return symbol != noSymbol;
}

bool PackedFile::showsStep() const
{
    return m_stepsDone > 0 && m_lit != noSymbol &&
           m_steps[m_stepsDone - 1].value == m_symbols[m_lit].value;
}

void PackedFile::unfold(NodeId node)
{
    m_opened = node;
    emit changed();
}

Snapshot PackedFile::snapshot() const
{
    Snapshot snapshot = snapshotAfter(*m_tree, m_tree->forest().size());
    snapshot.pathEnd = m_lit == noSymbol ? noNode : m_tree->forest().leafOf(m_lit);
    snapshot.opened = m_opened;
    return snapshot;
}

Narration PackedFile::narration() const
{
    const TablePlace& place = m_inspection->tables[m_table];
    if (m_symbols.empty()) {
        return {tr("This table has no symbols."),
                place.isDeflate() ? tr("The block copies nothing, so it needs no distances. That "
                                       "is Huffman coding alone.")
                                  : QString()};
    }
    if (m_lit == noSymbol) {
        const auto [shortest, longest] =
            std::ranges::minmax(m_tree->code(), {}, &std::string::size);
        return {
            shortest.size() == longest.size()
                ? tr("%1, with words of %2.")
                      .arg(symbolsPhrase(std::ssize(m_symbols)), bitsPhrase(std::ssize(longest), 2))
                : tr("%1, with words of %2 to %3.")
                      .arg(symbolsPhrase(std::ssize(m_symbols)), formatCount(std::ssize(shortest)),
                           bitsPhrase(std::ssize(longest), 2)),
            purposeOf(*m_inspection, place)};
    }
    if (showsStep()) {
        return m_steps[m_stepsDone - 1].narration;
    }
    const FileSymbol& symbol = m_symbols[m_lit];
    return {tr("%1 means %2.")
                .arg(QString::fromStdString(symbol.word), meaningOf(place.kind, symbol.value).name),
            purposeOf(*m_inspection, place)};
}

} // namespace huffviz
