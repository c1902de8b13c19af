// A link: a view, or the name of a lesson, in the fragment of a web address. docs/links.md
// describes it.
#pragma once

#include "core/formats/lesson.h"

#include <variant>

namespace huffviz {

constexpr int linkVersion = 1;
/// Of the fragment, in characters.
constexpr qsizetype longestLink = 100'000;

/// A lesson's file on the same web site as the page.
struct LessonLink {
    /// Relative to the page's folder, and never outside it.
    QString name;
    /// From 0.
    int slide = 0;

    bool operator==(const LessonLink&) const = default;
};

using Link = std::variant<Slide, LessonLink>;

/// Whether the whole of `text` is meant as a link, though it may be a faulty one.
bool isLink(const QString& text);

/// With its "#". Throws InputError where the view is too large.
QString fragmentOf(const Slide& view);
QString fragmentOf(const LessonLink& link);

/// Reads what follows the first "#". Throws InputError.
Link linkIn(const QString& address);

} // namespace huffviz
