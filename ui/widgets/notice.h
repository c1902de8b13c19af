// A short message in a tinted box: an error or a note, with optional links.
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

    /// Shows `message`. An empty message hides the notice.
    void say(const QString& message);
    void setKind(Kind kind) { m_kind = kind; }
    /// Adds a link at the right end. It stays until clearLinks().
    Button* addLink(const QString& text, const std::function<void()>& act = [] {});
    void clearLinks();
    /// Shows a progress bar, for a `share` from 0 to 1.
    void setShare(qreal share);
    /// For a notice that is in no layout: resizes it to its text, at most `widest` pixels wide.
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
