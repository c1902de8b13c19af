// The gzip, ZIP, PNG or JPEG file that is being looked into, and the place in it.
#pragma once

#include "core/document/worker.h"
#include "core/formats/files/block_steps.h"
#include "core/input/source/input.h"

namespace huffviz {

class PackedFile : public QObject {
    Q_OBJECT

public:
    using Continuation = std::function<void()>;

    explicit PackedFile(QObject* parent);

    const QString& name() const { return m_name; }
    /// Empty unless it is on disk.
    const QString& path() const { return m_path; }
    /// It is the user's own message, packed by us.
    bool isOfInput() const { return m_isOfInput; }
    const Worker& worker() const { return m_worker; }
    const QString& problem() const { return m_problem; }
    /// Null while there is no file, or a problem.
    const Inspection* inspection() const { return m_inspection.get(); }
    /// Throws InputError where a lesson could not carry them.
    QByteArray bytes() const;

    /// -1 where the file has none.
    int table() const { return m_table; }
    const std::vector<FileSymbol>& symbols() const { return m_symbols; }
    /// Null for a table without symbols.
    const std::shared_ptr<const Run>& tree() const { return m_tree; }
    /// Of the table's block; none in a JPEG file.
    const std::vector<BlockStep>& steps() const { return m_steps; }
    int stepsDone() const { return m_stepsDone; }
    /// The lit path is that of the last step, and not one that was picked since.
    bool showsStep() const;
    /// The symbol whose path is lit.
    SymbolId lit() const { return m_lit; }
    Snapshot snapshot() const;
    Narration narration() const;

    void open(const QString& path);
    void open(const QString& name, const QByteArray& bytes, const Continuation& then);
    void pack(const Input& input, const Continuation& then = {});
    void cancel();

    void chooseTable(int table);
    void stepTo(int stepsDone);
    void light(SymbolId symbol);
    /// Lights the symbol that `typed` names, and returns whether there is one.
    bool find(const QString& typed);
    void unfold(NodeId node);

signals:
    void opened();
    void tableChanged();
    /// After each of those, too.
    void changed();

private:
    using Source = std::function<std::shared_ptr<QIODevice>(const ProgressCallback&)>;

    void read(const QString& name, const Source& source, const Continuation& then);
    void showTable(int table);

    QString m_name;
    QString m_path;
    bool m_isOfInput = false;
    QString m_problem;
    std::shared_ptr<QIODevice> m_file;
    std::shared_ptr<const Inspection> m_inspection;
    int m_table = -1;
    std::vector<FileSymbol> m_symbols;
    std::shared_ptr<const Run> m_tree;
    std::vector<BlockStep> m_steps;
    int m_stepsDone = 0;
    SymbolId m_lit = noSymbol;
    NodeId m_opened = noNode;
    Worker m_worker;
};

} // namespace huffviz
