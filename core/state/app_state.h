// The document, the activities that work on it, and which of them is shown.
#pragma once

#include "core/activities/watch/watch_activity.h"

namespace huffviz {

inline constexpr std::array allModes{Mode::Watch, Mode::Check, Mode::Practice, Mode::Experiment,
                                     Mode::Files};

class AppState;

struct ActivityKind {
    /// Its tab.
    Mode mode;
    /// Tells it from the others of its tab, in a lesson; it never changes.
    QString key;
    QString title;
    std::function<std::unique_ptr<Activity>(AppState&)> make;
    /// On the button that chooses it, where its title is that of the tab.
    QString question;
};

/// All of them, from activity_kinds.cpp. Watch is first.
std::vector<ActivityKind> activityKinds();
QString modeName(Mode mode);
constexpr auto assignmentKey = "assignment";
/// The field of a slide that holds an ActivityKind's key.
constexpr const char* kindFieldOf(Mode mode)
{
    return mode == Mode::Experiment ? "experiment" : "page";
}
/// The title of the slide's experiment, or else of its tab.
QString activityName(const Slide& slide);

class AppState : public QObject {
    Q_OBJECT

public:
    /// Throws InputError.
    explicit AppState(Setup setup = {});

    Document& document() { return m_document; }
    const Document& document() const { return m_document; }
    WatchActivity& watch() const { return static_cast<WatchActivity&>(*m_activities.front()); }

    const std::vector<ActivityKind>& kinds() const { return m_kinds; }
    /// An index into kinds().
    std::size_t current() const { return m_current; }
    Activity& activity() const { return *m_activities[m_current]; }
    Mode mode() const { return m_kinds[m_current].mode; }
    /// The other tabs have inputs of their own.
    bool showsInput() const { return mode() == Mode::Watch || mode() == Mode::Check; }

    void choose(std::size_t kind);
    /// The first of a tab has the empty key, unless it is an experiment.
    void choose(Mode mode, const QString& key) { choose(kindOf(mode, key)); }
    /// Shows the activity of that tab that was shown last.
    void setMode(Mode mode) { choose(lastKindOf(mode)); }

    /// What is shown now. Throws InputError where a lesson could not carry it.
    Slide view() const;
    /// The same, but quick: its input is still that of the document, with any file.
    Slide viewWithFile() const;
    /// At the slide's start, or its end. `then` is called once it is shown.
    void open(const Slide& slide, bool atItsEnd, const Document::Continuation& then = {});
    /// Tells the activities which slide is the current one; null for none.
    void follow(const Slide* slide);
    /// As a lesson, a packed file, a table or a message, as it looks, unless `kind` says. On Real
    /// files, any other file that is not text is taken for an assignment's.
    void openFile(const QString& path, std::optional<Input::Kind> kind = {});
    /// Returns whether `text` is a link, and has then been passed on to be opened.
    bool offerLink(const QString& text);

signals:
    /// Another activity is shown.
    void activityChanged();
    /// That, or the one that is shown has changed.
    void sceneChanged();
    /// The file that was to be opened is no input, but a lesson.
    void lessonGiven(const QString& path);
    void linkGiven(const QString& address);

private:
    std::size_t kindOf(Mode mode, const QString& key) const;
    std::size_t lastKindOf(Mode mode) const;
    /// Makes it when it is first wanted.
    Activity& activityOf(std::size_t kind);

    Document m_document;
    std::vector<ActivityKind> m_kinds = activityKinds();
    std::vector<std::unique_ptr<Activity>> m_activities;
    std::size_t m_current = 0;
    std::map<Mode, std::size_t> m_lastShown;
};

} // namespace huffviz
