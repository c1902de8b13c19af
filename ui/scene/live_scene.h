// The scene of the activity that is shown, and the one clock on which all its views move.
#pragma once

#include "core/activities/activity.h"
#include "ui/theme/appearance.h"

#include <QVariantAnimation>

namespace huffviz {

class LiveScene : public QObject {
    Q_OBJECT

public:
    LiveScene(Activity& activity, const Appearance& appearance);

    Activity& activity() const { return *m_activity; }
    const Scene& scene() const { return m_scene; }
    /// How far the picture has come toward the scene, from 0 to 1.
    qreal progress() const { return m_progress; }
    /// As progress(), for things that appear with a step, and simply stand there when going back.
    qreal arrival() const { return m_wentForward ? m_progress : 1; }
    /// The symbol that the user points at, in whichever view.
    SymbolId pointed() const { return m_pointed; }

    /// `showPage` is called in between, so that the views of the old activity never see the new
    /// scene.
    void setActivity(Activity& activity, const std::function<void()>& showPage);
    void setSpeed(qreal speed) { m_speed = speed; }
    void pointAt(SymbolId symbol);
    /// Calls `show` for each new scene while `view` is visible, and whenever it becomes so.
    void follow(QWidget* view, const std::function<void(Motion)>& show) const;

signals:
    void changed(huffviz::Motion motion);
    void ticked();
    /// A move has taken its time, even where motion is reduced.
    void arrived();
    void pointedChanged();

private:
    void refresh(Motion motion);

    Activity* m_activity = nullptr;
    const Appearance& m_appearance;
    Scene m_scene;
    qreal m_speed = 1;
    qreal m_progress = 1;
    bool m_wentForward = true;
    SymbolId m_pointed = noSymbol;
    QEasingCurve m_easing;
    QVariantAnimation m_clock{this};
};

} // namespace huffviz
