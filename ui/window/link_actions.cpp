#include "ui/window/link_actions.h"

#include "core/platform/browser.h"
#include "core/state/linked_view.h"
#include "ui/lesson/lesson_actions.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/toast.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QSettings>
#include <QUrl>

namespace huffviz {
namespace {

constexpr auto siteKey = "site";
/// What a link starts with while no web page is known. Only huffviz itself can open it.
constexpr auto noSite = "huffviz:";

QString pageOfAddress(const QString& address)
{
    return address.trimmed().section(u'#', 0, 0);
}

} // namespace

LinkActions::LinkActions(AppState& state, LessonState& lesson, LessonActions& lessonActions,
                         Toast& toast, QWidget* window)
    : QObject(window), m_state(state), m_lesson(lesson), m_lessonActions(lessonActions),
      m_toast(toast), m_window(window),
      m_copy(window->addAction(tr("Copy a lin&k\nIt opens this view, at this step"),
                               Qt::CTRL | Qt::Key_K, this, &LinkActions::copy))
{
    connect(&state, &AppState::linkGiven, this, &LinkActions::open);
    if (platform::browser() != nullptr) {
        connect(&state, &AppState::sceneChanged, this, &LinkActions::updateAddress);
        connect(&state.document(), &Document::inputChanged, this, &LinkActions::updateAddress);
        connect(&lesson, &LessonState::changed, this, &LinkActions::updateAddress);
    }
}

void LinkActions::copy()
{
    QString fragment;
    if (!m_toast.attempt([&] { fragment = fragmentOf(linkedViewOf(m_state)); })) {
        return;
    }
    const platform::Browser* browser = platform::browser();
    const QString site = browser != nullptr ? pageOfAddress(browser->address())
                                            : QSettings().value(siteKey, noSite).toString();
    if (browser != nullptr) {
        putViewIntoAddress();
        m_toast.tell(tr("The link is on the clipboard."));
    } else if (site == noSite) {
        m_toast.offer(tr("The link is on the clipboard. Paste it into huffviz to open it."),
                      tr("Make it open in a browser…"), [this] { askForSite(); });
    } else {
        m_toast.offer(tr("The link is on the clipboard."), tr("Change its web page…"),
                      [this] { askForSite(); });
    }
    QGuiApplication::clipboard()->setText(site + fragment);
}

void LinkActions::askForSite()
{
    askForLine(m_window, tr("Links"),
               tr("At which address does your course keep the web version of huffviz?"),
               QSettings().value(siteKey, "https://").toString(), [this](const QString& line) {
                   const QString page = pageOfAddress(line);
                   const QUrl site(page.contains("://") ? page : "https://" + page,
                                   QUrl::StrictMode);
                   if (page.isEmpty() || page == "https://") {
                       QSettings().remove(siteKey);
                   } else if (site.isValid() && !site.host().isEmpty() &&
                              QStringList{"http", "https"}.contains(site.scheme())) {
                       QSettings().setValue(siteKey, site.toString(QUrl::FullyEncoded));
                   } else {
                       m_toast.offer(tr("That is not the address of a web page."), tr("Try again…"),
                                     [this] { askForSite(); });
                       return;
                   }
                   copy();
               });
}

void LinkActions::open(const QString& address)
{
    m_addressedView.clear();
    m_addressedLesson.reset();
    m_toast.say({});
    const bool isRead = m_toast.attempt([&] {
        const Link link = linkIn(address);
        if (const auto* lesson = std::get_if<LessonLink>(&link)) {
            openLesson(*lesson);
            return;
        }
        const auto& view = std::get<Slide>(link);
        const auto then = [this] {
            putViewIntoAddress();
            emit opened();
        };
        if (fragmentOf(view) == fragmentOfView()) {
            then(); // As after a reload. If it is a slide, it stays one.
            return;
        }
        m_lesson.leaveSlide();
        openLinkedView(m_state, view, then);
    });
    if (platform::Browser* browser = platform::browser(); browser != nullptr && !isRead) {
        browser->setFragment({}); // Otherwise a reload would open it in place of the user's work.
    }
}

void LinkActions::openLesson(const LessonLink& link)
{
    platform::Browser* browser = platform::browser();
    if (browser == nullptr) {
        throw InputError(tr("This link names a lesson on a web site. Open it in a browser, or "
                            "download the lesson and open that file."));
    }
    browser->setFragment({}); // It comes back if the lesson does.
    browser->fetchLesson(link.name, [this, link](const QString& path) {
        const auto then = [this, link] {
            m_addressedLesson = link;
            m_lessonPath = m_lesson.path();
            updateAddress();
            emit opened();
        };
        bool isShown = false;
        if (!m_toast.attempt([&] { isShown = showsSlideOf(path, link.slide); })) {
            return;
        }
        if (isShown) {
            then(); // As after a reload, which has kept the step too.
            return;
        }
        m_lessonActions.open(path, [this, link, then] {
            m_lesson.goTo(link.slide);
            if (link.slide > 0 && link.slide >= m_lesson.count()) {
                m_toast.warn(tr("The lesson has no slide %1.").arg(link.slide + 1));
            }
            then();
        });
    });
}

bool LinkActions::showsSlideOf(const QString& path, int slide) const
{
    return m_lesson.current() == slide && m_lesson.isOnSlide() && !m_lesson.hasChanges() &&
           lessonBytes(readLesson(path)) == lessonBytes(m_lesson.slides());
}

void LinkActions::putViewIntoAddress()
{
    if (platform::Browser* browser = platform::browser()) {
        m_addressedLesson.reset();
        m_addressedView = fragmentOfView();
        browser->setFragment(m_addressedView);
    }
}

QString LinkActions::fragmentOfView() const
{
    try {
        return fragmentOf(linkedViewOf(m_state));
    } catch (const InputError&) {
        return {};
    }
}

void LinkActions::updateAddress()
{
    platform::Browser* browser = platform::browser();
    if (m_addressedLesson && m_lesson.path() == m_lessonPath) {
        m_addressedLesson->slide = m_lesson.current();
        const bool isTrue = m_lesson.isOnSlide() && !m_lesson.hasChanges();
        browser->setFragment(isTrue ? fragmentOf(*m_addressedLesson) : QString());
        return;
    }
    if (m_addressedLesson || (!m_addressedView.isEmpty() && m_addressedView != fragmentOfView())) {
        m_addressedView.clear();
        m_addressedLesson.reset();
        browser->setFragment({});
    }
}

} // namespace huffviz
