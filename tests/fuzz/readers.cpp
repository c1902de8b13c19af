#include "tests/fuzz/readers.h"

#include "core/activities/assignment/file_walk.h"
#include "core/activities/assignment/submission.h"
#include "core/activities/watch/watch_scene.h"
#include "core/formats/files/block_steps.h"
#include "core/formats/lesson.h"
#include "core/formats/link.h"
#include "core/input/input_error.h"
#include "core/state/linked_view.h"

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
                const SceneList scenes = scenesOf(
                    timeline, std::vector{timeline->stepAt(slide.start), slide.lastStep(*timeline)},
                    {slide.stepSize});
                scenes.at(0);
                scenes.at(1);
            }
            lessonBytes({slide});
        }
    });
}

QString tryLink(const QByteArray& bytes)
{
    const Worker::AtOnce atOnce;
    const QString line = QString::fromUtf8(bytes).trimmed();
    const QString address = line.contains("huffviz=") ? line : line + "&huffviz=1";
    isLink(address);
    return refusalIn([&] {
        if (const Link link = linkIn(address); const auto* view = std::get_if<Slide>(&link)) {
            AppState state;
            openLinkedView(state, *view);
            state.activity().scene();
            linkIn(fragmentOf(linkedViewOf(state)));
        }
    });
}

QString tryGivenCode(const QByteArray& bytes)
{
    QString refusal;
    for (const Input::Kind kind : {Input::Kind::Codes, Input::Kind::Lengths}) {
        refusal = refusalIn([&] {
            const Input input = interpreted(
                {.kind = kind, .file = std::make_shared<const File>(File{"x", {}, bytes})});
            if (const auto timeline = timelineOf({.input = carried(input)})) {
                const SceneList scenes =
                    scenesOf(timeline, std::vector{1, timeline->size() - 1}, {});
                scenes.at(0);
                scenes.at(1);
            }
        });
    }
    return refusal;
}

QStringList walkThrough(const Layout& layout, const QByteArray& bytes, const QByteArray& original)
{
    constexpr int mostSteps = 12;
    QStringList headlines;
    for (const std::optional<GivenFile>& given :
         {std::optional(GivenFile{"original", {}, original}), std::optional<GivenFile>()}) {
        const Explained explained = explain({GivenFile{"x", {}, bytes}, given, {}, layout}, {});
        if (given && !explained.problem.isEmpty()) {
            headlines << explained.problem;
        }
        if (!explained.found) {
            continue;
        }
        const FileWalk walk(explained.found);
        for (int step = walk.size() - 2; step >= 0; step -= 1 + walk.size() / mostSteps) {
            headlines << walk.sceneAt(step).narration.headline;
        }
    }
    return headlines;
}

QString tryLayout(const QByteArray& bytes)
{
    return refusalIn([&] {
        const Layout layout = layoutIn(bytes, "x");
        const Explained explained =
            explain({{}, GivenFile{"original", {}, "abracadabra"}, {}, layout}, {});
        if (explained.found && (explained.found->verdict != FileVerdict::Identical ||
                                explained.found->contents.start != "abracadabra" ||
                                explained.found->contents.faulty() != nullptr)) {
            qFatal("The layout does not unpack what it packs");
        }
        walkThrough(layout, bytes.right(40), "abracadabra");
    });
}

QString tryWordList(const QByteArray& bytes)
{
    const Explained explained = explain(
        {GivenFile{"x", {}, bytes}, {}, GivenFile{"list", {}, bytes}, layoutNamed("uw-143")}, {});
    if (explained.found) {
        const FileWalk walk(explained.found);
        walk.sceneAt(walk.size() - 2);
    }
    return explained.problem;
}

QString tryAssignment(const QByteArray& bytes)
{
    static const std::vector<Layout> layouts = [] {
        std::vector<Layout> all = builtInLayouts();
        for (const char* scheme : {"postorder", "shape", "counts", "all-counts"}) {
            all.push_back(layoutIn(
                R"({"fields": [{"type": "message-size", "bits": 8}, {"type": "tree", "scheme": ")" +
                    QByteArray(scheme) + R"("}, {"type": "message"}]})",
                "x"));
        }
        return all;
    }();
    const QByteArray all = bytes.leftJustified(2, '\0');
    const int length = static_cast<uchar>(all[1]);
    walkThrough(layouts[static_cast<uchar>(all[0]) % layouts.size()], all.mid(2 + length),
                all.mid(2, length));
    return explain({GivenFile{"x", {}, bytes}}, {}).problem;
}

} // namespace huffviz::testing
