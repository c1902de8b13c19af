// The controls of Real files: the file's name, what was noted in it, and a way to open another.
#pragma once

#include "core/activities/files/files_activity.h"
#include "core/state/app_state.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/page.h"

namespace huffviz {

class FilesPage : public Page {
    Q_OBJECT

public:
    FilesPage(FilesActivity& files, AppState& state, LiveScene& live, const Appearance& appearance);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    FilesActivity& m_files;
};

} // namespace huffviz
