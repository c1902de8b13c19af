// Goes through an examined file piece by piece, and makes the scene of each step.
#pragma once

#include "core/formats/assignments/examination.h"
#include "core/scene/scene.h"

namespace huffviz {

constexpr auto fileFieldsId = "fileFields";
constexpr auto fileBitsId = "fileBits";

/// Step 0 and the last step show the whole file; those between read one piece each.
class FileWalk {
public:
    explicit FileWalk(std::shared_ptr<const Examination> found);

    int size() const { return static_cast<int>(m_steps.size()) + 2; }
    bool isOverview(int step) const { return step == 0 || step + 1 == size(); }
    /// The first step of the field in this row of the list of fields.
    int stepOfRow(int row) const;
    /// The step that reads the first wrong bit, or the last one if that bit is missing; otherwise
    /// 0.
    int stepOfWrongBit() const;

    /// The narration of an overview is left to the caller.
    Scene sceneAt(int step) const;
    Narration narrationAt(int step) const { return narrate(m_steps[step - 1]); }

private:
    struct Step {
        int field;
        /// -1 for the whole field.
        int piece;

        auto operator<=>(const Step&) const = default;
    };

    /// A field of the layout or of the file, which may lack it.
    struct Row {
        LayoutField field;
        /// Among those of the file; -1 where it is missing.
        int index;
        /// Null where there is no right file to compare with.
        const FieldSpan* right = nullptr;
        bool isWrong = false;
    };

    const Contents& contents() const { return m_found->contents; }
    void findRows();
    bool isWrong(const Row& row) const;
    /// The bits that are shown are those of the file as it is, so the wrong one can be marked.
    bool showsWrongBit() const;
    bool holdsWrongBit(const Step& step) const;

    std::optional<Tree> treeAt(const Step* step) const;
    Panel listPanel(const Step* step) const;
    Panel bitsPanel(const Step* step) const;
    FieldsPanel::Field shownField(const Row& row, const Step* step) const;
    QString noteOn(const Row& row) const;
    Narration narrate(const Step& step) const;

    std::shared_ptr<const Examination> m_found;
    std::vector<Step> m_steps;
    std::vector<Row> m_rows;
};

} // namespace huffviz
