#include "ui/pages/input/input_menus.h"

#include "core/input/code_pages.h"
#include "core/steps/header_steps.h"
#include "core/study/examples.h"
#include "core/text/language.h"
#include "ui/widgets/choice_menu.h"

namespace huffviz {
namespace {

/// One of the rules, or one of the ways to count.
template <class Value, class Options>
Value valueOf(const Document& document, Value Options::* option)
{
    if constexpr (std::is_same_v<Options, Rules>) {
        return document.rules().*option;
    } else {
        return document.input().counting.*option;
    }
}

template <class Value>
void setValue(Document& document, Value Rules::* option, Value value)
{
    Rules rules = document.rules();
    rules.*option = value;
    document.setRules(rules);
}

template <class Value>
void setValue(Document& document, Value Counting::* option, Value value)
{
    Counting counting = document.input().counting;
    counting.*option = value;
    document.setCounting(counting);
}

template <class Value, class Options>
void addValues(QMenu* menu, Document& document, Value Options::* option,
               const Titles<Value>& choices)
{
    addChoices(
        menu, choices, &document, &Document::inputChanged,
        [&document, option] { return valueOf(document, option); },
        [&document, option](Value value) { setValue(document, option, value); });
}

/// A submenu for one option, whose title says how the option stands.
template <class Value, class Options>
void addRule(QMenu* menu, Document& document, Value Options::* option, const QString& title,
             const Titles<Value>& choices)
{
    QMenu* submenu = menu->addMenu(title);
    addValues(submenu, document, option, choices);
    keepShowing(&document, &Document::inputChanged, submenu, [=, &document] {
        // A limit from the command line or a lesson may be none of the choices.
        const Value value = valueOf(document, option);
        const auto found = std::ranges::find(choices, value, &std::pair<QString, Value>::second);
        const QString name =
            found == choices.end() ? QString::number(static_cast<int>(value)) : found->first;
        submenu->setTitle(title + u'\t' + name.section(u'\n', 0, 0));
    });
}

void addPresets(QMenu* menu, Document& document)
{
    const Rules informationTheory{
        .order = Order::Reverse, .left = Left::Heavier, .structure = Structure::Columns};
    addChoices<Rules>(
        menu,
        {{Tr::tr("As in algorithms courses\nA heap; the lighter tree comes first, and is 0"),
          Rules()},
         {Tr::tr(
              "As in information theory\nColumns; the heavier is 0, and later symbols merge first"),
          informationTheory}},
        &document, &Document::inputChanged,
        [&document] {
            Rules rules = document.rules().withCodingOf({});
            rules.radix = 2;
            return rules;
        },
        [&document](Rules rules) {
            rules.radix = document.rules().radix;
            document.setRules(rules.withCodingOf(document.rules()));
        });
}

/// Without it, the menu would claim rules that the run on the stage does not always keep.
void addExceptions(QMenu* menu, Document& document)
{
    QAction* action =
        menu->addAction(QString(), &document, [&document] { document.setChoices({}); });
    QObject::connect(menu, &QMenu::aboutToShow, action, [&document, action] {
        action->setVisible(!document.choices().isEmpty());
        action->setText(
            document.choices().areMatched
                ? Tr::tr("Follow the rules again\nFor now, the book decides ties and sides")
                : Tr::tr("Follow the rules again\nFor now, your own choices go before them"));
    });
}

Titles<int> radixChoices()
{
    Titles<int> choices{
        {Tr::tr("2, binary"), 2},
        {Tr::tr("3, ternary\nAbove 2, dummy leaves of weight 0 may fill the first merge"), 3}};
    for (int radix = 4; radix <= largestRadix; ++radix) {
        choices.emplace_back(QString::number(radix), radix);
    }
    return choices;
}

Titles<int> limitChoices()
{
    Titles<int> choices{{Tr::tr("No limit"), 0}};
    for (int limit = 2; limit <= 14; ++limit) {
        choices.emplace_back(QString::number(limit), limit);
    }
    choices.emplace_back(Tr::tr("15, as in ZIP and PNG"), 15);
    choices.emplace_back(Tr::tr("16, as in JPEG"), 16);
    return choices;
}

/// Returns its entry. The bits of a leaf are offered inside it, once they matter.
QAction* addHeaderRules(QMenu* menu, Document& document)
{
    const auto choice = [](Scheme scheme, const QString& detail) {
        return std::pair(schemeName(scheme) + u'\n' + detail, scheme);
    };
    addRule(
        menu, document, &Rules::scheme, Tr::tr("Header"),
        {choice(Scheme::None, Tr::tr("The code counts as a table of symbols and words")),
         choice(Scheme::Preorder, Tr::tr("0 for an inner node; 1 and the symbol for a leaf")),
         choice(Scheme::Postorder, Tr::tr("The same, with each node after its children")),
         choice(Scheme::Shape, Tr::tr("1 for an inner node and 0 for a leaf; then the symbols")),
         choice(Scheme::Counts, Tr::tr("Each symbol with its count")),
         choice(Scheme::List, Tr::tr("Lines of text: a symbol’s number, then its word"))});
    QAction* entry = menu->actions().constLast();
    QMenu* schemes = QMenu::menuInAction(entry);
    schemes->addSeparator();
    addRule(schemes, document, &Rules::leafBits, Tr::tr("Bits of a symbol"),
            {{Tr::tr("As needed"), 0}, {"7", 7}, {"8", 8}, {"9", 9}, {"16", 16}, {"32", 32}});
    QAction* leafBits = schemes->actions().constLast();
    keepShowing(&document, &Document::inputChanged, leafBits, [&document, leafBits] {
        leafBits->setVisible(document.rules().scheme != Scheme::None &&
                             document.rules().scheme != Scheme::List);
    });
    return entry;
}

void addSwitch(QMenu* menu, Document& document, bool Counting::* option, const QString& text)
{
    QAction* action = menu->addAction(
        text, &document, [&document, option](bool isOn) { setValue(document, option, isOn); });
    action->setCheckable(true);
    keepShowing(&document, &Document::inputChanged, action,
                [=, &document] { action->setChecked(valueOf(document, option)); });
}

void fillReadingMenu(QMenu* menu, Document& document, QAction* preview)
{
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu->clear();
    const Input& input = document.input();
    const auto add = [&](QMenu* to, const QString& text, bool isChecked,
                         const std::function<void(Input&)>& change) {
        // Queued, because the new input rebuilds this very menu.
        QAction* action = to->addAction(text);
        action->setCheckable(true);
        action->setChecked(isChecked);
        QObject::connect(
            action, &QAction::triggered, &document,
            [&document, change] {
                Input changed = document.input();
                change(changed);
                document.open(changed);
            },
            Qt::QueuedConnection);
    };
    add(menu, Tr::tr("Read as a message"), input.isMessage(),
        [](Input& changed) { changed.kind = Input::Kind::Text; });
    add(menu, Tr::tr("Read as a table"), input.isTable(),
        [](Input& changed) { changed.kind = Input::Kind::Table; });
    add(menu, Tr::tr("Read as code words"), input.kind == Input::Kind::Codes,
        [](Input& changed) { changed.kind = Input::Kind::Codes; });
    menu->addSeparator();

    const Findings& findings = input.findings;
    QMenu* encodings = menu->addMenu(Tr::tr("Encoding") + u'\t' + findings.encoding);
    encodings->setEnabled(!input.isMessage() || input.counting.unit != Unit::Byte);
    std::vector<CodePage> pages{{"UTF-8"}, {"UTF-16LE"}, {"UTF-16BE"}};
    std::ranges::copy(codePages(), std::back_inserter(pages));
    for (const CodePage& page : pages) {
        add(encodings, page.name + u'\t' + page.region, page.name == findings.encoding,
            [name = page.name](Input& changed) { changed.reading.encoding = name; });
    }
    if (input.isTable()) {
        menu->addAction(preview);
    }
}

} // namespace

QMenu* makeExamplesMenu(Document& document, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    for (const Example& example : examples()) {
        menu->addAction(example.title + u'\n' + example.description, &document,
                        [&document, example] { document.open(example); });
    }
    return menu;
}

QMenu* makeRulesMenu(Document& document, const std::function<void()>& matchBook, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addExceptions(menu, document);
    menu->addSeparator();
    addPresets(menu, document);
    menu->addSeparator();
    addRule(menu, document, &Rules::structure, Tr::tr("Method"),
            {{Tr::tr("A heap\nFinds the lightest tree in log n steps"), Structure::Heap},
             {Tr::tr("Two queues\nSort once; from there on it takes linear time"),
              Structure::TwoQueues},
             {Tr::tr("Columns\nThe sorted weights, written out after each merge"),
              Structure::Columns}});
    addRule(
        menu, document, &Rules::ties, Tr::tr("Ties"),
        {{Tr::tr("A leaf goes first\nLeast variance: the minimum-variance Huffman code"),
          Ties::LeafFirst},
         {Tr::tr("A merged node goes first\nGrows a deeper tree of the same cost"),
          Ties::MergedFirst},
         {Tr::tr("The heap decides\nCompares weights only, and heapifies all leaves at once"),
          Ties::Heap},
         {Tr::tr(
              "A heap filled by insertion\nAs in Java’s PriorityQueue and most students’ programs"),
          Ties::HeapInsert}});
    addRule(menu, document, &Rules::order, Tr::tr("Equal leaves"),
            {{Tr::tr("Earlier ones first\nIn the order of the input"), Order::Input},
             {Tr::tr("Later ones first\nAs from the bottom of a column"), Order::Reverse},
             {Tr::tr("Alphabetical\nThe lowest code point first"), Order::Alphabetical}});
    addRule(
        menu, document, &Rules::left, Tr::tr("Left side"),
        {{Tr::tr("The lighter tree"), Left::Lighter}, {Tr::tr("The heavier tree"), Left::Heavier}});
    addRule(menu, document, &Rules::leftBit, Tr::tr("Label 0"),
            {{Tr::tr("On the left"), 0}, {Tr::tr("On the right"), 1}});
    addRule(menu, document, &Rules::radix, Tr::tr("Radix"), radixChoices());
    QList<QAction*> ofAnyTree{menu->actions().constLast()};
    addRule(menu, document, &Counting::block, Tr::tr("Symbols at a time"),
            {{"1", 1}, {"2", 2}, {"3", 3}, {"4", 4}});
    menu->addSeparator();
    addRule(menu, document, &Rules::isCanonical, Tr::tr("Code words"),
            {{Tr::tr("From the tree"), false},
             {Tr::tr("Canonical\nNumbered from their lengths, as in ZIP and JPEG"), true}});
    // A code with a limit is canonical, whatever was chosen.
    QAction* words = menu->actions().constLast();
    keepShowing(&document, &Document::inputChanged, words,
                [&document, words] { words->setVisible(document.rules().maxLength == 0); });
    addRule(menu, document, &Rules::maxLength, Tr::tr("Longest word"), limitChoices());
    addRule(menu, document, &Rules::plainBits, Tr::tr("Plain text"),
            {{Tr::tr("8 bits\nA whole byte for each letter"), 8},
             {Tr::tr("7 bits\nASCII, as many school exams count it"), 7}});
    ofAnyTree << menu->actions().constLast();
    ofAnyTree << addHeaderRules(menu, document);
    menu->addSeparator();
    menu->addAction(Tr::tr("Match my book…\nGive its code, and watch the very run that makes it"),
                    &document, matchBook);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&document, menu, ofAnyTree] {
        for (QAction* action : menu->actions()) {
            action->setEnabled(!document.input().isCode() || ofAnyTree.contains(action));
        }
    });
    return menu;
}

QMenu* makeCountingMenu(Document& document, QAction* grid, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addValues(
        menu, document, &Counting::unit,
        {{unitName(Unit::Character) + u'\n' +
              Tr::tr("As a reader sees them: a flag or an é is one"),
          Unit::Character},
         {unitName(Unit::Word) + u'\n' +
              Tr::tr("Runs of letters or digits, and what is between them"),
          Unit::Word},
         {unitName(Unit::Byte) + u'\n' + Tr::tr("The text in UTF-8, or a file exactly as it is"),
          Unit::Byte}});
    menu->addSeparator();
    addSwitch(menu, document, &Counting::ignoresSpaces, Tr::tr("Ignore spaces"));
    addSwitch(menu, document, &Counting::ignoresCase, Tr::tr("Ignore case"));
    addSwitch(menu, document, &Counting::hasEndMarker, Tr::tr("Add an end marker, EOF"));
    menu->addSeparator();
    QAction* toTable =
        menu->addAction(Tr::tr("Edit the counts as a table"), &document, [&document, grid] {
            grid->setChecked(true);
            document.open(asTable(document.run().alphabet()));
        });
    QObject::connect(menu, &QMenu::aboutToShow, toTable,
                     [&document, toTable] { toTable->setEnabled(!document.isEmpty()); });
    return menu;
}

QMenu* makeCodeKindMenu(Document& document, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addChoices<Input::Kind>(
        menu,
        {{Tr::tr("Code words\nSuch as E=0 T=10 A=110 N=111"), Input::Kind::Codes},
         {Tr::tr("Lengths\nSuch as 2, 2, 3, 3. They give the canonical code"),
          Input::Kind::Lengths}},
        &document, &Document::inputChanged, [&document] { return document.input().kind; },
        [&document](Input::Kind kind) { document.switchTo(kind); });
    return menu;
}

QMenu* makeReadingMenu(Document& document, QAction* preview, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    keepShowing(&document, &Document::inputChanged, menu, [menu, &document, preview] {
        if (document.input().file) {
            fillReadingMenu(menu, document, preview);
        }
    });
    return menu;
}

QString unitName(Unit unit)
{
    return unit == Unit::Character ? Tr::tr("Characters")
           : unit == Unit::Word    ? Tr::tr("Words")
                                   : Tr::tr("Bytes");
}

} // namespace huffviz
