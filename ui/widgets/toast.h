// A message that reports the result of an action, and covers nothing. A short one stands in a free
// corner of the window. For a longer one, the window's content makes room at its foot.
#pragma once

#include "ui/widgets/notice.h"

#include <QTimer>

#include <stdexcept>

namespace huffviz {

class Toast : public Notice {
    Q_OBJECT

public:
    Toast(const Appearance& appearance, QWidget* window);

    /// In the window's pixels.
    void setFreeCorner(const QRect& corner);

    /// Shows a message that disappears after a few seconds.
    void tell(const QString& message);
    /// Shows a message until the user closes it.
    void warn(const QString& message, Kind kind = Kind::Problem);
    /// Shows a message with a link that calls `act`. It stays until that, or until the next
    /// message.
    void offer(const QString& message, const QString& link, const std::function<void()>& act);
    /// Updates the text and the progress bar, and keeps the link.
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

signals:
    /// A new message, and not the progress of one.
    void shown(const QString& message);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void begin(Kind kind);
    void place();

    const Appearance& m_appearance;
    QRect m_corner;
    QTimer m_hideTimer;
};

} // namespace huffviz
