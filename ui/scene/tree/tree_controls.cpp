#include "ui/scene/tree/tree_controls.h"

#include "ui/widgets/button.h"
#include "ui/widgets/line_field.h"

#include <QHBoxLayout>
#include <QKeyEvent>

namespace huffviz {

TreeControls::TreeControls(LiveScene& live, const Appearance& appearance, QWidget* stage)
    : QWidget(stage), m_appearance(appearance),
      m_fit(makeButton(tr("Whole tree"), appearance, this, &TreeControls::fitWanted,
                       Button::Look::Link)),
      m_findLink(makeButton(tr("Find a symbol"), appearance, this, &TreeControls::startFinding,
                            Button::Look::Link)),
      m_finder(new LineField(appearance))
{
    constexpr QSizeF finderSize(150, 28);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_fit, m_findLink, m_finder}) {
        row->addWidget(widget);
        widget->hide();
    }
    m_fit->setToolTip(tr("Fit the tree to the stage (F)"));
    m_finder->setObjectName("finder");
    m_finder->setPlaceholderText(m_findLink->text());
    m_finder->setAccessibleName(m_findLink->text());
    m_finder->installEventFilter(this);
    stage->installEventFilter(this);
    appearance.follow(m_finder, [=, this](const Theme& theme) {
        m_finder->setFixedSize((finderSize * theme.scale).toSize());
    });
    connect(m_finder, &LineField::textEdited, this,
            [&live](const QString& typed) { live.activity().find(typed); });
}

void TreeControls::addControl(QWidget* control)
{
    static_cast<QHBoxLayout*>(layout())->insertWidget(0, control);
}

void TreeControls::offer(bool offersFit, bool offersFind)
{
    m_offersFind = offersFind;
    m_fit->setVisible(offersFit);
    m_findLink->setVisible(offersFind && m_finder->isHidden());
}

void TreeControls::startFinding()
{
    m_finder->clear();
    m_finder->show();
    m_finder->setFocus();
    m_finder->setVisible(m_finder->hasFocus()); // In a window behind another, it gets none.
    m_findLink->setVisible(m_offersFind && m_finder->isHidden());
}

void TreeControls::place()
{
    const int inset = m_appearance.theme().px(measure::gap);
    resize(sizeHint());
    move(parentWidget()->width() - width() - inset, inset);
}

bool TreeControls::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show) {
        place();
    }
    return QWidget::event(event);
}

bool TreeControls::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != m_finder) {
        if (event->type() == QEvent::Resize) {
            place();
        }
        return false;
    }
    const bool isKey =
        event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    const int key = isKey ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter) {
        event->accept(); // In the hall, Esc would otherwise end the lecture.
        if (event->type() == QEvent::KeyPress && key == Qt::Key_Escape &&
            !m_finder->text().isEmpty()) {
            emit m_finder->textEdited({});
        }
        if (event->type() == QEvent::KeyPress) {
            parentWidget()->setFocus();
        }
        return true;
    }
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        m_finder->hide();
        m_findLink->setVisible(m_offersFind);
    }
    return false;
}

} // namespace huffviz
