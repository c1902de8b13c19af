// The actions that open, save and edit a lesson. The menus and the lesson panel share them.
#pragma once

#include "core/state/lesson_state.h"

class QAction;
class QMenu;

namespace huffviz {

class Toast;

class LessonActions : public QObject {
    Q_OBJECT

public:
    LessonActions(LessonState& lesson, Toast& toast, QWidget* window);

    QAction* addView() const { return m_addView; }
    QAction* addWords() const { return m_addWords; }
    /// Replace, move up, move down, edit the title, and remove.
    const QList<QAction*>& slideActions() const { return m_slideActions; }
    /// Save, save as and close.
    const QList<QAction*>& fileActions() const { return m_fileActions; }
    const QList<QAction*>& lectures() const { return m_lectures; }
    QMenu* makeRecentMenu(QWidget* parent);

    /// Undoes the last removal or replacement of a slide, if the toast still offers that. Returns
    /// whether it did.
    bool undo();
    /// Calls `then` if it could.
    void open(const QString& path, const std::function<void()>& then = {});
    /// Calls `then` once the lesson may be closed: at once if it has no unsaved changes, otherwise
    /// after the user has saved or discarded them. Not after Cancel, or if saving fails.
    void whenClosable(const std::function<void()>& then);
    /// Returns whether it could.
    bool keepEdits(const std::vector<int>& indices);
    /// Puts the lesson's file at the top of the Recent lessons menu.
    void remember();

signals:
    void titleWanted();

private:
    QAction* addLecture(const QString& text, const QString& file);
    /// These call `then` only if the lesson was saved.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void saveTo(const QString& path, const std::function<void()>& then);
    void reportSaved();
    void offerUndo(const QString& message);
    void addViewOrExplain();
    void offerToKeep(const QString& message, const QString& link,
                     const std::function<void()>& keep);
    void updateActions();

    LessonState& m_lesson;
    Toast& m_toast;
    QWidget* m_window;
    QAction* m_addView;
    QAction* m_addWords;
    QList<QAction*> m_lectures;
    QList<QAction*> m_slideActions;
    QList<QAction*> m_fileActions;
    QString m_undoOffer;
    QString m_addOffer;
    QString m_keepOffer;
    /// The slides that were edited when that was offered.
    std::vector<int> m_offered;
};

} // namespace huffviz
