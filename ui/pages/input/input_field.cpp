#include "ui/pages/input/input_field.h"

#include "core/input/source/pasting.h"
#include "ui/widgets/events.h"
#include "ui/widgets/plain_text.h"

#include <QAbstractTextDocumentLayout>
#include <QMenu>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>
#include <QTimer>

namespace huffviz {
namespace {

constexpr int mostLines = 3;
/// A table is one long line, which is slow to lay out.
constexpr qsizetype longestEditableTable = 40'000;

bool isKeyOfSteps(const QKeyEvent& event)
{
    constexpr std::array keys{Qt::Key_Space, Qt::Key_Left,   Qt::Key_Right,   Qt::Key_Home,
                              Qt::Key_End,   Qt::Key_PageUp, Qt::Key_PageDown};
    return std::ranges::count(keys, event.key()) > 0;
}

QString placeholderFor(Input::Kind kind, bool isOnlyNamed)
{
    if (kind == Input::Kind::Text) {
        return isOnlyNamed ? InputField::tr("Type to start a new text")
                           : InputField::tr("Type a text");
    }
    if (kind == Input::Kind::Table) {
        return isOnlyNamed ? InputField::tr("A long table: edit it in the grid")
                           : InputField::tr("Type weights, such as a:5 b:9 c:12");
    }
    return isOnlyNamed                  ? InputField::tr("A long code: type to start a new one")
           : kind == Input::Kind::Codes ? InputField::tr("Type code words, such as a=0 b=10 c=11")
                                        : InputField::tr("Type lengths, such as a:1 b:2 c:2");
}

} // namespace

QString fileIn(const QMimeData& data)
{
    return data.urls().value(0).toLocalFile();
}

InputField::InputField(AppState& state, const Appearance& appearance)
    : m_state(state), m_document(state.document()), m_appearance(appearance)
{
    setAccessibleName(tr("Input"));
    setFrameShape(NoFrame);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false); // The state's history covers typing, examples and rules alike.
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(1);
    // Qt can take wrapped text for a little wider than it is, and would scroll its left edge away.
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this,
            [this] { horizontalScrollBar()->setMaximum(0); });

    connect(this, &QPlainTextEdit::textChanged, this, &InputField::sendText);
    connect(&m_document, &Document::inputChanged, this, &InputField::showInput);
    connect(&m_document, &Document::loadingStarted, this, &InputField::handKeysOver);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &InputField::fitHeight);
    appearance.follow(this, [this](const Theme&) {
        chooseFont();
        fitHeight();
    });
    showInput();
}

void InputField::sendText()
{
    if (m_isShowingInput) {
        return;
    }
    if (QString text = typedText(*this); text != m_text) {
        m_text = std::move(text);
        m_document.type(m_text);
    }
}

void InputField::showInput()
{
    const Input& input = m_document.input();
    const bool isTooLong =
        input.text.size() > (input.isMessage() ? longestEditable : longestEditableTable);
    const bool isOnlyNamed =
        input.isRawFile() || input.isLongText() || (isTooLong && input.text != m_text);
    setPlaceholderText(placeholderFor(input.kind, isOnlyNamed));
    const QScopedValueRollback isShowing(m_isShowingInput, true);
    if (const QString text = isOnlyNamed ? QString() : input.text; text != m_text) {
        m_text = text;
        chooseFont();
        setPlainText(text);
        QTextCursor cursor = textCursor();
        const auto firstVisible =
            std::ranges::find_if_not(text, [](QChar c) { return c.isSpace(); });
        cursor.setPosition(
            static_cast<int>(!input.file ? text.size() : firstVisible - text.begin()));
        setTextCursor(cursor);
    }
    chooseFont();
    fitHeight();

    QList<QTextEdit::ExtraSelection> faults;
    if (const auto& problem = m_document.problem();
        problem && m_document.isStale() && !isOnlyNamed && problem->span().length > 0) {
        QTextEdit::ExtraSelection fault{QTextCursor(document()), {}};
        fault.cursor.setPosition(static_cast<int>(problem->span().start));
        fault.cursor.setPosition(static_cast<int>(problem->span().start + problem->span().length),
                                 QTextCursor::KeepAnchor);
        fault.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        fault.format.setUnderlineColor(m_appearance.theme().error);
        faults << fault;
    }
    setExtraSelections(faults);
    if (!std::exchange(m_isOnlyNamed, isOnlyNamed) && isOnlyNamed) {
        handKeysOver();
    }
}

/// A key that is meant to step would start a new text here, in place of the file.
void InputField::handKeysOver()
{
    if (window()->focusWidget() == this) {
        emit finishedTyping();
    }
}

/// As at the start, where a space would replace the whole example.
bool InputField::isUntouched() const
{
    const QTextCursor cursor = textCursor();
    return !m_document.canUndo() && cursor.hasSelection() &&
           cursor.selectionEnd() - cursor.selectionStart() == m_text.size();
}

void InputField::chooseFont()
{
    // Ligatures would draw two symbols as one, and are slow. Other scripts cannot do without
    // shaping.
    QFont font = m_appearance.theme().font(type::input);
    if (!needsShaping(m_text)) {
        font.setStyleStrategy(QFont::StyleStrategy(font.styleStrategy() | QFont::PreferNoShaping));
    } else {
        font.setFamilies({font.family(), emojiFamily()});
    }
    if (font != this->font()) {
        setFont(font);
    }
}

void InputField::fitHeight()
{
    // A file is there to be watched, so it leaves the room to the stage until it is edited.
    const int most = m_document.input().file ? 1 : mostLines;
    const int lines = std::clamp(static_cast<int>(document()->size().height()), 1, most);
    setVerticalScrollBarPolicy(most > 1 && document()->size().height() > most
                                   ? Qt::ScrollBarAlwaysOn
                                   : Qt::ScrollBarAlwaysOff);
    // The fonts that stand in for other scripts can be taller than ours. One of pictures may claim
    // the height of several lines, which is not believed.
    const QTextLayout* first = document()->firstBlock().layout();
    const qreal usual = QFontMetricsF(font()).lineSpacing();
    const qreal tallest = first->lineCount() > 0 ? first->lineAt(0).height() : 0;
    setFixedHeight(lines * qCeil(std::clamp(tallest - 2, usual, 1.8 * usual)) + 3);
}

bool InputField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool steps = m_isOnlyNamed && isKeyOfSteps(*key);
        if (steps || key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return false;
        }
    }
    return QPlainTextEdit::event(event);
}

void InputField::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    // The document counts the lines of a paragraph only when it is laid out anew.
    if (event->size().width() != event->oldSize().width()) {
        blockBoundingRect(document()->firstBlock());
        QTimer::singleShot(0, this, &InputField::fitHeight);
    }
    // A field that has grown shows the line before the caret again.
    verticalScrollBar()->setValue(0);
    ensureCursorVisible();
}

void InputField::keyPressEvent(QKeyEvent* event)
{
    if (isEnter(*event) && event->modifiers().testFlag(Qt::ShiftModifier)) {
        insertPlainText("\n");
        ensureCursorVisible();
    } else if (isEnter(*event) || (event->key() == Qt::Key_Space && isUntouched())) {
        if (!m_document.isEmpty() && !m_document.isStale()) {
            if (m_state.mode() == Mode::Watch) {
                m_state.watch().player().playFrom(0);
            }
            emit finishedTyping();
        }
    } else if (event->key() == Qt::Key_Escape) {
        emit finishedTyping();
    } else if (!m_isOnlyNamed || !isKeyOfSteps(*event)) {
        QPlainTextEdit::keyPressEvent(event);
    }
}

void InputField::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu* menu = createStandardContextMenu();
    for (QAction* action : menu->actions()) {
        if (action->objectName() == "edit-undo" || action->objectName() == "edit-redo") {
            menu->removeAction(action);
        }
    }
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(event->globalPos());
}

bool InputField::canInsertFromMimeData(const QMimeData* source) const
{
    // A dropped file is for the window to open, not a path to type.
    return fileIn(*source).isEmpty() && QPlainTextEdit::canInsertFromMimeData(source);
}

void InputField::insertFromMimeData(const QMimeData* source)
{
    const QTextCursor cursor = textCursor();
    const bool replacesAll = cursor.selectionEnd() - cursor.selectionStart() == m_text.size();
    if (const QString path = fileIn(*source); !path.isEmpty()) {
        m_state.openFile(path);
    } else if (!m_state.offerLink(source->text()) &&
               !m_document.paste(source->text(), replacesAll)) {
        QPlainTextEdit::insertFromMimeData(source);
    }
}

QMimeData* InputField::createMimeDataFromSelection() const
{
    auto* data = new QMimeData;
    data->setText(withLineBreaks(textCursor().selectedText()));
    return data;
}

} // namespace huffviz
