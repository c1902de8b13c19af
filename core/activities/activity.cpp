#include "core/activities/activity.h"

#include "core/document/worker.h"
#include "core/steps/narration.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {

Scene Activity::scene() const
{
    Scene scene = makeScene();
    scene.title = m_title;
    scene.narration.detail = withWholeFormulas(scene.narration.detail);
    if (!scene.tree) {
        return scene;
    }
    Tree& tree = *scene.tree;
    tree.opened = m_opened;
    if (!m_sought.isEmpty()) {
        tree.pathEnd = tree.nodes->find(m_sought);
        tree.isPathFound = tree.pathEnd != noNode;
        if (tree.tint == Tint::Error) { // The path is no mistake, and must not run into one.
            tree.tint = Tint::Hot;
            tree.active = tree.activeEdges = {};
        }

        scene.searchResult = tree.isPathFound
                                 ? Tr::tr("%1.").arg(tree.nodes->describe(tree.pathEnd))
                                 : Tr::tr("There is no symbol %1. Type a symbol, its first "
                                          "letters, or a name such as “space”.")
                                       .arg(quoted(m_sought));
        if (scene.searchResult == scene.narration.headline) {
            scene.searchResult.clear();
        }
    }
    return scene;
}

double Activity::progress() const
{
    constexpr double underWay = 0.5;
    return !hasNext() ? 1 : hasPrevious() ? underWay : 0;
}

/// There are only a few, so it goes through them unseen, and back to where it was.
SceneList Activity::steps(bool fromStart)
{
    const QSignalBlocker unseen(this);
    const Worker::AtOnce atOnce;
    int position = 0;
    for (; fromStart && hasPrevious(); --position) {
        previous();
    }
    std::vector<Scene> scenes;
    const auto addScene = [&] { scenes.emplace_back(scene()).progress = progress(); };
    for (addScene(); hasNext(); ++position) {
        next();
        addScene();
    }
    for (; position > 0; --position) {
        previous();
    }
    return listOf(std::move(scenes));
}

void Activity::open(const Slide& slide, bool atItsEnd)
{
    m_awaited.reset();
    load(slide);
    if (atItsEnd && isBusy()) {
        m_awaited = slide;
    } else if (atItsEnd) {
        goToEndOf(slide);
    }
}

void Activity::goToEndOf(const Slide& /*slide*/)
{
    {
        const QSignalBlocker unseen(this);
        while (hasNext()) {
            next();
        }
    }
    emit changed(Motion::Jump);
}

void Activity::unfold(NodeId node)
{
    m_opened = node;
    m_sought.clear();
    emit changed(Motion::Back);
}

void Activity::find(const QString& typed)
{
    m_opened = noNode;
    m_sought = typed;
    emit changed(Motion::Back);
}

void Activity::notify(Motion motion)
{
    if (motion != Motion::None) {
        m_opened = noNode;
        m_sought.clear();
    }
    if (m_awaited && !isBusy()) {
        const Slide slide = std::move(*m_awaited);
        m_awaited.reset();
        goToEndOf(slide);
    } else {
        emit changed(motion);
    }
}

} // namespace huffviz
