// Which typefaces are used: ours where they are installed or built in, or else the next best.
#pragma once

#include <QFont>

namespace huffviz {

enum class Face { Regular, Strong, Mono, MonoBold };

/// Call once, before any text is drawn. Only the packages have fonts built in.
void loadBuiltInFonts();

QFont fontOf(Face face, int pixelSize);
QString emojiFamily();

/// Replaces each of our signs that no font has, such as ␣, by a plain one.
QString withDrawableSigns(QString text);

} // namespace huffviz
