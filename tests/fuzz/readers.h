// Each reader of foreign bytes, and all that the program then does with what it read. A refusal is
// fine; any other exception or a crash is a fault.
#pragma once

#include "core/formats/assignments/layout.h"

#include <QString>

namespace huffviz::testing {

/// All return the refusal, or nothing.
QString tryPackedFile(const QByteArray& bytes);
QString tryTable(const QByteArray& bytes);
QString tryLesson(const QByteArray& bytes);
/// Adds the version where it is missing, and shows the view.
QString tryLink(const QByteArray& bytes);
/// As code words, and as lengths.
QString tryGivenCode(const QByteArray& bytes);
/// A layout that can be read must unpack what it packs.
QString tryLayout(const QByteArray& bytes);
QString tryWordList(const QByteArray& bytes);
/// The first byte picks a layout, and the second says how many of the rest are the original.
QString tryAssignment(const QByteArray& bytes);

/// Explains `bytes` with and without the original, and returns the headlines of some steps, or
/// why it cannot be judged.
QStringList walkThrough(const Layout& layout, const QByteArray& bytes, const QByteArray& original);

} // namespace huffviz::testing
