// Where the parts of a scene stand on a slide. The hall and the exports share it, so they show the
// same.
#pragma once

#include "core/scene/scene.h"
#include "ui/theme/theme.h"

#include <QRectF>

#include <map>

namespace huffviz {

/// In points. A slide has so few that even its captions are a fortieth of its height.
constexpr QSizeF slideSize(880, 495);

/// For a slide that is drawn `scale` pixels to a point.
Theme slideTheme(Theme theme, qreal scale);

/// By id: the panels that the teacher has shown or hidden.
using PanelChoices = std::map<QString, bool>;

struct SlideLayout {
    struct Placed {
        Panel panel;
        QRectF rect;
    };

    QString title;
    Statement statement;
    /// Null where there is none.
    QRectF statementRect;
    /// Null where no tree is shown.
    QRectF tree;
    std::vector<Placed> panels;
    Narration narration;
    QRectF narrationRect;
    QString searchResult;
};

/// Only the statement, the tree and the panels.
SlideLayout layOutPicture(const Scene& scene, QRectF room, const PanelChoices& choices = {});
/// `heading` is the title that the teacher gave the slide, if any.
SlideLayout layOutSlide(const Scene& scene, const QString& heading, QSizeF size = slideSize,
                        const PanelChoices& choices = {});

} // namespace huffviz
