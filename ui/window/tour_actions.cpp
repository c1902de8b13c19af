#include "ui/window/tour_actions.h"

#include "ui/scene/tree/tree_controls.h"
#include "ui/widgets/button.h"
#include "ui/widgets/events.h"

#include <QAction>
#include <QResource>
#include <QSettings>

namespace huffviz {
namespace {

constexpr auto tourStopKey = "tour/stop";
constexpr auto tourFinishedKey = "tour/finished";

int savedTourStop()
{
    return QSettings().value(tourStopKey).toInt();
}

} // namespace

TourActions::TourActions(AppState& state, const LessonState& lesson, const Appearance& appearance,
                         QWidget* window)
    : QObject(window), m_state(state), m_appearance(appearance), m_window(window),
      m_takeTour(window->addAction({}, this, &TourActions::showOurs)),
      m_takeLesson(window->addAction(tr("Ta&ke it as a tour\nAlone, with its words on screen"),
                                     this, [this, &lesson] { show(lesson.slides(), 0); }))
{
    keepShowing(&lesson, &LessonState::changed, this,
                [this, &lesson] { m_takeLesson->setEnabled(lesson.count() > 0); });
    onEvent(window, QEvent::Resize, this, [this](const QEvent&) {
        if (m_page != nullptr) {
            m_page->setGeometry(m_window->rect());
        }
    });
    nameAction();
}

TourActions::~TourActions()
{
    delete m_page;
    delete m_leaving; // Now, while the appearance is still there.
}

void TourActions::nameAction()
{
    m_takeTour->setText(savedTourStop() > 0 ? tr("Go on with the &tour") : tr("Take the &tour"));
}

void TourActions::offerIn(TreeControls& corner)
{
    Button* link = makeLink({}, m_appearance, m_takeTour, &QAction::trigger);
    link->setObjectName("tourOffer");
    const auto update = [this, link, first = std::weak_ptr(m_state.document().timeline())] {
        const Player& player = m_state.watch().player();
        const bool isUntouched = player.timeline() == first.lock() && player.isAtEnd();
        if (isUntouched) {
            link->setText(savedTourStop() > 0 ? tr("Go on with the tour")
                                              : tr("New here? Take the 10-minute tour"));
        }
        link->setHidden(!isUntouched || QSettings().value(tourFinishedKey).toBool());
    };
    connect(&m_state.watch().player(), &Player::moved, link, update);
    connect(this, &TourActions::changed, link, update);
    corner.addControl(link);
    update();
}

void TourActions::showOurs()
{
    show(lessonIn(QResource(":/tour.huffviz").uncompressedData(), "tour.huffviz"), savedTourStop());
    m_isOurs = true;
    const Tour* tour = &m_page->tour();
    connect(tour, &Tour::stopChanged, this, [this, tour] {
        QSettings().setValue(tourStopKey, tour->index());
        nameAction();
    });
    connect(tour, &Tour::finished, this, [this] {
        QSettings().remove(tourStopKey);
        QSettings().setValue(tourFinishedKey, true);
        nameAction();
        emit changed();
        emit finished();
    });
}

void TourActions::show(Lesson stops, int index)
{
    leave();
    m_isOurs = false;
    m_state.watch().player().pause();
    m_page = new TourPage(std::move(stops), index, m_appearance, m_window);
    connect(m_page, &TourPage::leaveWanted, this, &TourActions::leave);
    connect(&m_page->tour(), &Tour::finished, this, [this](const QString& ownText) {
        leave();
        if (!ownText.isEmpty()) {
            m_state.setMode(Mode::Watch);
            m_state.document().openFile({}, {Input::Kind::Text, ownText},
                                        [this] { m_state.watch().player().playFrom(0); });
        }
    });
    m_page->setGeometry(m_window->rect());
    m_page->show();
    emit changed();
    m_page->takeFocus();
}

void TourActions::leave()
{
    if (TourPage* page = std::exchange(m_page, nullptr)) {
        page->tour().state().watch().player().pause();
        page->hide();
        delete std::exchange(m_leaving, page);
        page->deleteLater(); // Its button may be what led here.
        emit changed();
    }
}

} // namespace huffviz
