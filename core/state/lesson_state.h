// The lesson that is open: its slides, its file, and where the clicker is in it.
#pragma once

#include "core/state/view_edit.h"

namespace huffviz {

class LessonState : public QObject {
    Q_OBJECT

public:
    explicit LessonState(AppState& state);

    const Lesson& slides() const { return m_slides; }
    int count() const { return static_cast<int>(m_slides.size()); }
    /// -1 while there is no slide.
    int current() const { return m_current; }
    /// Empty until it has been saved.
    const QString& path() const { return m_path; }
    QString name() const;
    bool isUnsaved() const { return m_isUnsaved; }
    /// The window shows the current slide, and has not been turned to something else.
    bool isOnSlide() const;
    /// Whether Watch has been given another input since the current slide was shown.
    bool showsOtherInput() const;

    bool showsWords() const { return m_state.mode() == Mode::Words; }
    /// The view of that slide has been changed, and the change is neither kept nor discarded.
    bool isEdited(int index) const;
    std::vector<int> editedSlides() const;
    /// The slides as they would be if their edits were kept, by their indices. Throws InputError.
    std::map<int, Slide> edits() const;
    /// Closing now would lose something.
    bool hasChanges() const { return m_isUnsaved || !editedSlides().empty(); }

    void adopt(Lesson lesson, const QString& path, int index = 0);
    /// Brings back work from before a crash, and shows `view` in place of its slide.
    void recover(Lesson lesson, const QString& path, int index, const std::optional<Slide>& view,
                 bool isUnsaved);
    /// Throws InputError.
    void save(const QString& path);

    // These throw InputError.
    void addView();
    void addWords();
    void replaceWithView();
    void keepEdits(const std::vector<int>& indices);

    /// From a slide of words to Watch. Such a slide exists only in a lesson.
    void leaveWords();
    /// What is shown next is no edit of the current slide.
    void leaveSlide();
    /// Shows the current slide as it is saved.
    void discardEdit();
    void remove();
    /// Takes back the last removal or replacement.
    void bringBack();
    bool canBringBack() const { return m_before.has_value(); }
    void moveTo(int index);
    void edit(const std::function<void(Slide&)>& change);
    void goTo(int index, bool atItsEnd = false);

    /// The clicker then stops at the end of the last slide. At the desk it goes on, to the view
    /// that is to be the next slide. What is changed in the hall is part of the lecture, and no
    /// edit.
    void setPresenting(bool isPresenting);

    // The clicker: a step, or at the edge of a slide the slide beside it.
    void next();
    void previous();
    bool hasNext() const;
    bool hasPrevious() const;
    bool nextIsSlide() const;
    /// Through the lesson, or without one through the run, from 0 to 1.
    qreal progress() const;
    /// The current slide's, unless the window has been turned to something else.
    QString shownTitle() const;

signals:
    void changed();
    void slideShown();
    /// Another slide has been chosen in place of an edited view.
    void editLeft(int index);

private:
    void insert(Slide slide);
    const Slide& shownSlide() const;
    void replace(Lesson slides);
    void leaveEdit();
    void click(void (Activity::*move)());
    bool previousIsSlide() const;
    void show(const Slide& slide, bool atItsEnd);
    void markShown();
    void touch();

    AppState& m_state;

    Lesson m_slides;
    int m_current = -1;
    ViewEdit m_edit{m_state};
    bool m_isClicking = false;
    bool m_isPresenting = false;
    QString m_path;
    bool m_isUnsaved = false;
    /// Each slide brings its own rules. Closing the lesson gives the user's back.
    std::optional<Rules> m_rulesBefore;
    /// The slides and the current one before a removal or replacement, until the next change.
    std::optional<std::pair<Lesson, int>> m_before;
};

} // namespace huffviz
