#include "ui/lesson/lesson_panel.h"

#include "core/platform/browser.h"
#include "ui/lesson/cue_view.h"
#include "ui/lesson/lesson_actions.h"
#include "ui/lesson/slide_list.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/plain_text.h"

#include <QLayout>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace huffviz {
namespace {

QString untilText(std::optional<Phase> until)
{
    return !until                     ? LessonPanel::tr("Shows only this step")
           : *until == Phase::Summary ? LessonPanel::tr("Runs to the end")
                                      : LessonPanel::tr("Runs through %1").arg(phaseName(*until));
}

} // namespace

LessonPanel::LessonPanel(const AppState& state, LessonState& lesson, const Appearance& appearance,
                         LessonActions& actions, QAction* blankAction, QAction* stopAction)
    : m_lesson(lesson), m_appearance(appearance), m_name(new Label({}, appearance, type::title)),
      m_title(new LineField(appearance, 30, type::strong)), m_note(new QPlainTextEdit),
      m_until(new Button({}, appearance, Button::Look::Link))
{
    Button* blank = makeButton(tr("Blank"), appearance, blankAction, &QAction::trigger);

    connect(blankAction, &QAction::toggled, blank, &Button::showChecked);
    Button* stop = makeButton(tr("Stop"), appearance, stopAction, &QAction::trigger);
    for (Button* button : {blank, stop}) {
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    m_forPresenting = {rowOf(appearance, {{blank, 1}, {stop, 1}}),
                       cardOf(appearance, {{new CueView(state, lesson, appearance)}})};
    m_forSlides = {makeSlidesCard(actions), makeNoteCard()};
    arrange(this, Qt::Vertical, appearance,
            {{m_forPresenting[0]},
             {m_forPresenting[1], 0, 206},
             {m_forSlides[0], 3},
             {m_forSlides[1], 2}});
    layout()->setAlignment(m_forPresenting[1], Qt::AlignTop);

    connect(&actions, &LessonActions::titleWanted, m_title, [this] {
        m_title->setFocus();
        m_title->selectAll();
    });
    connect(&lesson, &LessonState::changed, this, &LessonPanel::showLesson);
    appearance.follow(this, [this](const Theme& theme) {
        setFixedWidth(theme.px(usualWidth));

        showLesson();
    });
}

QWidget* LessonPanel::makeEditRow(LessonActions& actions)
{
    auto* notice = new Notice(Notice::Kind::Note, m_appearance);
    notice->setObjectName("edited");
    notice->addLink(tr("Keep"), [this, &actions] { actions.keepEdits({m_lesson.current()}); })
        ->setToolTip(tr("Change the slide to what you see. It still begins at the same step."));
    notice->addLink(tr("Discard"), [this] { m_lesson.discardEdit(); });
    QWidget* row = rowOf(m_appearance, {{notice, 1}});
    keepShowing(&m_lesson, &LessonState::changed, notice, [this, notice] {
        notice->say(m_lesson.isEdited(m_lesson.current()) ? tr("Edited") : QString());
    });
    return row;
}

QWidget* LessonPanel::makeSlidesCard(LessonActions& actions)
{
    auto* list = new SlideList(m_lesson, m_appearance);
    auto* menu = new QMenu(this);
    menu->addActions(actions.slideActions());
    list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(list, &QWidget::customContextMenuRequested, menu,
            [list, menu](QPoint at) { menu->popup(list->viewport()->mapToGlobal(at)); });
    connect(list, &SlideList::removalWanted, actions.slideActions().back(), &QAction::trigger);
    connect(list, &SlideList::chosen, this, &LessonPanel::finishedTyping);
    auto* change = new Button(tr("Change"), m_appearance, Button::Look::Link);
    change->setMenu(menu);
    Button* add = makeLink(tr("+ View"), m_appearance, actions.addView(), &QAction::trigger);
    add->setToolTip(tr("Add this view as a slide (%1)")
                        .arg(actions.addView()->shortcut().toString(QKeySequence::NativeText)));
    Button* addWords = makeLink(tr("+ Words"), m_appearance, actions.addWords(), &QAction::trigger);
    addWords->setToolTip(tr("Add a slide of words: a title, or a question to the class"));
    Button* save =
        makeLink(tr("Save"), m_appearance, actions.fileActions().front(), &QAction::trigger);

    QWidget* edited = makeEditRow(actions);
    m_forEditing << rowOf(m_appearance, {{add}, {addWords}, {}, {change}}, {2, 4, 0, 2}, 0);
    auto* total = new Label({}, m_appearance, type::caption);
    total->setObjectName("totalClicks");
    keepShowing(list, &SlideList::counted, total,
                [list, total] { total->setText(list->totalText()); });
    QWidget* card =
        cardOf(m_appearance, {{rowOf(m_appearance, {{m_name, 1}, {save}}, {10, 0, 2, 0}), 0, 32},
                              {list, 1},
                              {rowOf(m_appearance, {{}, {total}}, {0, 2, 8, 2})},
                              {edited},
                              {m_forEditing.back()}});
    keepShowing(&m_lesson, &LessonState::changed, save,
                [this, save] { save->setVisible(m_lesson.isUnsaved()); });
    return card;
}

QWidget* LessonPanel::makeNoteCard()
{
    m_title->setObjectName("slideTitle");
    m_title->setName(tr("Title (%1)")
                         .arg(QKeySequence(platform::keyFor(Qt::CTRL | Qt::Key_T))
                                  .toString(QKeySequence::NativeText)));

    m_note->setObjectName("slideNote");
    m_note->setAccessibleName(tr("Note"));
    m_note->setFrameShape(QFrame::NoFrame);
    m_note->setTabChangesFocus(true);
    m_note->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_note->setMinimumHeight(1);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (QWidget* field : QWidgetList{m_title, m_note}) {
        onKey(field, this, isEscape, [this] { emit finishedTyping(); });
    }
    connect(m_title, &LineField::textEdited, this, [this](const QString& text) {
        m_lesson.edit([&](Slide& slide) { slide.title = text; });
    });
    connect(m_title, &LineField::returnPressed, m_note, qOverload<>(&QWidget::setFocus));
    connect(m_note, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_isShowing) {
            m_lesson.edit([this](Slide& slide) { slide.note = typedText(*m_note); });
        }
    });

    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        const Slide& slide = m_lesson.slides()[m_lesson.current()];
        Titles<std::optional<Phase>> ends{{untilText({}), std::nullopt}};
        for (const Phase phase : phasesOf(slide)) {
            if (phase >= slide.start.phase) {
                ends.emplace_back(untilText(phase), phase);
            }
        }
        menu->clear();
        addChoices(
            menu, ends, &m_lesson, &LessonState::changed, [until = slide.until] { return until; },
            [this](std::optional<Phase> until) {
                m_lesson.edit([until](Slide& edited) { edited.until = until; });
            });
    });
    m_until->setMenu(menu);
    m_until->setToolTip(tr("Where the clicker goes on to the next slide"));
    m_forEditing << rowOf(m_appearance, {{m_title}}, {3, 3, 3, 0})
                 << rowOf(m_appearance, {{m_until}, {}}, {4, 0, 0, 2});
    return cardOf(
        m_appearance,
        {{m_forEditing[1]}, {rowOf(m_appearance, {{m_note}}, {6, 4, 0, 0}), 1}, {m_forEditing[2]}});
}

void LessonPanel::setPresenting(bool isPresenting)
{
    if (std::exchange(m_isPresenting, isPresenting) != isPresenting) {
        showLesson();
    }
}

void LessonPanel::showLesson()
{
    const auto showAll = [](const QWidgetList& widgets, bool isShown) {
        for (QWidget* widget : widgets) {
            widget->setVisible(isShown);
        }
    };
    showAll(m_forPresenting, m_isPresenting);
    showAll(m_forEditing, !m_isPresenting);
    showAll(m_forSlides, m_lesson.count() > 0);
    m_name->setText(m_lesson.name());
    // While presenting, the clicker's keys must not land in the note.
    m_note->setReadOnly(m_isPresenting);
    m_note->setFocusPolicy(m_isPresenting ? Qt::NoFocus : Qt::StrongFocus);
    m_note->setFont(
        m_appearance.theme().font(m_isPresenting ? type::detail.sized(16) : type::body));
    m_note->setPlaceholderText(m_isPresenting ? tr("No note")
                                              : tr("A note that only you will see"));
    if (m_lesson.current() < 0) {
        return;
    }
    const Slide& slide = m_lesson.slides()[m_lesson.current()];
    const QScopedValueRollback isShowing(m_isShowing, true);
    m_title->showText(slide.title);
    if (typedText(*m_note) != slide.note) {
        m_note->setPlainText(slide.note);
    }
    m_until->setText(untilText(slide.until));
    m_until->setVisible(slide.mode == Mode::Watch);
}

} // namespace huffviz
