#include "ui/main_window.h"

#include "core/input/examples.h"
#include "ui/menus.h"
#include "ui/modes/watch_page.h"
#include "ui/panels/input_bar.h"
#include "ui/stage/stage_view.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QToolTip>

namespace huffviz {
namespace {

QString droppedFile(const QDropEvent& event)
{
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(const std::optional<Input>& input, const Rules& rules)
    : m_state(input ? *input : exampleNamed("feed-me-more-food").input, rules,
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
    auto* page = new WatchPage(m_state, m_appearance, steps, copyBits);
    setCentralWidget(page);
    fillMenuBar(*this, m_state, m_appearance, *page, steps, copyBits);
    setAcceptDrops(true);

    connect(&m_state, &AppState::inputChanged, this, &MainWindow::showTitle);
    showTitle();
    if (input && !m_state.isEmpty()) {
        page->stage()->setFocus();
    } else {
        page->inputBar()->focusField();
    }
}

MainWindow::~MainWindow()
{
    // The panels refer to our members, which would otherwise go first.
    delete takeCentralWidget();
}

void MainWindow::showTitle()
{
    // Qt reads "[*]" in a title as a placeholder, unless it is doubled.
    const QString fileName = QString(m_state.input().fileName).replace("[*]", "[*][*]");
    setWindowTitle(fileName.isEmpty() ? "huffviz" : tr("%1 – huffviz").arg(fileName));
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    m_appearance.fitWindow(size());
    QMainWindow::resizeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_state.openFile(droppedFile(*event));
    centralWidget()->setFocus();
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace huffviz
