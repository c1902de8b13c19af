#include "ui/window/pages.h"

#include "ui/pages/check/check_page.h"
#include "ui/pages/experiments/experiment_page.h"
#include "ui/pages/files/files_page.h"
#include "ui/pages/practice/practice_page.h"

namespace huffviz {

Page* makePage(Mode mode, AppState& state, const Appearance& appearance)
{
    if (mode == Mode::Check) {
        return new CheckPage(state, appearance);
    }
    if (mode == Mode::Practice) {
        return new PracticePage(state, appearance);
    }
    if (mode == Mode::Files) {
        return new FilesPage(state, appearance);
    }
    return new ExperimentPage(state, appearance);
}

} // namespace huffviz
