// Chooses the fonts: the preferred ones if they are installed or built in, otherwise the next best.
#pragma once

#include <QFont>

namespace huffviz {

enum class Face { Regular, Strong, Mono, MonoBold };

/// Call once, before any text is drawn. Only the packages have fonts built in.
void loadBuiltInFonts();

/// A browser lends us no fonts. There, this fetches those that `text` needs beside the built-in
/// ones, and QGuiApplication::fontDatabaseChanged() tells when one has come.
void fetchFontsFor(QStringView text);

QFont fontOf(Face face, int pixelSize);
QString emojiFamily();

/// Replaces special signs that no installed font can draw: for example, ␣ becomes _.
QString withDrawableSigns(QString text);

} // namespace huffviz
