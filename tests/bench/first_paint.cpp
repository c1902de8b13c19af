// A plugin that prints a line once a program's window is painted, so that the benchmark can time
// the real program without a hook inside it.
#include <QCoreApplication>
#include <QGenericPlugin>
#include <QTimer>

#include <cstdio>

class FirstPaintWatcher : public QObject {
protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint) {
            QCoreApplication::instance()->removeEventFilter(this);
            QTimer::singleShot(0, this, [] {
                std::puts("painted");
                std::fflush(stdout);
            });
        }
        return false;
    }
};

class FirstPaintPlugin : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "first_paint.json")

public:
    QObject* create(const QString& /*key*/, const QString& /*specification*/) override
    {
        auto* watcher = new FirstPaintWatcher;
        QCoreApplication::instance()->installEventFilter(watcher);
        return watcher;
    }
};

#include "first_paint.moc"
