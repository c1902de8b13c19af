// The web page around the program, where it runs in a browser. web/page_browser.cpp is the real
// one; the tests have their own.
#pragma once

#include <QObject>
#include <QTemporaryDir>

#include <functional>
#include <optional>

namespace huffviz::platform {

/// The program's files are in its own memory there. The user's come in by a picker, a drop or a
/// paste, and go out as downloads.
class Browser : public QObject {
    Q_OBJECT

public:
    using WithPath = std::function<void(const QString& path)>;

    /// While it lives, browser() returns it.
    Browser();
    ~Browser() override;

    // `then` is called later, and not at all after Cancel or failed().
    virtual void pickFile(const WithPath& then) = 0;
    /// `name` is relative to the page's folder.
    virtual void fetchLesson(const QString& name, const WithPath& then) = 0;
    /// For "Emoji", "CJK", or a script by its Unicode name. Does nothing where the page has no such
    /// font, or has been asked for it before.
    virtual void fetchFont(const QString& kind, const WithPath& then) = 0;

    /// Where to write a file that is to be downloaded under this name.
    QString pathOfDownload(QString name) const;
    /// Downloads the file, unless it is one that the program keeps for itself.
    void fileWritten(const QString& path);
    /// These files, and no others, are there again after a reload.
    virtual void keep(const QStringList& paths) = 0;

    virtual QString address() const = 0;
    /// With its "#", or empty. It adds nothing to the browser's history.
    virtual void setFragment(const QString& fragment) = 0;
    virtual void setTitle(const QString& title) = 0;
    /// For the frames of dialogs, as in CSS.
    virtual void setColours(const QString& background, const QString& text) = 0;
    /// The browser then asks before it leaves the page.
    virtual void setUnsaved(bool isUnsaved) = 0;
    virtual void setFullScreen(bool isFullScreen) = 0;
    /// For screen readers.
    virtual void announce(const QString& text) = 0;

    /// What is empty is left out.
    virtual void copy(const QString& text, const QString& html, const QByteArray& png) = 0;
    /// Leads to pasted() or failed(). The browser may ask the user first.
    virtual void askToPaste() = 0;

    virtual bool isOnMac() const = 0;
    /// The key that does the work of `usual`, if browsers keep that one for themselves.
    std::optional<QKeyCombination> keyInPlaceOf(QKeyCombination usual) const;

signals:
    void filesGiven(const QStringList& paths);
    void pasted(const QString& text);
    /// By the user, and not by setFragment().
    void addressChanged();
    void leftFullScreen();
    /// The page may be closed or reloaded next, with no further notice.
    void hidden();
    void failed(const QString& message);

protected:
    virtual void download(const QString& path) = 0;

private:
    QTemporaryDir m_downloads;
};

/// Null on the desktop.
Browser* browser();

/// `usual`, or the key that the browser leaves us for it.
QKeyCombination keyFor(QKeyCombination usual);

} // namespace huffviz::platform
