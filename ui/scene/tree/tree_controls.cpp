#include "ui/scene/tree/tree_controls.h"

#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"

#include <QBoxLayout>

namespace huffviz {

TreeControls::TreeControls(LiveScene& live, const Appearance& appearance, QWidget* stage)
    : QWidget(stage), m_appearance(appearance),
      m_fit(makeLink(tr("Whole tree"), appearance, this, &TreeControls::fitWanted)),
      m_findLink(makeLink(tr("Find a symbol"), appearance, this, &TreeControls::startFinding)),
      m_finder(new LineField(appearance, 28))
{
    arrange(this, Qt::Horizontal, appearance, {{m_fit}, {m_findLink}, {m_finder, 0, 150}}, {}, 2);
    setBackgroundRole(QPalette::Base);
    m_finder->hide();
    offer(false, false);
    m_fit->setToolTip(tr("Fit the tree to the stage (F)"));
    m_finder->setObjectName("finder");
    m_finder->setName(m_findLink->text());
    for (const auto& [watched, type] : {std::pair<QWidget*, QEvent::Type>(stage, QEvent::Resize),
                                        {this, QEvent::LayoutRequest},
                                        {this, QEvent::Show}}) {
        onEvent(watched, type, this, [this](const QEvent&) { place(); });
    }
    onKey(m_finder, this, isEnter, [stage] { stage->setFocus(); });
    onKey(m_finder, this, isEscape, [&live, stage] {
        live.activity().find({});
        stage->setFocus();
    });
    onEvent(m_finder, QEvent::FocusOut, this, [this](const QEvent& event) {
        if (static_cast<const QFocusEvent&>(event).reason() != Qt::PopupFocusReason) {
            m_finder->hide();
            m_findLink->setVisible(m_offersFind);
        }
    });
    connect(m_finder, &LineField::textEdited, this,
            [&live](const QString& typed) { live.activity().find(typed); });
}

void TreeControls::addControl(QWidget* control)
{
    static_cast<QBoxLayout*>(layout())->insertWidget(0, control);
}

void TreeControls::offer(bool offersFit, bool offersFind)
{
    m_offersFind = offersFind;
    setAutoFillBackground(offersFit); // A zoomed tree runs under the buttons.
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

} // namespace huffviz
