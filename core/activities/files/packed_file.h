// A gzip, ZIP, PNG or JPEG file, read off the window's thread.
#pragma once

#include "core/document/worker.h"
#include "core/formats/files/inspection.h"
#include "core/input/source/input.h"

namespace huffviz {

class PackedFile : public QObject {
    Q_OBJECT

public:
    PackedFile();

    const QString& name() const { return m_name; }
    /// Empty unless it is on disk.
    const QString& path() const { return m_path; }
    /// It is the user's own message, packed by us.
    bool isOfInput() const { return m_isOfInput; }
    const Worker& worker() const { return m_worker; }
    const QString& problem() const { return m_problem; }
    /// Null while there is no file, or a problem.
    const std::shared_ptr<const Inspection>& inspection() const { return m_inspection; }
    /// Throws InputError where a lesson could not carry them.
    QByteArray bytes() const;

    void open(const QString& path);
    void open(const QString& name, const QByteArray& bytes);
    void pack(const Input& input);
    void cancel();
    /// Back to having no file.
    void close();
    /// Calls `read` with the open file. What that throws becomes the problem.
    void readFrom(const std::function<void(QIODevice&)>& read);

signals:
    /// The inspection has gone, or has come.
    void inspectionChanged();
    /// The reading has come further, or has failed.
    void changed();

private:
    using Source = std::function<std::shared_ptr<QIODevice>(const ProgressCallback&)>;

    /// A small file is read at once, so that its slide does not begin blank.
    void read(const QString& name, const Source& source, bool isSmall);

    QString m_name;
    QString m_path;
    bool m_isOfInput = false;
    QString m_problem;
    std::shared_ptr<QIODevice> m_file;
    std::shared_ptr<const Inspection> m_inspection;
    Worker m_worker;
};

} // namespace huffviz
