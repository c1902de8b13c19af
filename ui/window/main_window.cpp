#include "ui/window/main_window.h"

#include "core/formats/link.h"
#include "core/input/source/pasting.h"
#include "core/input/tables/table_reader.h"
#include "core/platform/browser.h"
#include "core/platform/platform.h"
#include "core/study/examples.h"
#include "core/text/unicode.h"
#include "ui/export/export_menu.h"
#include "ui/lesson/lesson_actions.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/pages/input/input_bar.h"
#include "ui/pages/input/input_field.h"
#include "ui/pages/watch/watch_page.h"
#include "ui/present/hall_window.h"
#include "ui/scene/media/slide_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/toast.h"
#include "ui/widgets/window_buffer.h"
#include "ui/window/focus_ring.h"
#include "ui/window/link_actions.h"
#include "ui/window/menus.h"
#include "ui/window/mode_tabs.h"
#include "ui/window/tour_actions.h"
#include "ui/window/tree_actions.h"
#include "ui/window/workspace.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QToolTip>

namespace huffviz {
namespace {

constexpr QSize smallestWindow(960, 600);

Setup firstSetup(const std::optional<Input>& input, const Rules& rules, const Choices& choices)
{
    return {input.value_or(exampleNamed("feed-me-more-food").input), rules, choices};
}

} // namespace

MainWindow::MainWindow(const std::optional<Input>& input, const Rules& rules,
                       const Choices& choices)
    : m_state(firstSetup(input, rules, choices)), m_live(m_state.activity(), m_appearance),
      m_lesson(m_state), m_recovery(m_state, m_lesson)
{
    fitOnScreen();
    std::future<void> buffer; // It is waited for when it goes.
    if (platform::keepsWindowBuffer(QGuiApplication::platformName())) {
        create();
        buffer = clearBufferOf(*this);
    }
    // Reading an image loads every image plugin, which can wait until the window is there.
    QTimer::singleShot(150, this, [this] { setWindowIcon(QIcon(":/icons/huffviz.png")); });
    setAcceptDrops(true);
    // On a Mac, a double-clicked file comes as an event, not as an argument.
    onEvent(qApp, QEvent::FileOpen, this, [this](const QEvent& event) {
        m_state.openFile(static_cast<const QFileOpenEvent&>(event).file());
        m_workspace->setFocus();
    });
    m_appearance.fitWindow(size());
    m_appearance.follow(this, [this](const Theme& theme) {
        setPalette(theme.palette());
        setFont(theme.font(type::body));
        QToolTip::setPalette(palette());
        QToolTip::setFont(font());
    });

    if (input) {
        m_state.watch().player().rewind();
    }
    const StepActions steps(m_state, m_lesson, this);
    QAction* copyBits = makeCopyBitsAction(m_state, this);
    m_workspace = new Workspace(m_state, m_lesson, m_live, m_appearance, steps, copyBits);
    setCentralWidget(rowOf(m_appearance, {{m_workspace, 1}}, {14, 2, 14, 12}));
    m_toast = new Toast(m_appearance, this);
    m_lessonActions = new LessonActions(m_lesson, *m_toast, this);
    const auto* links = new LinkActions(m_state, m_lesson, *m_lessonActions, *m_toast, this);
    const QList<QAction*> treeActions = makeTreeActions(
        m_live,
        [this] {
            const HallWindow* hall = m_presenter->hall();
            return hall != nullptr && !m_presenter->hasControl() ? hall->slide()->tree()
                                                                 : m_workspace->tree();
        },
        this);
    makePresenter(steps, treeActions);
    makeTour(!input);
    fillMenuBar({*this, m_state, m_appearance, *m_workspace, steps, *m_lessonActions, *m_presenter,
                 *m_tour, new ExportMenu(m_state, m_lesson, m_live, m_appearance, *m_toast, this),
                 copyBits, links->copyAction(), treeActions});
    menuBar()->setNativeMenuBar(false); // The tabs share its row.
    m_tabs = makeModeTabs(m_state, m_appearance);
    m_tabs->setParent(this);
    auto* present = new Button({}, m_appearance, Button::Look::Link);
    present->setAction(m_presenter->startAction());
    present->setParent(this);
    m_presentButton = present;
    new FocusRing(m_appearance, this);

    connect(&m_state.document(), &Document::inputChanged, this, &MainWindow::showTitle);
    connect(m_lessonActions->addWords(), &QAction::triggered, m_workspace,
            qOverload<>(&QWidget::setFocus));
    connect(&m_state, &AppState::lessonGiven, this,
            [this](const QString& path) { m_lessonActions->open(path); });
    connect(links, &LinkActions::opened, m_workspace, qOverload<>(&QWidget::setFocus));
    connect(&m_appearance, &Appearance::changed, this, &MainWindow::fitParts, Qt::QueuedConnection);
    connect(&m_lesson, &LessonState::changed, this, &MainWindow::followLesson);

    restoreSettings();
    showTitle();
    if (input && !m_state.document().isEmpty()) {
        m_workspace->setFocus();
    } else {
        m_workspace->inputBar()->focusField();
    }
}

MainWindow::~MainWindow()
{
    // The parts refer to our members, which would otherwise go first.
    m_presenter->disconnect(this);
    m_presenter->stop();
    m_presenter.reset();
    qDeleteAll(findChildren<ExportMenu*>());
    delete findChild<FocusRing*>();
    delete takeCentralWidget();
    delete m_tour;
    delete m_toast;
    delete m_tabs;
    delete m_presentButton;
}

void MainWindow::fitOnScreen()
{
    if (platform::browser() != nullptr) {
        resize(screen()->availableSize());
        setMinimumSize(1, 1); // The page decides, and scrolls where it is too small.
        return;
    }
    const QSize room =
        screen()->availableSize() - platform::marginAroundWindow(QGuiApplication::platformName());
    resize(QSize(1440, 900).expandedTo(room * 0.7).boundedTo(room));
    setMinimumSize(smallestWindow.width(), std::min(smallestWindow.height(), room.height()));
    restoreGeometry(QSettings().value("layout/window").toByteArray());
}

void MainWindow::makePresenter(const StepActions& steps, const QList<QAction*>& treeActions)
{
    m_presenter = std::make_unique<Presenter>(
        m_lesson, m_live, m_appearance, this,
        QList{steps.next, steps.previous, steps.play, steps.nextSlide, steps.previousSlide},
        QList{steps.first, steps.last, steps.takeOther} + treeActions);
    const Presenter* presenter = m_presenter.get();
    Player& player = m_state.watch().player();
    connect(presenter, &Presenter::changed, this, [this] {
        m_lesson.setPresenting(m_presenter->hall() != nullptr);
        followLesson();
    });
    connect(presenter, &Presenter::interrupted, &player, &Player::pause);
    connect(presenter, &Presenter::keysReturned, m_workspace, &Workspace::restoreFocus);
    connect(presenter, &Presenter::textEntered, this, [&player] { player.playFrom(0); });
    connect(presenter, &Presenter::textTyped, this, [this](const QString& text) {
        Document& document = m_state.document();
        m_state.setMode(Mode::Watch);
        document.open(Input{looksLikeTypedTable(text) ? Input::Kind::Table : Input::Kind::Text,
                            cleanText(text)});
        m_presenter->hall()->field()->setFaulty(document.problem().has_value());
    });
    connect(presenter, &Presenter::displayLost, this, [this] {
        m_toast->warn(tr("The display is gone. Plug it in again, or press F5, to go on from here."),
                      Notice::Kind::Note);
    });
}

void MainWindow::makeTour(bool offersIt)
{
    m_tour = new TourActions(m_state, m_lesson, m_appearance, this);
    if (offersIt) {
        m_tour->offerIn(m_workspace->tree()->controls());
    }
    // A file may be dropped on the tour.
    connect(&m_state.document(), &Document::editRequested, m_tour, &TourActions::leave);
    connect(&m_state, &AppState::activityChanged, m_tour, &TourActions::leave);
    connect(&m_state, &AppState::lessonGiven, m_tour, &TourActions::leave);
    connect(&m_state, &AppState::linkGiven, m_tour, &TourActions::leave);
    connect(m_tour, &TourActions::finished, this, [this] {
        m_toast->warn(tr("That was the tour. To build a tree yourself, open the tab Practice."),
                      Notice::Kind::Note);
    });
    connect(m_tour, &TourActions::changed, this, [this] {
        m_toast->say({});
        for (QWidget* part : QWidgetList{menuBar(), m_tabs, m_presentButton, centralWidget()}) {
            part->setHidden(m_tour->isShown());
        }
        if (!m_tour->isShown()) {
            fitParts();
            m_workspace->restoreFocus();
        }
    });
}

void MainWindow::openLesson(Lesson lesson, const QString& path, int index)
{
    m_lesson.adopt(std::move(lesson), path, index);
    m_lessonActions->remember();
    m_workspace->restoreFocus();
}

void MainWindow::recover(bool keepsView)
{
    if (!m_recovery.restore(keepsView)) {
        return;
    }
    if (platform::browser() != nullptr) {
        m_workspace->setFocus(); // A reload is no accident, and needs no word.
    } else {
        m_toast->warn(tr("huffviz did not close properly, and has brought back your work."),
                      Notice::Kind::Note);
    }
}

void MainWindow::followLesson()
{
    const bool isWanted = m_lesson.count() > 0 || m_presenter->hasControl();
    if (isWanted && m_lessonPanel == nullptr) {
        auto* panel = new LessonPanel(m_state, m_lesson, m_appearance, *m_lessonActions,
                                      m_presenter->blankAction(), m_presenter->stopAction());
        connect(panel, &LessonPanel::finishedTyping, m_workspace, qOverload<>(&QWidget::setFocus));
        static_cast<QBoxLayout*>(centralWidget()->layout())->insertWidget(0, panel);
        m_lessonPanel = panel;
    }
    if (m_lessonPanel != nullptr) {
        m_lessonPanel->setPresenting(m_presenter->hasControl());
        m_lessonPanel->setVisible(isWanted);
    }
    if (m_presenter->hall() != nullptr) {
        m_toast->say({});
    }
    showTitle();
    fitParts();
}

void MainWindow::showTitle()
{
    // Qt reads "[*]" in a title as a placeholder, unless it is doubled.
    const QString name =
        (m_lesson.count() > 0 ? m_lesson.name() : m_state.document().input().fileName())
            .replace("[*]", "[*][*]");
    setWindowTitle(name.isEmpty() ? "huffviz[*]" : tr("%1[*] – huffviz").arg(name));
    setWindowModified(m_lesson.hasChanges());
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    QMainWindow::resizeEvent(event);
    fitParts();
}

void MainWindow::fitParts()
{
    const bool hasPanel = m_lessonPanel != nullptr && !m_lessonPanel->isHidden();
    const qreal widest =
        smallestWindow.width() + (hasPanel ? LessonPanel::usualWidth + measure::gap : 0);
    if (platform::browser() == nullptr) {
        setMinimumWidth(std::min(
            qRound(widest), std::max(smallestWindow.width(), screen()->availableSize().width())));
    }
    m_appearance.fitWindow(size(), widest);

    const QMenuBar* bar = menuBar();
    const auto place = [bar](QWidget* widget, int left) {
        widget->setGeometry({{left, (bar->sizeHint().height() - widget->sizeHint().height()) / 2},
                             widget->sizeHint()});
    };
    const int menusEnd = bar->actionGeometry(bar->actions().constLast()).right();
    place(m_tabs, std::max(menusEnd + m_tabs->sizeHint().height() / 2,
                           (width() - m_tabs->sizeHint().width()) / 2));
    place(m_presentButton,
          width() - m_presentButton->sizeHint().width() - m_appearance.theme().px(14));
    const int air = m_appearance.theme().px(4);
    m_toast->setFreeCorner({QPoint(m_tabs->geometry().right() + air, 1),
                            QPoint(m_presentButton->x() - air, bar->sizeHint().height() - 1)});
}

void MainWindow::restoreSettings()
{
    const QSettings settings;
    m_workspace->watchPage()->restoreLayout(settings);
    Player& player = m_state.watch().player();
    player.setSpeed(std::clamp(settings.value("speed", 1).toReal(), 0.25, 8.0));
    if (const auto size =
            valueIn(names::stepSizes(), settings.value("stepSize").toString().toStdString());
        size && size != player.stepSize()) {
        player.setStepSize(*size);
    }
}

void MainWindow::saveSettings() const
{
    QSettings settings;
    settings.setValue("layout/window", saveGeometry());
    m_workspace->watchPage()->saveLayout(settings);
    settings.setValue("speed", m_state.watch().player().speed());
    if (m_lesson.count() == 0) { // Otherwise it is a slide's.
        settings.setValue("stepSize",
                          QString::fromStdString(
                              nameIn(names::stepSizes(), m_state.watch().player().stepSize())));
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    m_presenter->stop();
    if (std::exchange(m_mayClose, false) || !m_lesson.hasChanges()) {
        saveSettings();
        return;
    }
    // The answer comes later, so refuse now and close again if the user agrees.
    event->ignore();
    m_lessonActions->whenClosable([this] {
        m_mayClose = true;
        close();
    });
}

void MainWindow::openFiles(const QStringList& paths)
{
    m_state.openFile(paths.front());
    // A packed file may come together with its original.
    for (const QString& path : paths.mid(1, 3)) {
        if (m_state.mode() == Mode::Files) {
            m_state.openFile(path);
        }
    }
    m_workspace->setFocus();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!fileIn(*event->mimeData()).isEmpty() || isLink(event->mimeData()->text()));
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    if (!m_state.offerLink(event->mimeData()->text()) && !paths.isEmpty()) {
        openFiles(paths);
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace huffviz
