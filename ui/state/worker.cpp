#include "ui/state/worker.h"

namespace huffviz {
namespace {

struct Cancelled {};

} // namespace

Worker::Worker()
{
    m_pool.setMaxThreadCount(1); // Two large inputs at once would need twice the memory.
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

void Worker::start(const QString& title, std::function<Sequel(const Monitor&)> work)
{
    cancel();
    m_job = std::make_shared<Job>();
    m_title = title;
    m_pulse.start();
    m_pool.start([this, job = m_job, work = std::move(work)] {
        const Monitor monitor = [&job](double share) {
            job->share = share;
            if (job->isCancelled) {
                throw Cancelled();
            }
        };
        try {
            monitor(0);
            QMetaObject::invokeMethod(this, [this, job, sequel = work(monitor)] {
                if (job == m_job) {
                    cancel();
                    sequel();
                }
            });
        } catch (const Cancelled&) {
            return;
        }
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
