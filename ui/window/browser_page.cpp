#include "ui/window/browser_page.h"

#include "ui/widgets/browser_keys.h"
#include "ui/widgets/events.h"
#include "ui/widgets/toast.h"
#include "ui/window/browser_clipboard.h"
#include "ui/window/main_window.h"
#include "ui/window/tour_actions.h"

#include <QAction>
#include <QApplication>
#include <QSettings>

namespace huffviz {
namespace {

using platform::Browser;

constexpr auto leftInTourKey = "tour/shown";

/// Before they are drawn, so that a lecture or an export does not meet a text without its font.
void fetchFontsAhead(MainWindow& window)
{
    // Of a long text, the fonts for the rest are fetched when its symbols are drawn.
    constexpr qsizetype mostRead = 5000;
    const Document& document = window.state().document();
    keepShowing(&document, &Document::inputChanged, &window,
                [&document] { fetchFontsFor(document.input().text.left(mostRead)); });
    keepShowing(&window.lesson(), &LessonState::changed, &window, [&lesson = window.lesson()] {
        for (const Slide& slide : lesson.slides()) {
            for (const QString* text :
                 {&slide.title, &slide.note, &slide.body, &slide.input.text}) {
                fetchFontsFor(text->left(mostRead));
            }
        }
    });
    // A QFont that is in use keeps its old list of fonts to fall back on, until it is changed.
    const auto layOutAgain = [] {
        for (QWidget* widget : QApplication::allWidgets()) {
            if (widget->inherits("QPlainTextEdit") || widget->inherits("QLineEdit") ||
                widget->inherits("QLabel")) {
                QFont font = widget->font();
                for (const bool hasKerning : {!font.kerning(), font.kerning()}) {
                    font.setKerning(hasKerning);
                    widget->setFont(font);
                }
            }
            widget->update();
        }
    };
    QObject::connect(qApp, &QGuiApplication::fontDatabaseChanged, &window, layOutAgain,
                     Qt::QueuedConnection);
}

void showTitleIn(Browser& browser, MainWindow& window)
{
    const auto show = [&] {
        const bool hasChanges = window.lesson().hasChanges();
        // Qt's placeholder for the star is "[*]", and it is doubled where it is the user's text.
        QStringList parts = window.windowTitle().split("[*][*]");
        browser.setTitle(parts.replaceInStrings("[*]", hasChanges ? "*" : "").join("[*]"));
        browser.setUnsaved(hasChanges);
    };
    keepShowing(&window, &QWidget::windowTitleChanged, &window, show);
    QObject::connect(&window.lesson(), &LessonState::changed, &window, show);
}

void presentInFullScreen(Browser& browser, Presenter& presenter)
{
    QObject::connect(&presenter, &Presenter::changed, &browser,
                     [&] { browser.setFullScreen(presenter.hall() != nullptr); });
    QObject::connect(&browser, &Browser::leftFullScreen, &presenter, &Presenter::stop);
}

void announceIn(Browser& browser, MainWindow& window)
{
    QObject::connect(&window.live(), &LiveScene::changed, &window, [&] {
        const Narration& narration = window.live().scene().narration;
        browser.announce((narration.headline + u' ' + narration.detail).trimmed());
    });
    const Document& document = window.state().document();
    QObject::connect(&document, &Document::inputChanged, &window, [&] {
        if (const std::optional<InputError>& problem = document.problem()) {
            browser.announce(problem->message());
        }
    });
    QObject::connect(&window.toast(), &Toast::shown, &browser, &Browser::announce);
}

/// A failure is shown until the user has gone on to something else.
void reportFailuresOf(Browser& browser, MainWindow& window)
{
    Toast& toast = window.toast();
    const auto failure = std::make_shared<QString>();
    QObject::connect(&browser, &Browser::failed, &toast, [&toast, failure](const QString& message) {
        *failure = message;
        toast.warn(message);
    });
    const auto forget = [&toast, failure] {
        if (toast.text() == *failure) {
            toast.say({});
        }
    };
    QObject::connect(&browser, &Browser::filesGiven, &toast, forget);
    QObject::connect(&window.state(), &AppState::activityChanged, &toast, forget);
    QObject::connect(&window.state().document(), &Document::inputChanged, &toast, forget);
}

} // namespace

void fillPage(Browser& browser, MainWindow& window)
{
    addBrowserKeys(window);
    new BrowserClipboard(browser, &window);
    fetchFontsAhead(window);
    showTitleIn(browser, window);
    presentInFullScreen(browser, window.presenter());
    announceIn(browser, window);
    reportFailuresOf(browser, window);
    QObject::connect(&browser, &Browser::filesGiven, &window, &MainWindow::openFiles);
    QObject::connect(&browser, &Browser::hidden, &window, &MainWindow::saveSettings);
    QObject::connect(&browser, &Browser::hidden, &window,
                     [&] { QSettings().setValue(leftInTourKey, window.tour().isOursShown()); });
    window.appearance().follow(&window, [&](const Theme& theme) {
        browser.setColours(theme.window.name(), theme.text.name());
    });

    const auto hasLink = [&] { return !browser.address().section(u'#', 1).isEmpty(); };
    const auto openLink = [&, hasLink] {
        if (hasLink()) {
            emit window.state().linkGiven(browser.address());
        }
    };
    QObject::connect(&browser, &Browser::addressChanged, &window, openLink);
    window.recover(false);
    window.showFullScreen();
    window.activateWindow();
    if (!hasLink() && QSettings().value(leftInTourKey).toBool()) {
        window.tour().takeTour()->trigger();
    }
    openLink();
}

} // namespace huffviz
