#include "ui/panels/input_bar.h"

#include "core/input/examples.h"
#include "ui/panels/input_field.h"
#include "ui/theme/ink.h"
#include "ui/widgets/button.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/notice.h"

#include <QApplication>
#include <QBoxLayout>

namespace huffviz {

InputBar::InputBar(AppState& state, Appearance& appearance, QWidget* page)
    : QWidget(page), m_state(state), m_appearance(appearance), m_frame(new QWidget),
      m_field(new InputField(state, appearance)),
      m_textButton(makeKindButton(tr("Text"), Input::Kind::Text)),
      m_tableButton(makeKindButton(tr("Table"), Input::Kind::Table)),
      m_problem(new Notice(Notice::Kind::Problem, appearance, page))
{
    m_problem->setObjectName("inputProblem");
    m_frame->setFocusPolicy(Qt::ClickFocus);
    m_frame->setFocusProxy(m_field);
    auto* inFrame = new QVBoxLayout(m_frame);
    inFrame->addWidget(m_field);

    auto* kinds = new QHBoxLayout;
    kinds->addWidget(m_textButton, 0, Qt::AlignTop);
    kinds->addWidget(m_tableButton, 0, Qt::AlignTop);

    auto* menus = new QWidget;
    auto* inMenus = new QHBoxLayout(menus);
    inMenus->setContentsMargins({});
    for (Button* button : {makeExamplesButton(), makeRulesButton()}) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        inMenus->addWidget(button, 1, Qt::AlignTop);
    }
    inMenus->addWidget(makeThemeButton(), 0, Qt::AlignTop);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(kinds);
    row->addWidget(m_frame, 1);
    row->addWidget(menus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    appearance.follow(this, [=, this](const Theme& theme) {
        row->setSpacing(theme.px(measure::gap));
        kinds->setSpacing(theme.px(4));
        inMenus->setSpacing(theme.px(8));
        inFrame->setContentsMargins(theme.px(measure::padding - 2), theme.px(6), theme.px(6),
                                    theme.px(4));
        menus->setFixedWidth(theme.px(measure::sideWidth));
    });

    connect(m_field, &InputField::finishedTyping, this, &InputBar::finishedTyping);
    connect(&state, &AppState::inputChanged, this, &InputBar::showInput);
    connect(qApp, &QApplication::focusChanged, this, qOverload<>(&InputBar::update));
    showInput();
}

void InputBar::focusField()
{
    m_field->setFocus();
    m_field->selectAll();
}

Button* InputBar::makeKindButton(const QString& text, Input::Kind kind)
{
    auto* button = new Button(text, m_appearance);
    button->setCheckable(true);
    connect(button, &Button::clicked, this, [this, kind] {
        m_state.switchTo(kind);
        showInput();
        m_field->setFocus();
    });
    return button;
}

Button* InputBar::makeExamplesButton()
{
    auto* menu = new QMenu(this);
    for (const Example& example : examples()) {
        menu->addAction(example.title + u'\n' + example.description, this,
                        [this, input = example.input] {
                            m_state.open(input);
                            emit finishedTyping();
                        });
    }
    auto* button = new Button(tr("Examples"), m_appearance);
    button->setMenu(menu);
    return button;
}

Button* InputBar::makeRulesButton()
{
    auto* menu = new QMenu(this);
    addChoices<Ties>(
        menu,
        {{tr("Ties: a leaf goes first\nKeeps the code words close in length"), Ties::LeafFirst},
         {tr("Ties: a merged node goes first\nGrows a deeper tree of the same cost"),
          Ties::MergedFirst},
         {tr("Ties: the heap decides\nCompares weights only, as most programs do"), Ties::Heap}},
        &m_state, &AppState::inputChanged, [this] { return m_state.rules().ties; },
        [this](Ties ties) { m_state.setRules({ties}); });
    auto* button = new Button(tr("Rules"), m_appearance);
    button->setMenu(menu);
    return button;
}

Button* InputBar::makeThemeButton()
{
    auto* button = new Button({}, m_appearance);
    m_appearance.follow(button, [button](const Theme& theme) {
        button->setSign(theme.isDark ? Button::Sign::Sun : Button::Sign::Moon);
        button->setText(theme.isDark ? tr("Switch to light") : tr("Switch to dark"));
        button->setToolTip(button->text());
    });
    connect(button, &Button::clicked, this, [this] {
        m_appearance.choose(m_appearance.theme().isDark ? Appearance::Choice::Light
                                                        : Appearance::Choice::Dark);
    });
    return button;
}

void InputBar::showInput()
{
    const bool isTable = m_state.input().kind == Input::Kind::Table;
    m_textButton->setChecked(!isTable);
    m_tableButton->setChecked(isTable);

    const std::optional<InputError>& problem = m_state.problem();
    m_problem->say(problem ? problem->message() : QString());
    m_problem->shrinkToFit(m_frame->width());
    m_problem->move(pos() + m_frame->geometry().bottomLeft() +
                    QPoint(0, m_appearance.theme().px(5)));
    m_problem->raise();
    update();
}

void InputBar::resizeEvent(QResizeEvent* /*event*/)
{
    showInput();
}

void InputBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Ink ink(painter, m_appearance);
    const Theme& theme = ink.theme();
    const qreal radius = measure::controlRadius * theme.scale;
    const QColor rim = m_state.problem()     ? theme.error
                       : m_field->hasFocus() ? theme.accent
                                             : theme.border;
    ink.box(m_frame->geometry(), radius, theme.card);
    ink.outline(m_frame->geometry(), radius, rim, (rim == theme.border ? 1 : 1.6) * theme.scale);
}

} // namespace huffviz
