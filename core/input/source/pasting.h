// What a dropped, pasted or typed thing is meant as: a message or a table.
#pragma once

#include "core/input/source/input.h"

namespace huffviz {

/// The input field shows only a name for a text that is longer than this.
constexpr qsizetype longestEditable = 400'000;

Input::Kind kindOfFile(const QString& path);

/// A short text with so many numbers in it that it may be weights, if only half typed.
bool couldBeWeights(const QString& text);
/// Whether the table reader finds two or more weights in it, or has a question about them.
bool readsAsTable(const QString& text);
/// It is much likelier meant as a table than as a message.
bool looksLikeTypedTable(const QString& text);
/// It holds two or more pairs such as "a:5" or "a=5", even if they make no good table.
bool hasSeveralPairs(const QString& text);

/// Turns pasted cells, or a very long text, into a file that is not yet interpreted. Returns
/// nothing if `text` should simply be typed into `current`.
std::optional<Input> pastedInput(const QString& text, const Input& current, bool replacesAll);

} // namespace huffviz
