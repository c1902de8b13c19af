// A field with a name before it. What is wrong with its text floats under it, so nothing moves.
#pragma once

#include "ui/widgets/line_field.h"

namespace huffviz {

class Notice;

class FormField : public QWidget {
    Q_OBJECT

public:
    /// Called with the typed text. To refuse it, throw a std::runtime_error with a UTF-8 message.
    using Reader = std::function<void(const QString&)>;

    /// The problem floats over `page`.
    FormField(const QString& name, const Appearance& appearance, QWidget* page, Reader read);

    LineField* field() const { return m_field; }
    QString text() const { return m_field->text(); }
    QString problem() const;
    /// As if it had been typed.
    void enter(const QString& text);
    /// Shows a text that is known to be good, without reading it.
    void showText(const QString& text);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void read();
    void say(const QString& problem);

    const Appearance& m_appearance;
    LineField* m_field;
    Notice* m_problem;
    Reader m_read;
};

} // namespace huffviz
