// A title over a few paragraphs of plain text, of which one may be lit.
#pragma once

#include "ui/widgets/drawing.h"

namespace huffviz {

class Paragraphs : public Drawing {
    Q_OBJECT

public:
    Paragraphs(const QString& title, const Appearance& appearance);

    void setParagraphs(const QStringList& paragraphs, int lit = -1);

protected:
    void paint(const ThemedPainter& painter) override;

private:
    QStringList m_paragraphs;
    int m_lit = -1;
};

} // namespace huffviz
