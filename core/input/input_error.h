// A refusal of bad input, in words for the person who gave it.
#pragma once

#include <QString>

#include <stdexcept>

namespace huffviz {

/// A stretch of a text, in UTF-16 units.
struct TextSpan {
    qsizetype start = 0;
    qsizetype length = 0;
};

class InputError : public std::runtime_error {
public:
    explicit InputError(const QString& message, TextSpan span = {})
        : std::runtime_error(message.toStdString()), m_span(span)
    {
    }

    QString message() const { return QString::fromUtf8(what()); }
    /// The part of a typed text that is at fault; empty where no part is.
    TextSpan span() const { return m_span; }

private:
    TextSpan m_span;
};

} // namespace huffviz
