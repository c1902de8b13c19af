// A short message on a tinted slip: a problem with the input, or a note on how it was read.
#pragma once

#include "ui/theme/appearance.h"

#include <QLabel>

namespace huffviz {

class Button;

class Notice : public QLabel {
    Q_OBJECT

public:
    enum class Kind { Note, Problem };

    Notice(Kind kind, const Appearance& appearance, QWidget* parent = nullptr);

    /// Hides the slip where `message` is empty.
    void say(const QString& message);
    void setKind(Kind kind) { m_kind = kind; }
    /// A link at the slip's right end, until clearLinks().
    Button* addLink(const QString& text);
    void clearLinks();
    /// Fills so much of the slip, for work in progress.
    void setShare(qreal share);
    /// For a slip that floats: as small as its text allows, within `widest` pixels.
    void shrinkToFit(int widest);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int linksWidth() const;
    void placeLinks();

    QList<Button*> m_links;
    qreal m_share = 0;
    Kind m_kind;
    const Appearance& m_appearance;
};

} // namespace huffviz
