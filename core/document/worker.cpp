#include "core/document/worker.h"

#include "core/platform/browser.h"

#include <QDeadlineTimer>
#if QT_CONFIG(thread)
#include <QPromise>
#endif

namespace huffviz {
namespace {

/// Thrown through the work, to stop it.
struct Cancelled {};

thread_local int atOnceGuards = 0;

} // namespace

Worker::AtOnce::AtOnce()
{
    ++atOnceGuards;
}

Worker::AtOnce::~AtOnce()
{
    --atOnceGuards;
}

Worker::Worker()
{
    m_pulse.setInterval(120);
    connect(&m_pulse, &QTimer::timeout, this, [this] {
        m_isSlow = true;
        emit changed();
    });
    connect(&m_nextPieces, &QTimer::timeout, this, &Worker::doSomePieces);
#if QT_CONFIG(thread)
    m_pool.setMaxThreadCount(1);  // Two large inputs at once would need twice the memory.
    m_pool.setStackSize(2 << 20); // With the usual 8 MB it may not start when memory is short.
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &Worker::finish);
#endif
}

Worker::~Worker()
{
    const QSignalBlocker silence(this);
    cancel();
#if QT_CONFIG(thread)
    m_pool.waitForDone();
#endif
}

void Worker::start(const QString& title, Work work)
{
    cancel();
    m_title = title;
#if QT_CONFIG(thread)
    if (atOnceGuards == 0) {
        startOnThread(std::move(work));
        return;
    }
    m_pool.waitForDone(); // Cancelled work runs on until it next reports its progress.
#endif
    const Continuation continuation = perform(work, [](double) {});
    continuation();
}

void Worker::startInPieces(const QString& title, const Work& piece)
{
    if (platform::browser() == nullptr || atOnceGuards > 0) {
        start(title, [piece](const ProgressCallback& onProgress) {
            Continuation continuation;
            while (!continuation) {
                continuation = piece(onProgress);
            }
            return continuation;
        });
        return;
    }
    cancel();
    m_title = title;
    m_piece = piece;
    m_share = std::make_shared<std::atomic<double>>(0);
    m_pulse.start();
    m_nextPieces.start(1); // With 0, Qt would go on without letting the browser in.
    emit changed();
}

void Worker::doSomePieces()
{
    constexpr int millisecondsAtATime = 40;
    const QDeadlineTimer pause(millisecondsAtATime);
    Continuation continuation;
    while (!continuation && !pause.hasExpired()) {
        continuation = perform(m_piece, [this](double done) { *m_share = done; });
    }
    if (continuation) {
        cancel();
        continuation();
    } else {
        m_nextPieces.start(); // The pause counts from now.
    }
}

void Worker::cancel()
{
    if (!isBusy()) {
        return;
    }
#if QT_CONFIG(thread)
    m_watcher.cancel();
    m_watcher.setFuture({}); // Frees a result that has already arrived.
#endif
    m_share.reset();
    m_piece = {};
    m_nextPieces.stop();
    m_pulse.stop();
    m_isSlow = false;
    emit changed();
}

Worker::Continuation Worker::perform(const Work& work, const ProgressCallback& onProgress)
{
    try {
        onProgress(0); // The job may have been cancelled while it waited for its turn.
        return work(onProgress);
    } catch (const Cancelled&) {
        return {};
    } catch (const std::bad_alloc&) {
        return [this] { emit ranOutOfMemory(); };
    }
}

#if QT_CONFIG(thread)
void Worker::startOnThread(Work work)
{
    // Shared, because the pool takes only a function that can be copied.
    const auto promise = std::make_shared<QPromise<Continuation>>();
    promise->start();
    m_watcher.setFuture(promise->future());
    m_share = std::make_shared<std::atomic<double>>(0);
    m_pulse.start();
    m_pool.start([this, promise, work = std::move(work), share = m_share] {
        promise->addResult(perform(work, [&](double done) {
            *share = done;
            if (promise->isCanceled()) {
                throw Cancelled();
            }
        }));
        promise->finish();
    });
    emit changed();
}

void Worker::finish()
{
    // The empty future that cancel() leaves behind also reports that it has finished.
    if (QFuture<Continuation> job = m_watcher.future(); job.resultCount() > 0) {
        const Continuation continuation = job.takeResult();
        cancel();
        continuation();
    }
}
#endif

} // namespace huffviz
