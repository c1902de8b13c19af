#include "ui/scene/term_marks.h"

#include "core/study/terms.h"
#include "core/text/language.h"
#include "ui/theme/themed_painter.h"

#include <QAccessible>
#include <QAction>
#include <QHelpEvent>
#include <QToolTip>
#include <QWidget>

namespace huffviz {
namespace {

/// Where `word` stands whole in `text`; -1 for nowhere. A word in quotes is the user's own.
qsizetype placeOfWord(const QString& text, const QString& word)
{
    const auto isInWord = [&](qsizetype index) {
        return index >= 0 && index < text.size() &&
               (text[index].isLetterOrNumber() || QStringView(u"“\u2068").contains(text[index]));
    };
    qsizetype place = text.indexOf(word, 0, Qt::CaseInsensitive);
    while (place >= 0 && (isInWord(place - 1) || isInWord(place + word.size()))) {
        place = text.indexOf(word, place + 1, Qt::CaseInsensitive);
    }
    return place;
}

struct VisibleTerm {
    const TermMarks* marks;
    TermMarks::Mark mark;

    /// For the order of reading.
    std::pair<int, int> place() const
    {
        const QPoint corner = marks->widget()->mapToGlobal(mark.rect.topLeft());
        return {corner.y(), corner.x()};
    }
};

/// Each word once, where it first stands.
std::vector<VisibleTerm> visibleTermsIn(const QWidget* owner)
{
    std::vector<VisibleTerm> terms;
    for (const TermMarks* marks : owner->findChildren<TermMarks*>()) {
        for (const TermMarks::Mark& mark : marks->marks()) {
            if (marks->widget()->isVisible()) {
                terms.push_back({marks, mark});
            }
        }
    }
    std::ranges::sort(terms, {}, &VisibleTerm::place);
    std::set<QString> seen;
    std::erase_if(terms, [&](const VisibleTerm& term) {
        return !seen.insert(term.mark.word.toLower()).second;
    });
    return terms;
}

} // namespace

TermMarks::TermMarks(QWidget* widget, const LiveScene& live)
    : TextObserver(widget), m_live(live), m_terms(generalTerms())
{
    widget->installEventFilter(this);
}

void TermMarks::observe(const ThemedPainter& painter, QPointF start, const QString& text,
                        TextStyle style)
{
    // Most texts are numbers and code words.
    if (std::ranges::none_of(text, [](QChar sign) { return sign.isLetter(); })) {
        return;
    }
    for (const Term& term : m_terms) {
        const qsizetype place = placeOfWord(text, term.word);
        if (place < 0) {
            continue;
        }
        const QString word = text.sliced(place, term.word.size());
        const qreal width = painter.width(word, style);
        const qreal right = start.x() + painter.width(text.first(place + word.size()), style);
        const bool isRepeated = std::ranges::any_of(m_marks, [&](const Mark& mark) {
            return mark.word.compare(word, Qt::CaseInsensitive) == 0;
        });
        if (!isRepeated) {
            const qreal y = start.y() + 0.2 * style.size;
            painter.line({right - width, y}, {right, y}, painter.theme().quietText, 1, Qt::DotLine);
        }
        const QRectF rect(right - width, start.y() - style.size, width, 1.3 * style.size);
        m_marks.push_back({word, painter.theme().inPixels(rect).toAlignedRect()});
    }
}

void TermMarks::explain(const Mark& mark) const
{
    constexpr int stayMilliseconds = 60'000;
    constexpr int widthInLines = 20;
    const QString explanation = explanationOf(mark.word, m_live.scene());
    const int line = QFontMetrics(QToolTip::font()).height();
    // Left to Qt, a tip near the window's edge would flip to the side, away from its word.
    QPoint place = widget()->mapToGlobal(QPoint(mark.rect.left(), mark.rect.center().y()));
    place.setX(
        std::min(place.x(), widget()->window()->geometry().right() - (widthInLines + 1) * line));
    QToolTip::showText(
        place,
        QString("<table width='%1' cellpadding='4'><tr><td><b>%2</b><br>%3</td></tr></table>")
            .arg(QString::number(widthInLines * line), mark.word.toHtmlEscaped(),
                 explanation.toHtmlEscaped()),
        widget(), mark.rect, stayMilliseconds);
    QAccessibleValueChangeEvent spoken(widget(), explanation);
    QAccessible::updateAccessibility(&spoken);
}

bool TermMarks::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return false;
    }
    const auto found = std::ranges::find_if(m_marks, [event](const Mark& mark) {
        return mark.rect.contains(static_cast<QHelpEvent*>(event)->pos());
    });
    if (found != m_marks.end()) {
        explain(*found);
    }
    return found != m_marks.end();
}

QAction* makeExplainAction(QWidget* owner)
{
    QAction* action = owner->addAction(
        Tr::tr("&Explain a term"), owner, [owner, next = std::size_t{0}]() mutable {
            const std::vector<VisibleTerm> terms = visibleTermsIn(owner);
            next = QToolTip::isVisible() ? next : 0;
            if (next < terms.size()) {
                terms[next].marks->explain(terms[next].mark);
                ++next;
            } else if (terms.empty()) {
                QToolTip::showText(owner->mapToGlobal(owner->rect().center()),
                                   Tr::tr("No underlined term is in view."), owner);
            } else {
                next = 0;
                QToolTip::hideText();
            }
        });
    action->setShortcuts({Qt::SHIFT | Qt::Key_F1, Qt::Key_Question});
    return action;
}

} // namespace huffviz
