// Does one long piece of work at a time off the GUI thread, with progress and a way to give it up.
#pragma once

#include "core/input/progress.h"

#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <memory>

namespace huffviz {

class Worker : public QObject {
    Q_OBJECT

public:
    /// What the work leaves to be done on the GUI thread.
    using Continuation = std::function<void()>;

    Worker();
    ~Worker() override;

    /// Gives up any earlier work, whose continuation then never runs.
    void start(const QString& title, std::function<Continuation(const ProgressCallback&)> work);
    void cancel();

    bool isBusy() const { return m_job != nullptr; }
    /// It has been at work for long enough to say so.
    bool isSlow() const { return m_isSlow; }
    const QString& title() const { return m_title; }
    double share() const { return m_job ? m_job->share.load() : 0; }

signals:
    void changed();
    /// In place of the continuation.
    void ranOutOfMemory();

private:
    struct Job {
        std::atomic<bool> isCancelled = false;
        std::atomic<double> share = 0;
    };

    std::shared_ptr<Job> m_job;
    QString m_title;
    bool m_isSlow = false;
    QTimer m_pulse;
    QThreadPool m_pool;
};

} // namespace huffviz
