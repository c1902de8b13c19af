// Real files: the Huffman tables inside a packed file. The clicker decodes a block word by word,
// or goes through the tables of a JPEG.
#pragma once

#include "core/activities/activity.h"
#include "core/activities/files/file_panels.h"
#include "core/activities/files/packed_file.h"
#include "core/document/document.h"

namespace huffviz {

class FilesActivity : public Activity {
    Q_OBJECT

public:
    explicit FilesActivity(Document& document);

    const PackedFile& file() const { return m_file; }
    /// -1 where the file has none.
    int table() const { return m_table; }
    const std::vector<FileSymbol>& symbols() const { return *m_symbols; }

    void openFile(const QString& path);

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return (walksTables() ? m_table : m_stepsDone) > 0; }
    void next() override { moveBy(1, Motion::Forward); }
    void previous() override { moveBy(-1, Motion::Back); }
    double progress() const override;
    void save(Slide& slide) const override;
    void follow(const Slide* slide) override;
    bool isAtSlideStart() const override;
    void pickInPanel(const QString& id, qsizetype index) override;
    void unfold(NodeId node) override;
    void find(const QString& typed) override;
    bool isBusy() const override { return m_file.worker().isBusy(); }
    void setActive(bool isActive) override;

protected:
    Scene makeScene() const override;
    QString nextMove() const override;
    void load(const Slide& slide) override;

private:
    const TablePlace& place() const { return m_file.inspection()->tables[m_table]; }
    const BlockStep& lastStep() const { return m_steps[m_stepsDone - 1]; }
    bool hasMessage() const { return !m_document.isEmpty() && m_document.input().isMessage(); }
    bool showsCurrentMessage() const;
    int tableCount() const { return static_cast<int>(m_file.inspection()->tables.size()); }
    /// The scans of a JPEG are not decoded, so the clicker goes from table to table instead.
    bool walksTables() const;
    void moveBy(int clicks, Motion motion);
    void showFile();
    void showTable(int table);
    void stepTo(int stepsDone);
    /// The lit path is that of the last step, and not one that was picked since.
    bool showsStep() const { return m_stepsDone > 0 && lastStep().symbol == m_lit; }
    Narration narrateFile() const;
    Narration narrateTable() const;

    Document& m_document;
    PackedFile m_file;
    /// What was packed last, so that a new message is packed anew.
    std::weak_ptr<const Alphabet> m_packed;
    /// The table and the step to show once the file is read.
    std::pair<int, int> m_wanted;
    int m_table = -1;
    /// The table with which the lesson's current slide begins.
    int m_slideTable = 0;
    SharedSymbols m_symbols = std::make_shared<const std::vector<FileSymbol>>();
    /// Null for a table without symbols.
    std::shared_ptr<const TreeNodes> m_nodes;
    /// Of the table's block; none in a JPEG file.
    std::vector<BlockStep> m_steps;
    int m_stepsDone = 0;
    SymbolId m_lit = noSymbol;
};

} // namespace huffviz
