// Explain my file: what a student's own program wrote, field by field. Until a file is given, the
// user's message is packed as a right program would pack it.
#pragma once

#include "core/activities/activity.h"
#include "core/activities/assignment/file_walk.h"
#include "core/activities/assignment/submission.h"
#include "core/document/document.h"

namespace huffviz {

class AssignmentActivity : public Activity {
    Q_OBJECT

public:
    explicit AssignmentActivity(const Document& document);

    /// What the user has given. The message of Watch, where it stands in, is no part of it.
    const Submission& submission() const { return m_submission; }
    /// Null until the files have been read, and where they cannot be.
    const Examination* examination() const { return m_explained.found.get(); }

    /// With an empty path, a file is taken away, and a layout is proposed again.
    void open(FileRole role, const QString& path);
    using Activity::open;
    void chooseLayout(std::optional<Layout> layout);
    bool canUseMessage() const { return watchedMessage().has_value(); }
    /// The message of Watch becomes the original.
    void useMessage();
    /// The student's program may have run again.
    void readAgain();

    bool canSave(Product product) const;
    void saveAs(Product product, const QString& path);

    std::vector<Command> commands() override;
    bool hasPrevious() const override { return m_step > 0; }
    void next() override { stepTo(m_step + 1, Motion::Forward); }
    void previous() override { stepTo(m_step - 1, Motion::Back); }
    double progress() const override { return m_walk ? m_step / (m_walk->size() - 1.0) : 1; }
    void save(Slide& slide) const override;
    void pickInPanel(const QString& id, qsizetype index) override;
    bool isBusy() const override { return m_worker.isBusy(); }
    void setActive(bool isActive) override;

signals:
    /// What came of saving a file or of opening a layout, where that changes nothing in the scene.
    void reported(const QString& message, bool isProblem);

protected:
    Scene makeScene() const override;
    QString nextMove() const override;
    void load(const Slide& slide) override;

private:
    std::optional<GivenFile> watchedMessage() const;
    void explainAt(int step);
    void stepTo(int step, Motion motion);
    Scene sceneWithoutFile() const;

    const Document& m_document;
    Submission m_submission;
    Explained m_explained;
    std::optional<FileWalk> m_walk;
    int m_step = 0;
    Worker m_worker;
    Worker m_saver;
};

} // namespace huffviz
