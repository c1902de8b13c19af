#include "ui/widgets/form_field.h"

#include "ui/widgets/arranging.h"
#include "ui/widgets/label.h"
#include "ui/widgets/notice.h"

#include <stdexcept>

namespace huffviz {
namespace {

constexpr qreal formLabelGap = 8;
constexpr qreal formFieldHeight = 32;
constexpr qreal formProblemGap = 4;
constexpr qreal widestFormProblem = 620;

} // namespace

FormField::FormField(const QString& name, const Appearance& appearance, QWidget* page, Reader read)
    : m_appearance(appearance), m_field(new LineField(appearance, formFieldHeight)),
      m_problem(new Notice(Notice::Kind::Problem, appearance, page)), m_read(std::move(read))
{
    setObjectName(name);
    setFocusProxy(m_field);
    m_field->setAccessibleName(name);
    auto* label = new Label(name, appearance, type::title);
    label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    arrange(this, Qt::Horizontal, appearance, {{label}, {m_field, 1}}, {}, formLabelGap);
    connect(m_field, &LineField::textEdited, this, &FormField::read);
}

QString FormField::problem() const
{
    return m_problem->text();
}

void FormField::enter(const QString& text)
{
    showText(text);
    read();
}

void FormField::showText(const QString& text, const QString& problem)
{
    m_field->showText(text);
    showProblem(problem);
}

void FormField::hideEvent(QHideEvent* /*event*/)
{
    m_problem->hide();
}

void FormField::read()
{
    try {
        m_read(m_field->text());
        showProblem({});
    } catch (const std::runtime_error& error) {
        showProblem(QString::fromUtf8(error.what()));
    }
}

void FormField::showProblem(const QString& problem)
{
    const QWidget* page = m_problem->parentWidget();
    const Theme& theme = m_appearance.theme();
    m_field->setFaulty(!problem.isEmpty());
    m_problem->say(problem);
    if (problem.isEmpty()) {
        return;
    }
    m_problem->shrinkToFit(std::min(page->width(), theme.px(widestFormProblem)));
    const QPoint below = page->mapFromGlobal(
        m_field->mapToGlobal(QPoint(0, m_field->height() + theme.px(formProblemGap))));
    m_problem->move(std::min(below.x(), page->width() - m_problem->width()),
                    std::min(below.y(), page->height() - m_problem->height()));
    m_problem->raise();
}

} // namespace huffviz
