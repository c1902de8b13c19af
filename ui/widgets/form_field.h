// A text field with a label. An error message floats below it, so that the layout does not move.
#pragma once

#include "ui/widgets/line_field.h"

namespace huffviz {

class Notice;

class FormField : public QWidget {
    Q_OBJECT

public:
    /// Called with the typed text. To refuse it, throw a std::runtime_error with a UTF-8 message.
    using Reader = std::function<void(const QString&)>;

    /// `page` is the parent of the error message.
    FormField(const QString& name, const Appearance& appearance, QWidget* page, Reader read);

    LineField* field() const { return m_field; }
    QString text() const { return m_field->text(); }
    QString problem() const;
    /// Sets the text and passes it to the reader, as if the user had typed it.
    void enter(const QString& text);
    /// Sets a text that has been read elsewhere, and what is wrong with it. The reader is not
    /// called.
    void showText(const QString& text, const QString& problem = {});

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void read();
    void showProblem(const QString& problem);

    const Appearance& m_appearance;
    LineField* m_field;
    Notice* m_problem;
    Reader m_read;
};

} // namespace huffviz
