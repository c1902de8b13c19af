#include "ui/window/workspace.h"

#include "ui/pages/input/input_bar.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/window/pages.h"

#include <QBoxLayout>
#include <QStackedWidget>

namespace huffviz {

Workspace::Workspace(AppState& state, LessonState& lesson, Appearance& appearance,
                     const StepActions& steps, QAction* copyBits)
    : m_state(state), m_appearance(appearance), m_inputBar(new InputBar(state, appearance, this)),
      m_watch(new WatchPage(state, appearance, steps, copyBits, *m_inputBar)),
      m_pages(new QStackedWidget), m_made{{Mode::Watch, m_watch}}
{
    m_pages->addWidget(m_watch);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_inputBar);
    column->addWidget(m_pages, 1);
    appearance.follow(this, [column](const Theme& theme) {
        column->setContentsMargins({});
        column->setSpacing(theme.px(measure::gap));
    });

    giveKeysTo(m_watch);
    connect(m_inputBar, &InputBar::finishedTyping, this, qOverload<>(&QWidget::setFocus));
    connect(&state, &AppState::modeChanged, this, &Workspace::showMode);
    connect(&lesson, &LessonState::slideShown, this, [this] {
        if (m_pages->parentWidget() == this && m_pages->isAncestorOf(window()->focusWidget())) {
            restoreFocus();
        }
    });
    lesson.setPageSource([this]() -> SlidePage& { return pageOf(m_state.mode()); });
}

QWidget* Workspace::pages() const
{
    return m_pages;
}

void Workspace::takePagesBack()
{
    if (m_pages->parentWidget() != this) {
        static_cast<QBoxLayout*>(layout())->addWidget(m_pages, 1);
        m_pages->show();
    }
}

void Workspace::restoreFocus()
{
    m_state.mode() == Mode::Watch ? setFocus() : m_pages->setFocus();
}

Page& Workspace::pageOf(Mode mode)
{
    Page*& page = m_made[mode];
    if (page == nullptr) {
        page = makePage(mode, m_state, m_appearance);
        m_pages->addWidget(page);
    }
    return *page;
}

void Workspace::showMode()
{
    Page* page = &pageOf(m_state.mode());
    m_inputBar->setVisible(m_state.showsInput());
    m_pages->setCurrentWidget(page);
    giveKeysTo(page);
    // Someone who goes through the slides with the arrow keys keeps their place in the list.
    const QWidget* focus = window()->focusWidget();
    if (m_pages->parentWidget() == this &&
        (focus == nullptr || !focus->inherits("huffviz::SlideList"))) {
        setFocus();
    }
}

} // namespace huffviz
