// Asks for the name and the format of a download. The browser chooses the folder.
#pragma once

#include <QDialog>

class QButtonGroup;
class QLineEdit;

namespace huffviz {

class DownloadDialog : public QDialog {
    Q_OBJECT

public:
    struct Format {
        QString title;
        QString suffix;
    };

    /// Without formats, the name stays as it is typed.
    DownloadDialog(QWidget* parent, const QString& title, const QString& name,
                   const QList<Format>& formats);

    /// A suffix that is typed counts for more than the format that is chosen.
    QString fileName() const;

private:
    QList<Format> m_formats;
    QLineEdit* m_name;
    QButtonGroup* m_choice;
};

} // namespace huffviz
