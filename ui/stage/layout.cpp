#include "ui/stage/layout.h"

#include "ui/stage/layout/planter.h"

namespace huffviz {

Frame frameOf(const Timeline& timeline, const Snapshot& snapshot, QSizeF stage)
{
    const auto layOut = snapshot.step < timeline.lastStep(Phase::Heap)           ? tallyFrame
                        : snapshot.build.isFinished || snapshot.opened != noNode ? treeFrame
                                                                                 : rowFrame;
    return layOut(*timeline.runAt(snapshot.step), snapshot, stage);
}

Frame looseFrameOf(const Run& run, const Snapshot& snapshot, QSizeF stage)
{
    return (snapshot.build.isFinished ? treeFrame : looseRowFrame)(run, snapshot, stage);
}

} // namespace huffviz
