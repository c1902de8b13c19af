// A part of the window that hands the focus on to the widget in it that should have the keys.
// A focus proxy would do that too, but it would trap Tab in a loop.
#pragma once

#include <QWidget>

namespace huffviz {

class Page : public QWidget {
public:
    Page() { setFocusPolicy(Qt::ClickFocus); }

protected:
    void giveKeysTo(QWidget* target) { m_target = target; }

    void focusInEvent(QFocusEvent* event) override;

    void handOverKeys()
    {
        if (m_target != nullptr) {
            m_target->setFocus();
        }
    }

private:
    QWidget* m_target = nullptr;
};

} // namespace huffviz
