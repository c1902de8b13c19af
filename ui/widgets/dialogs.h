// Dialogs that ask for a file or a decision. Each function returns at once, and calls `then` when
// the user has answered. After Cancel, `then` is not called. A dialog deletes itself.
#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace huffviz {

/// The user's Documents folder, or their home folder if there is none.
QString documentsFolder();

/// Starts in the folder that was used last. In a browser, it is the browser's own dialog.
void askToOpen(QWidget* parent, const QString& title,
               const std::function<void(const QString& path)>& then);

/// Starts in the folder that was used last. A filter looks like "PNG (*.png)". A name that ends
/// in none of the filters' suffixes gets the suffix of the chosen filter. Without filters, any name
/// stays as it is. In a browser it asks only for a name and a format, and what is then written to
/// the path is downloaded.
void askToSave(QWidget* parent, const QString& title, const QString& name,
               const QStringList& filters, const std::function<void(const QString& path)>& then);

/// Shows `text` as plain text, with a button for each answer and one for Cancel. The first answer
/// is the default. `then` gets the index of the chosen answer.
void askWhether(QWidget* parent, const QString& text, const QStringList& answers,
                const std::function<void(int answer)>& then);

/// Asks for one line, which starts as `text`.
void askForLine(QWidget* parent, const QString& title, const QString& question, const QString& text,
                const std::function<void(const QString& line)>& then);

} // namespace huffviz
