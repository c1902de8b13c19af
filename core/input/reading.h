// How a file is to be read where it does not say so itself.
#pragma once

#include "core/input/input_error.h"

#include <vector>

namespace huffviz {

enum class DecimalMark { Unknown, Point, Comma };

/// What a whole number above a column of weights is, where that many rows follow it.
enum class FirstLine { Unknown, RowCount, Weight };

/// Whatever is left empty or unknown is worked out from the file.
struct Reading {
    QString encoding;
    /// The heading, or the number from 1, of the column of weights.
    QString column;
    DecimalMark decimalMark = DecimalMark::Unknown;
    FirstLine firstLine = FirstLine::Unknown;

    bool operator==(const Reading&) const = default;
};

/// The refusal of a file that can be read in several ways, with those ways.
class Ambiguity : public InputError {
public:
    enum class Subject { Column, DecimalMark, FirstLine };
    struct Way {
        QString name;
        Reading reading;
    };

    Ambiguity(const QString& message, Subject subject, std::vector<Way> ways)
        : InputError(message), m_subject(subject), m_ways(std::move(ways))
    {
    }

    Subject subject() const { return m_subject; }
    const std::vector<Way>& ways() const { return m_ways; }

private:
    Subject m_subject;
    std::vector<Way> m_ways;
};

} // namespace huffviz
