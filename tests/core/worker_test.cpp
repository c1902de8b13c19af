#include "core/document/worker.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

using namespace huffviz;

namespace {

/// Work whose continuation adds `name` to `log`.
Worker::Work logging(QStringList& log, const QString& name)
{
    return [&log, name](const ProgressCallback&) { return [&log, name] { log << name; }; };
}

} // namespace

/// Work that ends only when it is cancelled.
struct EndlessWork {
    QSemaphore started;
    std::atomic<bool> hasStopped = false;

    void startOn(Worker& worker)
    {
        worker.start("Endless", [this](const ProgressCallback& onProgress) -> Worker::Continuation {
            const auto onExit = qScopeGuard([this] { hasStopped = true; });
            onProgress(0.75);
            onProgress(0.25);
            started.release();
            while (true) {
                onProgress(0.25);
                QThread::yieldCurrentThread();
            }
        });
        started.acquire();
    }
};

class WorkerTest : public QObject {
    Q_OBJECT

    static void addBothWays()
    {
        QTest::addColumn<bool>("isAtOnce");
        QTest::newRow("on a thread") << false;
        QTest::newRow("at once") << true;
    }

    static std::unique_ptr<Worker::AtOnce> guardIf(bool isAtOnce)
    {
        return isAtOnce ? std::make_unique<Worker::AtOnce>() : nullptr;
    }

private slots:
    void continuesOnTheCallersThread_data() { addBothWays(); }
    void continuesOnTheCallersThread()
    {
        QFETCH(bool, isAtOnce);
        const auto guard = guardIf(isAtOnce);
        const QThread* workedOn = nullptr;
        const QThread* continuedOn = nullptr;
        bool wasBusy = true;
        Worker worker;
        worker.start("Counting", [&](const ProgressCallback& onProgress) {
            onProgress(0.5);
            workedOn = QThread::currentThread();
            return [&] {
                continuedOn = QThread::currentThread();
                wasBusy = worker.isBusy();
            };
        });
        QCOMPARE(worker.title(), "Counting");
        QCOMPARE(worker.isBusy(), !isAtOnce);
        QCOMPARE(continuedOn != nullptr, isAtOnce);
        QTRY_COMPARE(continuedOn, thread());
        QCOMPARE(workedOn == thread(), isAtOnce);
        QVERIFY(!wasBusy);
        QVERIFY(!worker.isBusy());
    }

    void aContinuationMayStartTheNextJob_data() { addBothWays(); }
    void aContinuationMayStartTheNextJob()
    {
        QFETCH(bool, isAtOnce);
        const auto guard = guardIf(isAtOnce);
        QStringList log;
        Worker worker;
        worker.start({}, [&](const ProgressCallback&) {
            return [&] { worker.start({}, logging(log, "next")); };
        });
        QCOMPARE(log.isEmpty(), !isAtOnce);
        QTRY_COMPARE(log, QStringList{"next"});
        QVERIFY(!worker.isBusy());
    }

    void reportsRunningOutOfMemory_data() { addBothWays(); }
    void reportsRunningOutOfMemory()
    {
        QFETCH(bool, isAtOnce);
        const auto guard = guardIf(isAtOnce);
        Worker worker;
        const QSignalSpy spy(&worker, &Worker::ranOutOfMemory);
        worker.start(
            {}, [](const ProgressCallback&) -> Worker::Continuation { throw std::bad_alloc(); });
        QCOMPARE(spy.size(), isAtOnce ? 1 : 0);
        QTRY_COMPARE(spy.size(), 1);
        QVERIFY(!worker.isBusy());
    }

    void aNewJobWaitsUntilTheOldOneHasStopped_data() { addBothWays(); }
    void aNewJobWaitsUntilTheOldOneHasStopped()
    {
        QFETCH(bool, isAtOnce);
        EndlessWork old;
        bool ranAlone = false;
        Worker worker;
        old.startOn(worker);
        const auto guard = guardIf(isAtOnce);
        worker.start({}, [&](const ProgressCallback&) {
            return [&, hadStopped = old.hasStopped.load()] { ranAlone = hadStopped; };
        });
        QTRY_VERIFY(ranAlone);
    }

    void showsProgressUntilItIsCancelled()
    {
        EndlessWork work;
        Worker worker;
        work.startOn(worker);
        QCOMPARE(worker.share(), 0.25);
        QVERIFY(!worker.isSlow());
        QTRY_VERIFY(worker.isSlow());

        const QSignalSpy spy(&worker, &Worker::changed);
        worker.cancel();
        QCOMPARE(spy.size(), 1);
        QVERIFY(!worker.isBusy());
        QVERIFY(!worker.isSlow());
        QCOMPARE(worker.share(), 0.0);
        QTRY_VERIFY(work.hasStopped);
    }

    void aJobThatIsCancelledAfterItsWorkDoesNotContinue()
    {
        QStringList log;
        QSemaphore done;
        Worker worker;
        // The pool destroys the work, and with it this pointer, once the result is delivered.
        std::shared_ptr<QSemaphore> onDone(&done, [](QSemaphore* flag) { flag->release(); });
        worker.start({}, [&log, onDone = std::move(onDone)](const ProgressCallback&) {
            return [&log] { log << "cancelled"; };
        });
        done.acquire();
        worker.cancel();
        QCoreApplication::processEvents();
        worker.start({}, logging(log, "next"));
        QTRY_COMPARE(log, QStringList{"next"});
    }

    void onlyTheLastOfManyJobsContinues()
    {
        QStringList log;
        Worker worker;
        for (int job = 1; job <= 1000; ++job) {
            worker.start({}, logging(log, QString::number(job)));
        }
        QTRY_COMPARE(log, QStringList{"1000"});
    }

    void stopsItsWorkWhenItIsDestroyed()
    {
        EndlessWork work;
        {
            Worker worker;
            work.startOn(worker);
        }
        QVERIFY(work.hasStopped);
    }

    void guardsNest()
    {
        QStringList log;
        Worker worker;
        {
            const Worker::AtOnce outer;
            {
                const Worker::AtOnce inner;
            }
            worker.start({}, logging(log, "guarded"));
        }
        worker.start({}, logging(log, "unguarded"));
        QCOMPARE(log, QStringList{"guarded"});
    }

    void aGuardOnAnotherThreadHasNoEffect()
    {
        QSemaphore guarded;
        QSemaphore started;
        const std::unique_ptr<QThread> other(QThread::create([&] {
            const Worker::AtOnce guard;
            guarded.release();
            started.acquire();
        }));
        other->start();
        guarded.acquire();
        QStringList log;
        Worker worker;
        worker.start({}, logging(log, "job"));
        started.release();
        other->wait();
        QVERIFY(worker.isBusy());
    }
};

QTEST_GUILESS_MAIN(WorkerTest)
#include "worker_test.moc"
