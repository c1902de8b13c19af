#include "ui/main_window.h"

#include "core/study/examples.h"
#include "ui/menus.h"
#include "ui/modes/workspace.h"
#include "ui/panels/input_bar.h"
#include "ui/panels/input_field.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QToolTip>

namespace huffviz {
namespace {

Setup firstSetup(const std::optional<Input>& input, const Rules& rules, const Choices& choices)
{
    if (input) {
        return {*input, rules, choices};
    }
    const Example example = exampleNamed("feed-me-more-food");
    return {example.input, rules, choicesOfBook(example, rules)};
}

} // namespace

MainWindow::MainWindow(const std::optional<Input>& input, const Rules& rules,
                       const Choices& choices)
    : m_state(firstSetup(input, rules, choices),
              input ? AppState::Start::AtFirstStep : AppState::Start::AtSummary)
{
    const QSize room = screen()->availableSize();
    resize(QSize(1440, 900).expandedTo(room * 0.7).boundedTo(room));
    setMinimumSize(960, 600);
    m_appearance.fitWindow(size());
    m_appearance.follow(this, [this](const Theme& theme) {
        setPalette(theme.palette());
        setFont(theme.font(type::body));
        QToolTip::setPalette(palette());
        QToolTip::setFont(font());
    });

    const StepActions steps(m_state, this);
    QAction* copyBits = makeCopyBitsAction(m_state, this);
    auto* page = new Workspace(m_state, m_appearance, steps, copyBits);
    setCentralWidget(page);
    fillMenuBar(*this, m_state, m_appearance, *page, steps, copyBits);
    menuBar()->setNativeMenuBar(false); // The tabs share its row.
    m_tabs = makeModeTabs(m_state, m_appearance);
    m_tabs->setParent(this);
    setAcceptDrops(true);

    connect(&m_state, &AppState::inputChanged, this, &MainWindow::showTitle);
    showTitle();
    if (input && !m_state.isEmpty()) {
        page->setFocus();
    } else {
        page->inputBar()->focusField();
    }
}

MainWindow::~MainWindow()
{
    // The panels refer to our members, which would otherwise go first.
    delete takeCentralWidget();
    delete m_tabs;
}

void MainWindow::showTitle()
{
    // Qt reads "[*]" in a title as a placeholder, unless it is doubled.
    const QString fileName = m_state.input().fileName().replace("[*]", "[*][*]");
    setWindowTitle(fileName.isEmpty() ? "huffviz" : tr("%1 – huffviz").arg(fileName));
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    m_appearance.fitWindow(size());
    QMainWindow::resizeEvent(event);
    placeTabs();
}

void MainWindow::placeTabs()
{
    const QMenuBar* bar = menuBar();
    const QSize size = m_tabs->sizeHint();
    const int menusEnd = bar->actionGeometry(bar->actions().constLast()).right();
    m_tabs->move(std::max(menusEnd + size.height(), (width() - size.width()) / 2),
                 (bar->sizeHint().height() - size.height()) / 2);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!fileIn(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_state.openFile(fileIn(*event->mimeData()));
    centralWidget()->setFocus();
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace huffviz
