// The path of the walk that assigns the codes, growing and shrinking bit by bit.
#pragma once

#include "ui/scene/tween.h"
#include "ui/widgets/canvas.h"

namespace huffviz {

struct PathPicture {
    /// May be longer than `length` while the path shrinks.
    std::string bits;
    qreal length = 0;
};

PathPicture blend(const PathPicture& from, const PathPicture& to, qreal share);

class PathView : public Canvas {
    Q_OBJECT

public:
    PathView(AppState& state, const Appearance& appearance);

protected:
    void draw(const ThemedPainter& painter) override;

private:
    void showStep();

    Tween<PathPicture> m_path;
};

} // namespace huffviz
