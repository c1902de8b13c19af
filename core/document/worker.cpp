#include "core/document/worker.h"

namespace huffviz {
namespace {

struct Cancelled {};

} // namespace

Worker::Worker()
{
    m_pool.setMaxThreadCount(1);  // Two large inputs at once would need twice the memory.
    m_pool.setStackSize(2 << 20); // With the usual 8 MB it may not start when memory is short.
    m_pulse.setInterval(120);
    connect(&m_pulse, &QTimer::timeout, this, [this] {
        m_isSlow = true;
        emit changed();
    });
}

Worker::~Worker()
{
    const QSignalBlocker silence(this);
    cancel();
    m_pool.waitForDone();
}

void Worker::start(const QString& title, std::function<Continuation(const ProgressCallback&)> work)
{
    cancel();
    m_job = std::make_shared<Job>();
    m_title = title;
    m_pulse.start();
    m_pool.start([this, job = m_job, work = std::move(work)] {
        const ProgressCallback onProgress = [&job](double share) {
            job->share = share;
            if (job->isCancelled) {
                throw Cancelled();
            }
        };
        Continuation continuation;
        try {
            onProgress(0);
            continuation = work(onProgress);
        } catch (const Cancelled&) {
            return;
        } catch (const std::bad_alloc&) {
            continuation = [this] { emit ranOutOfMemory(); };
        }
        QMetaObject::invokeMethod(this, [this, job, continuation = std::move(continuation)] {
            if (job == m_job) {
                cancel();
                continuation();
            }
        });
    });
    emit changed();
}

void Worker::cancel()
{
    if (const std::shared_ptr<Job> job = std::exchange(m_job, nullptr)) {
        job->isCancelled = true;
        m_pulse.stop();
        m_isSlow = false;
        emit changed();
    }
}

} // namespace huffviz
