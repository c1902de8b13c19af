// Writes a lesson's handout: numbered pages with six key steps each. It uses no widget.
#pragma once

#include "core/formats/saving.h"
#include "core/state/handout.h"
#include "ui/export/paper.h"

namespace huffviz {

/// Writes a handout a short piece at a time. The file stays as it was unless all goes well. Throws
/// InputError.
class HandoutWriter {
public:
    /// The pages bear the title of a first slide of words, or else `name`.
    HandoutWriter(const QString& path, QString name, Lesson lesson, Paper paper);

    /// Returns whether the file is then whole. Passes on what `onProgress` throws.
    bool writePiece(const ProgressCallback& onProgress);
    /// Known once the file is whole.
    qsizetype pageCount() const;

private:
    void paintNextItem();

    QString m_path;
    QString m_title;
    Lesson m_lesson;
    Paper m_paper;
    std::vector<HandoutItem> m_items;
    int m_slidesRead = 0;
    int m_itemsPainted = 0;
    // These two are made with the first page, on the thread that writes.
    std::unique_ptr<NewFile> m_file;
    std::unique_ptr<PaperPages> m_pages;
};

/// Writes all the pieces. Returns the number of pages.
qsizetype writeHandout(const QString& path, const QString& name, const Lesson& lesson, Paper paper);

} // namespace huffviz
