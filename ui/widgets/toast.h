// A slip that floats in the corner of a page, and says what came of something that the user asked
// for.
#pragma once

#include "ui/widgets/notice.h"

#include <QTimer>

#include <stdexcept>

namespace huffviz {

class Toast : public Notice {
    Q_OBJECT

public:
    Toast(const Appearance& appearance, QWidget* page);

    /// It goes by itself.
    void tell(const QString& message);
    /// It stays until it is closed.
    void warn(const QString& message, Kind kind = Kind::Problem);
    /// It stays until the link is used, or something else is said.
    void offer(const QString& message, const QString& link, const std::function<void()>& act);
    /// Changes the words of an offer, for work in progress.
    void showProgress(const QString& message, qreal share);

    /// Runs `work`, and returns whether it succeeded. Shows a warning if it runs out of memory, or
    /// throws a std::runtime_error, whose message must be UTF-8.
    template <class Work>
    bool attempt(const Work& work)
    {
        try {
            work();
            return true;
        } catch (const std::runtime_error& error) {
            warn(QString::fromUtf8(error.what()));
        } catch (const std::bad_alloc&) {
            warn(tr("There is not enough memory for that."));
        }
        return false;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void begin(Kind kind);
    void hang();

    const Appearance& m_appearance;
    QTimer m_time;
};

} // namespace huffviz
