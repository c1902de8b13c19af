// The field in which the text or table is typed. It grows with its lines, and underlines a fault.
#pragma once

#include "core/state/app_state.h"
#include "ui/theme/appearance.h"

#include <QPlainTextEdit>

namespace huffviz {

/// The first file among things that are dropped or pasted; empty where there is none.
QString fileIn(const QMimeData& data);

class InputField : public QPlainTextEdit {
    Q_OBJECT

public:
    InputField(AppState& state, const Appearance& appearance);

signals:
    /// Enter was pressed, or there is nothing here to edit.
    void finishedTyping();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;
    QMimeData* createMimeDataFromSelection() const override;

private:
    void sendText();
    void showInput();
    void handKeysOver();
    bool isUntouched() const;
    void chooseFont();
    void fitHeight();

    AppState& m_state;
    Document& m_document;
    const Appearance& m_appearance;
    /// What the field holds, as the state knows it.
    QString m_text;
    /// The input is too long for the field, or no text, so the field is empty.
    bool m_isOnlyNamed = false;
    bool m_isShowingInput = false;
};

} // namespace huffviz
