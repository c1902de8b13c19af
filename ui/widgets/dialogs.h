// The dialogs that ask for a file or a decision.
#pragma once

#include <QStringList>

class QWidget;

namespace huffviz {

/// The user's Documents, or else their home.
QString documentsFolder();

// Both begin in the folder that was used last, and give an empty path where the user cancels.
QString askToOpen(QWidget* parent, const QString& title);
/// Each filter is like "PNG (*.png)", and gives its ending to a name that has none of them.
QString askToSave(QWidget* parent, const QString& title, const QString& name,
                  const QStringList& filters);

/// `text` may hold the user's words. The first answer is the default; -1 stands for Cancel.
int askWhether(QWidget* parent, const QString& text, const QStringList& answers);

} // namespace huffviz
