#include "core/platform/web/page_browser.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <map>

namespace huffviz::platform {
namespace {

using emscripten::val;

val page()
{
    return val::module_property("page");
}

QString textOf(const val& value)
{
    return QString::fromEcmaString(value);
}

/// The page names a failure by a key, so that its sentence can be translated with the others.
QString failureMessage(const QString& key, const QString& name, qint64 largestFile)
{
    const std::map<QString, QString> messages{
        {"large", Tr::tr("%1 is larger than the limit of %2 MB in a browser. The desktop program "
                         "can open it.")
                      .arg(name, formatCount(largestFile >> 20))},
        {"long", Tr::tr("That text is longer than the limit of %1 MB in a browser. The desktop "
                        "program can take it.")
                     .arg(formatCount(largestFile >> 20))},
        {"unreadable", Tr::tr("The browser could not read %1. Is it a folder?").arg(quoted(name))},
        {"lesson", Tr::tr("This link cannot be opened. There is no lesson %1 beside this page, or "
                          "it could not be fetched.")
                       .arg(quoted(name))},
        {"font", Tr::tr("A font could not be fetched, so some characters are shown as boxes. "
                        "Reload the page to try again.")},
        {"copy", Tr::tr("The browser did not let this page copy that. File › Export saves it as a "
                        "file.")},
        {"paste", Tr::tr("The browser lets this page paste only when you press the keys for it.")},
        {"storage", Tr::tr("The browser cannot keep your work for a reload. Save the lesson to "
                           "keep it.")},
    };
    return messages.at(key);
}

/// Qt writes the keys as on a PC, though on a Mac its Ctrl is the Command key.
class MacKeyNames : public QTranslator {
public:
    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* text, const char* /*disambiguation*/,
                      int /*count*/) const override
    {
        static const std::map<std::string_view, QString> names{
            {"Ctrl", "Cmd"}, {"Meta", "Control"}, {"Alt", "Option"}};
        const auto found = qstrcmp(context, "QShortcut") == 0 ? names.find(text) : names.end();
        return found == names.end() ? QString() : found->second;
    }
};

class PageBrowser : public Browser {
public:
    explicit PageBrowser(qint64 largestFile) : m_largestFile(largestFile)
    {
        page().set("largestFile", static_cast<double>(largestFile));
        if (m_isOnMac) {
            QCoreApplication::installTranslator(&m_keyNames);
        }
    }

    void pickFile(const WithPath& then) override { page().call<void>("pickFile", await(then)); }

    void fetchLesson(const QString& name, const WithPath& then) override
    {
        page().call<void>("fetchLesson", name.toEcmaString(), await(then));
    }

    void fetchFont(const QString& kind, const WithPath& then) override
    {
        if (!m_fonts.contains(kind)) {
            m_fonts << kind;
            page().call<void>("fetchFont", kind.toEcmaString(), await(then));
        }
    }

    void keep(const QStringList& paths) override
    {
        val list = val::array();
        for (const QString& path : paths) {
            list.call<void>("push", path.toEcmaString());
        }
        page().call<void>("keep", list);
    }

    QString address() const override { return textOf(val::global("location")["href"]); }
    void setFragment(const QString& fragment) override { tell("setFragment", fragment); }
    void setTitle(const QString& title) override { tell("setTitle", title); }
    void setUnsaved(bool isUnsaved) override { page().set("isUnsaved", isUnsaved); }
    void setFullScreen(bool isOn) override { page().call<void>("setFullScreen", isOn); }
    void announce(const QString& text) override { tell("announce", text); }

    void setColours(const QString& background, const QString& text) override
    {
        page().call<void>("setColours", background.toEcmaString(), text.toEcmaString());
    }

    void copy(const QString& text, const QString& html, const QByteArray& png) override
    {
        const val bytes(emscripten::typed_memory_view(
            png.size(), reinterpret_cast<const unsigned char*>(png.constData())));
        page().call<void>("copy", text.toEcmaString(), html.toEcmaString(),
                          bytes.call<val>("slice"));
    }

    void askToPaste() override { page().call<void>("askToPaste"); }
    bool isOnMac() const override { return m_isOnMac; }

    /// What the page calls.
    void receive(const QString& event, const val& first, const val& second)
    {
        if (event == "hidden") {
            emit hidden(); // There may be no later turn.
        } else {
            QMetaObject::invokeMethod(
                this, [=, this] { act(event, first, second); }, Qt::QueuedConnection);
        }
    }

protected:
    void download(const QString& path) override { tell("download", path); }

private:
    static void tell(const char* function, const QString& text)
    {
        page().call<void>(function, text.toEcmaString());
    }

    /// Returns the number with which the page answers.
    int await(const WithPath& then)
    {
        m_awaited[++m_lastRequest] = then;
        return m_lastRequest;
    }

    void act(const QString& event, const val& first, const val& second)
    {
        if (event == "answer") {
            if (const auto request = m_awaited.extract(first.as<int>())) {
                request.mapped()(textOf(second));
            }
        } else if (event == "files") {
            QStringList paths;
            for (const val& path : emscripten::vecFromJSArray<val>(first)) {
                paths << textOf(path);
            }
            emit filesGiven(paths);
        } else if (event == "pasted") {
            emit pasted(textOf(first));
        } else if (event == "address") {
            emit addressChanged();
        } else if (event == "leftFullScreen") {
            emit leftFullScreen();
        } else if (event == "failed") {
            emit failed(failureMessage(textOf(first), second.isString() ? textOf(second) : "",
                                       m_largestFile));
        }
    }

    qint64 m_largestFile;
    bool m_isOnMac = textOf(val::global("navigator")["platform"]).contains("Mac");
    MacKeyNames m_keyNames;
    QStringList m_fonts;
    int m_lastRequest = 0;
    std::map<int, WithPath> m_awaited;
};

void receiveFromPage(const val& event, const val& first, const val& second)
{
    if (Browser* current = browser()) {
        static_cast<PageBrowser*>(current)->receive(textOf(event), first, second);
    }
}

} // namespace

EMSCRIPTEN_BINDINGS(huffviz)
{
    emscripten::function("receive", &receiveFromPage);
}

std::unique_ptr<Browser> connectToPage(qint64 largestFile)
{
    return std::make_unique<PageBrowser>(largestFile);
}

} // namespace huffviz::platform
