#include "ui/pages/words/words_page.h"

#include "ui/scene/media/framed_slide.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/events.h"
#include "ui/widgets/line_field.h"
#include "ui/widgets/plain_text.h"

#include <QKeyEvent>

namespace huffviz {

WordsPage::WordsPage(LessonState& lesson, LiveScene& live, const Appearance& appearance)
    : m_lesson(lesson), m_preview(new FramedSlide(live, appearance)),
      m_title(new LineField(appearance, measure::controlHeight, type::strong)),
      m_body(new QPlainTextEdit)
{
    m_preview->setFocusPolicy(Qt::ClickFocus);
    m_title->setObjectName("wordsTitle");
    m_title->setName(tr("A title, or a question to the class"));
    m_body->setObjectName("wordsBody");
    m_body->setAccessibleName(tr("Text"));
    m_body->setPlaceholderText(tr("More words, if you like. The audience sees them."));
    m_body->setFrameShape(QFrame::NoFrame);
    m_body->setTabChangesFocus(true);
    arrange(
        this, Qt::Vertical, appearance,
        {{m_preview, 1},
         {cardOf(appearance, {{columnOf(appearance, {{m_title}, {m_body, 1}}, {6, 6, 6, 4}, 6)}}),
          0, measure::stripHeight}});

    connect(m_title, &LineField::textEdited, this, [this](const QString& text) {
        if (hasSlide()) {
            m_lesson.edit([&](Slide& slide) { slide.title = text; });
        }
    });
    connect(m_title, &LineField::returnPressed, m_body, qOverload<>(&QWidget::setFocus));
    connect(m_body, &QPlainTextEdit::textChanged, this, [this] {
        const QString text = typedText(*m_body);
        if (hasSlide() && text != m_lesson.slides()[m_lesson.current()].body) {
            m_lesson.edit([&](Slide& slide) { slide.body = text; });
        }
    });
    for (QWidget* field : std::initializer_list<QWidget*>{m_title, m_body}) {
        onKey(field, this, isEscape, [this] { m_preview->setFocus(); });
    }
    keepShowing(&lesson, &LessonState::changed, this, [this] { showSlide(); });
}

bool WordsPage::hasSlide() const
{
    return m_lesson.current() >= 0 && m_lesson.slides()[m_lesson.current()].mode == Mode::Words;
}

void WordsPage::showSlide()
{
    if (!hasSlide()) {
        return;
    }
    const Slide& slide = m_lesson.slides()[m_lesson.current()];
    m_title->showText(slide.title);
    if (typedText(*m_body) != slide.body) {
        const QSignalBlocker unasked(m_body);
        m_body->setPlainText(slide.body);
    }
    // An empty slide is there to be written. Any other leaves the keys to the clicker.
    giveKeysTo(slide.title.isEmpty() && slide.body.isEmpty() ? m_title : m_preview);
}

} // namespace huffviz
