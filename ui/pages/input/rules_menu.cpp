#include "core/steps/header_steps.h"
#include "core/text/language.h"
#include "ui/pages/input/input_menus.h"
#include "ui/pages/input/option_choices.h"

namespace huffviz {
namespace {

/// Adds a submenu for one option, and returns its entry. The entry says how the option stands, and
/// its data is true while that is not the default.
template <class Value, class Options>
QAction* addRule(QMenu* menu, Document& document, Value Options::* option, const QString& title,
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
        submenu->menuAction()->setData(value != Options().*option);
    });
    return submenu->menuAction();
}

bool showsAdaptive(const Document& document)
{
    return document.isEmpty() ? document.rules().adaptive != Adaptive::None
                              : document.timeline()->has(Phase::Adaptive);
}

/// Either of them leads back from adaptive coding.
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
            rules.adaptive = showsAdaptive(document) ? document.rules().adaptive : Adaptive::None;
            return rules;
        },
        [&document](Rules rules) {
            rules.radix = document.rules().radix;
            rules = rules.withCodingOf(document.rules());
            rules.adaptive = Adaptive::None;
            document.setRules(rules);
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

void addLimitRules(QMenu* menu, Document& document)
{
    QMenu* limits = QMenu::menuInAction(
        addRule(menu, document, &Rules::maxLength, Tr::tr("Longest word"), limitChoices()));
    limits->addSeparator();
    QAction* steps = limits->addAction(
        Tr::tr("Show package-merge\nThe steps that find the lengths, if Huffman’s code has a "
               "longer word"),
        &document, [&document](bool isOn) { setValue(document, &Rules::showsPackages, isOn); });
    steps->setCheckable(true);
    keepShowing(&document, &Document::inputChanged, steps, [&document, steps] {
        steps->setVisible(document.rules().maxLength > 0);
        steps->setChecked(document.rules().showsPackages);
    });
}

/// Returns its entry. The bits of a leaf are offered inside it, once they matter.
QAction* addHeaderRules(QMenu* menu, Document& document)
{
    const auto choice = [](Scheme scheme, const QString& detail) {
        return std::pair(schemeName(scheme) + u'\n' + detail, scheme);
    };
    QAction* entry = addRule(
        menu, document, &Rules::scheme, Tr::tr("Header"),
        {choice(Scheme::None, Tr::tr("The code counts as a table of symbols and words")),
         choice(Scheme::Preorder, Tr::tr("0 for an inner node; 1 and the symbol for a leaf")),
         choice(Scheme::Postorder, Tr::tr("The same, with each node after its children")),
         choice(Scheme::Shape, Tr::tr("1 for an inner node and 0 for a leaf; then the symbols")),
         choice(Scheme::Counts, Tr::tr("Each symbol with its count")),
         choice(Scheme::List, Tr::tr("Lines of text: a symbol’s number, then its word"))});
    QMenu* schemes = QMenu::menuInAction(entry);
    schemes->addSeparator();
    QAction* leafBits =
        addRule(schemes, document, &Rules::leafBits, Tr::tr("Bits of a symbol"),
                {{Tr::tr("As needed"), 0}, {"7", 7}, {"8", 8}, {"9", 9}, {"16", 16}, {"32", 32}});
    keepShowing(&document, &Document::inputChanged, leafBits, [&document, leafBits] {
        leafBits->setVisible(document.rules().scheme != Scheme::None &&
                             document.rules().scheme != Scheme::List);
    });
    return entry;
}

/// Returns its entry. How new symbols are sent is offered inside it, once that matters.
QAction* addAdaptiveRules(QMenu* menu, Document& document)
{
    QAction* entry = addRule(
        menu, document, &Rules::adaptive, Tr::tr("Adaptive coding"),
        {{Tr::tr("Off\nCount first, then build one tree"), Adaptive::None},
         {Tr::tr("FGK\nThe tree changes after each symbol, and no table is sent"), Adaptive::Fgk},
         {Tr::tr("Vitter\nThe same, with a tree that stays as low as it can"), Adaptive::Vitter}});
    QMenu* methods = QMenu::menuInAction(entry);
    methods->addSeparator();
    QAction* escape =
        addRule(methods, document, &Rules::escape, Tr::tr("New symbols"),
                {{Tr::tr("UTF-8\n8 bits, and more beyond English"), Escape::Utf8},
                 {Tr::tr("7 bits\nASCII alone"), Escape::Ascii7},
                 {Tr::tr("a to z\n5 or 4 bits, as in Sayood’s book"), Escape::Letters}});
    keepShowing(&document, &Document::inputChanged, escape, [&document, escape] {
        escape->setVisible(document.rules().adaptive != Adaptive::None);
    });
    return entry;
}

/// Greys out the entries that do not apply now, and says so at the foot of the menu.
void greyOutOthers(QMenu* menu, Document& document, const QList<QAction*>& ofGivenCode,
                   const QList<QAction*>& ofAdaptive)
{
    QAction* reason = menu->addAction(QString());
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=, &document] {
        const bool isCode = document.input().isCode();
        const bool isAdaptive = showsAdaptive(document);
        for (QAction* action : menu->actions()) {
            action->setEnabled(action != reason &&
                               (isCode ? ofGivenCode.contains(action)
                                       : !isAdaptive || ofAdaptive.contains(action)));
        }
        reason->setVisible(isCode || isAdaptive);
        reason->setText(isCode ? Tr::tr("The grey rules do not apply to a code that is given.")
                               : Tr::tr("The grey rules do not apply to adaptive coding."));
    });
}

/// What every course must settle: the choices that Huffman's algorithm leaves open.
void addUsualRules(QMenu* menu, Document& document)
{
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
}

/// The rules that only some courses need.
QMenu* makeMoreRules(Document& document, QWidget* owner)
{
    auto* menu =
        new QMenu(Tr::tr("More rules\nAdaptive coding, radix, limits, headers, 7 bits"), owner);
    QAction* adaptive = addAdaptiveRules(menu, document);
    QAction* radix = addRule(menu, document, &Rules::radix, Tr::tr("Radix"), radixChoices());
    addRule(menu, document, &Counting::block, Tr::tr("Symbols at a time"),
            {{"1", 1}, {"2", 2}, {"3", 3}, {"4", 4}});
    QAction* words =
        addRule(menu, document, &Rules::isCanonical, Tr::tr("Code words"),
                {{Tr::tr("From the tree"), false},
                 {Tr::tr("Canonical\nNumbered from their lengths, as in ZIP and JPEG"), true}});
    // A code with a limit is canonical, whatever was chosen.
    keepShowing(&document, &Document::inputChanged, words,
                [&document, words] { words->setVisible(document.rules().maxLength == 0); });
    addLimitRules(menu, document);
    QAction* plain = addRule(menu, document, &Rules::plainBits, Tr::tr("Plain text"),
                             {{Tr::tr("8 bits\nA whole byte for each letter"), 8},
                              {Tr::tr("7 bits\nASCII, as many school exams count it"), 7}});
    QAction* header = addHeaderRules(menu, document);
    greyOutOthers(menu, document, {radix, plain, header}, {adaptive, plain});
    return menu;
}

/// A rule that the user has changed must not stay hidden, so `menu` shows it too.
void showChangedRules(QMenu* menu, QMenu* more)
{
    QObject::connect(menu, &QMenu::aboutToShow, more, [menu, more] {
        emit more->aboutToShow(); // It greys out its rules.
        for (QAction* rule : more->actions()) {
            if (rule->data().toBool()) {
                menu->insertAction(more->menuAction(), rule);
            } else {
                menu->removeAction(rule);
            }
        }
    });
}

} // namespace

QMenu* makeRulesMenu(Document& document, const std::function<void()>& matchBook, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addExceptions(menu, document);
    menu->addSeparator();
    addPresets(menu, document);
    const QList<QAction*> presets = menu->actions().last(2);
    menu->addSeparator();
    addUsualRules(menu, document);
    menu->addSeparator();
    QMenu* more = makeMoreRules(document, menu);
    QAction* moreEntry = menu->addMenu(more);
    menu->addAction(Tr::tr("Match my book…\nGive its code, and watch the run that makes it"),
                    &document, matchBook);
    greyOutOthers(menu, document, {moreEntry}, presets + QList{moreEntry});
    showChangedRules(menu, more);
    return menu;
}

} // namespace huffviz
