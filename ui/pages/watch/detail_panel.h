// The card under the stage. It shows what matters in the current chapter, with a field to try the
// code on something else.
#pragma once

#include "core/activities/watch/watch_activity.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/card.h"

class QMenu;

namespace huffviz {

class Button;
class Label;
class LineField;
class PanelView;

class DetailPanel : public Card {
    Q_OBJECT

public:
    DetailPanel(WatchActivity& watch, LiveScene& live, const Appearance& appearance,
                QAction* copyBits);

    /// In points.
    qreal wantedHeight() const { return m_wantedHeight; }

signals:
    void wantedHeightChanged();
    /// The keys should step through the result now.
    void finishedTyping();

private:
    void buildHeader(const Appearance& appearance, QAction* copyBits);
    QMenu* makeCalculationsMenu();
    void showScene(const Scene& scene, Motion motion);
    qreal showLowPanel(const Scene& scene, const QString& firstId, Motion motion);
    void showControls();
    QString copyText() const;

    WatchActivity& m_watch;
    QWidget* m_header;
    Label* m_title;
    LineField* m_trial;
    Button* m_plainBits;
    Button* m_back;
    Button* m_calculations;
    Button* m_copy;
    QWidget* m_decoder;
    PanelView* m_view;
    /// For a second panel, where a scene has one.
    PanelView* m_lowView;
    const Appearance& m_appearance;
    bool m_triesBits = false;
    bool m_showsWorking = false;
    bool m_showsSaving = false;
    bool m_isBinary = true;
    qreal m_wantedHeight = measure::stripHeight;
};

} // namespace huffviz
