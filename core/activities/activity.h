// What goes on in a tab. An activity owns its state, and yields the scene that shows it. Lessons,
// the hall and the exports know it by this interface alone.
#pragma once

#include "core/formats/lesson.h"
#include "core/scene/scene.h"

#include <QObject>

namespace huffviz {

/// How the picture goes over to a new scene.
enum class Motion {
    Jump,
    Forward,
    /// It glides, but what the step brings is there at once.
    Back,
    /// It is still the same step, and goes on moving if it was.
    None,
};

/// Something that the user can do with one press of a button.
struct Command {
    enum class Kind { Usual, Primary, Tool };

    QString text;
    std::function<void()> run;
    bool isShown = true;
    /// A tool stands apart from the narration, because it has nothing to do with the step.
    Kind kind = Kind::Usual;
    bool isEnabled = true;
    /// Such as "F2".
    QString key;
};

class Activity : public QObject {
    Q_OBJECT

public:
    /// With what the user has opened or looked for in its tree.
    Scene scene() const;
    /// Always as many, and in the same order.
    virtual std::vector<Command> commands() { return {}; }

    // The clicker. It may go on only while there is somewhere to go.
    virtual bool hasNext() const { return !nextMove().isEmpty(); }
    virtual bool hasPrevious() const = 0;
    virtual void next() = 0;
    virtual void previous() = 0;
    /// What next() will show, for the teacher's eyes.
    virtual Scene nextScene() const { return {.narration = {nextMove()}}; }
    /// How far the clicker has come, from 0 to 1.
    virtual double progress() const;
    /// What the clicker shows: from the very start, or from here to the end of the slide.
    virtual SceneList steps(bool fromStart);

    /// Throws InputError where a lesson could not carry the state.
    virtual void save(Slide& slide) const = 0;
    /// At the slide's start, or at its end.
    void open(const Slide& slide, bool atItsEnd);
    /// Says which slide is the current one, or null for none. It may hold only some of the steps.
    virtual void follow(const Slide* /*slide*/) {}
    /// The activity has not been turned to something else since follow().
    virtual bool isOnSlide() const { return true; }
    virtual bool isAtSlideStart() const { return !hasPrevious(); }
    virtual bool isAtSlideEnd() const { return !hasNext(); }

    // What the user does in the scene. The tree and the panels say what can be picked.
    virtual void pick(NodeId /*node*/) {}
    virtual void pair(NodeId /*left*/, NodeId /*right*/) {}
    /// A row of a table, or a bit of a strip.
    virtual void pickInPanel(const QString& /*id*/, qsizetype /*index*/) {}
    /// The slider in a row of a table has been moved to this share of its range.
    virtual void slideTo(int /*row*/, double /*share*/) {}
    // Both last until the next change. With noNode, the tree is again as the activity has it.
    virtual void unfold(NodeId node);
    virtual void find(const QString& typed);

    /// It is reading or working something out, and the scene will change by itself.
    virtual bool isBusy() const { return false; }
    void setTitle(const QString& title) { m_title = title; }
    /// Whether it is the one that is shown.
    virtual void setActive(bool /*isActive*/) {}

signals:
    void changed(huffviz::Motion motion);

protected:
    virtual Scene makeScene() const = 0;
    /// The name of what next() does; empty where there is nothing left.
    virtual QString nextMove() const { return {}; }
    /// The slide comes from a file, so any of its fields may be missing or wrong.
    virtual void load(const Slide& slide) = 0;
    virtual void goToEndOf(const Slide& slide);
    /// Call after every change.
    void notify(Motion motion = Motion::Forward);

private:
    QString m_title;
    NodeId m_opened = noNode;
    QString m_sought;
    /// The slide whose end is to be shown as soon as the work is done.
    std::optional<Slide> m_awaited;
};

} // namespace huffviz
