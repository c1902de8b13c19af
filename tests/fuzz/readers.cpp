#include "tests/fuzz/readers.h"

#include "core/formats/files/block_steps.h"
#include "core/formats/lesson.h"
#include "core/input/input_error.h"

#include <QBuffer>

namespace huffviz::testing {
namespace {

template <class Read>
QString refusalIn(const Read& read)
{
    try {
        read();
        return {};
    } catch (const InputError& error) {
        return error.message();
    }
}

} // namespace

QString tryPackedFile(const QByteArray& bytes)
{
    return refusalIn([&] {
        QBuffer file;
        file.setData(bytes);
        file.open(QIODevice::ReadOnly);
        const Inspection found = inspect(file, "x");
        for (const TablePlace& table :
             std::span(found.tables).first(std::min<std::size_t>(3, found.tables.size()))) {
            nameOf(found, table);
            symbolsOf(file, found, table);
            if (table.isDeflate()) {
                firstSteps(file, found, table);
            }
        }
    });
}

QString tryTable(const QByteArray& bytes)
{
    return refusalIn([&] {
        alphabetOf(interpreted({.kind = Input::Kind::Table,
                                .file = std::make_shared<const File>(File{"x", {}, bytes})}));
    });
}

QString tryLesson(const QByteArray& bytes)
{
    return refusalIn([&] {
        for (const Slide& slide : lessonIn(bytes, "x")) {
            if (const auto timeline = timelineOf(slide)) {
                narrate(*timeline,
                        snapshotAt(*timeline, timeline->stepAt(slide.start), slide.stepSize));
                narrate(*timeline,
                        snapshotAt(*timeline, slide.lastStep(*timeline), slide.stepSize));
            }
            lessonBytes({slide});
        }
    });
}

} // namespace huffviz::testing
