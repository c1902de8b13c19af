// Does one long piece of work at a time off the GUI thread, with progress and a way to cancel it.
#pragma once

#include "core/input/progress.h"

#include <QTimer>
#if QT_CONFIG(thread)
#include <QFutureWatcher>
#include <QThreadPool>
#endif

#include <atomic>
#include <memory>

namespace huffviz {

class Worker : public QObject {
    Q_OBJECT

public:
    /// What the work leaves to be done on the GUI thread.
    using Continuation = std::function<void()>;
    using Work = std::function<Continuation(const ProgressCallback&)>;

    /// While one lives, work that is started on this thread runs at once: start() runs the work and
    /// its continuation before it returns. Where Qt has no threads, all work runs in that way.
    class AtOnce {
    public:
        AtOnce();
        ~AtOnce();
        Q_DISABLE_COPY_MOVE(AtOnce)
    };

    Worker();
    ~Worker() override;

    /// Cancels any earlier work, whose continuation then never runs.
    void start(const QString& title, Work work);
    /// `piece` does a short part of the work at each call, and returns no continuation until the
    /// last. A browser has one thread, and answers the user between the pieces.
    void startInPieces(const QString& title, const Work& piece);
    void cancel();

    bool isBusy() const { return m_share != nullptr; }
    /// The work has taken so long that its progress should be shown.
    bool isSlow() const { return m_isSlow; }
    const QString& title() const { return m_title; }
    double share() const { return m_share ? m_share->load() : 0; }

signals:
    void changed();
    /// In place of the continuation.
    void ranOutOfMemory();

private:
    Continuation perform(const Work& work, const ProgressCallback& onProgress);
    void doSomePieces();

    /// Null while there is no job. A future's own progress can only rise, but ours starts again
    /// from 0 when a file has been read and is then counted.
    std::shared_ptr<std::atomic<double>> m_share;
    QString m_title;
    bool m_isSlow = false;
    QTimer m_pulse;
    Work m_piece;
    QTimer m_nextPieces;

#if QT_CONFIG(thread)
    void startOnThread(Work work);
    void finish();

    QFutureWatcher<Continuation> m_watcher;
    QThreadPool m_pool;
#endif
};

} // namespace huffviz
