#include "core/chapters/chapter.h"

#include "core/chapters/figures.h"

namespace huffviz {

const SharedRun& Chapter::runAt(int /*index*/) const
{
    return run().canonical() ? run().canonical() : m_messages->run();
}

Panel Chapter::figures(const Snapshot& /*snapshot*/) const
{
    return sizesPanel(run().result());
}

} // namespace huffviz
