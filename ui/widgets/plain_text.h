// The text of a QPlainTextEdit, exactly as it was typed.
#pragma once

#include <QPlainTextEdit>

namespace huffviz {

inline QString withLineBreaks(QString rawText)
{
    return rawText.replace(QChar::ParagraphSeparator, u'\n');
}

/// As toPlainText(), which would turn a no-break space into a space.
inline QString typedText(const QPlainTextEdit& field)
{
    return withLineBreaks(field.document()->toRawText());
}

} // namespace huffviz
