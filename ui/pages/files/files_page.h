// The page on which the Huffman tables of a real file are looked at.
#pragma once

#include "ui/state/app_state.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/page.h"

namespace huffviz {

class BarsView;
class Button;
class Label;
class LineField;
class Notice;
class PackedFile;
class RowList;
class TreeBoard;
class VerdictView;

class FilesPage : public Page {
    Q_OBJECT

public:
    FilesPage(AppState& state, const Appearance& appearance);

    const PackedFile& file() const { return *m_file; }

    Fields fields() const override;
    void restore(const Fields& fields) override;
    QString nextMove() const override;
    void makeMove() override;
    bool takeBackMove() override;

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeBar();
    QWidget* makeFinder();
    QWidget* makeStageCard();
    void showFile();
    void showSymbols();
    void showPlace();
    void showWords();

    AppState& m_state;
    const Appearance& m_appearance;
    PackedFile* m_file;
    Label* m_name;
    Notice* m_notes;
    TreeBoard* m_board;
    VerdictView* m_words;
    RowList* m_tables;
    RowList* m_symbols;
    BarsView* m_bytes;
    QWidget* m_strip = nullptr;
    QWidget* m_side = nullptr;
    QWidget* m_bytesCard = nullptr;
    LineField* m_finder = nullptr;
    Button* m_mine = nullptr;
    Button* m_count = nullptr;
    Button* m_whole = nullptr;
    Button* m_back = nullptr;
    Button* m_next = nullptr;
    Button* m_cancel = nullptr;
    /// What was packed last, so that a new message is packed anew.
    std::weak_ptr<const Alphabet> m_packed;
};

} // namespace huffviz
