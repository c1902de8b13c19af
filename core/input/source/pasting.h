// What a dropped, pasted or typed thing is meant as: a message or a table.
#pragma once

#include "core/input/source/input.h"

namespace huffviz {

/// A longer text is named in the field, not put into it.
constexpr qsizetype longestEditable = 400'000;

Input::Kind kindOfFile(const QString& path);

/// A short text with so many numbers in it that it may be weights, if only half typed.
bool couldBeWeights(const QString& text);
/// It gives two or more weights, or a question about them.
bool readsAsTable(const QString& text);
/// It is much likelier meant as a table than as a message.
bool looksLikeTypedTable(const QString& text);

/// Cells, or a very long text, as a file that is not yet interpreted. Nothing, where `text` is
/// simply to be typed into `current`.
std::optional<Input> pastedInput(const QString& text, const Input& current, bool replacesAll);

} // namespace huffviz
