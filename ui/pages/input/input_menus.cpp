#include "ui/pages/input/input_menus.h"

#include "core/input/code_pages.h"
#include "core/study/examples.h"
#include "core/text/language.h"
#include "ui/widgets/choice_menu.h"

namespace huffviz {
namespace {

/// A submenu for one rule, whose title says how the rule stands.
template <class Value>
void addRule(QMenu* menu, AppState& state, Value Rules::* rule, const QString& title,
             const std::vector<std::pair<QString, Value>>& choices)
{
    QMenu* submenu = menu->addMenu(title);
    addChoices(
        submenu, choices, &state, &AppState::inputChanged,
        [&state, rule] { return state.rules().*rule; },
        [&state, rule](Value value) {
            Rules rules = state.rules();
            rules.*rule = value;
            state.setRules(rules);
        });
    const auto showTitle = [&state, rule, title, choices, submenu] {
        // A limit from the command line or a lesson may be none of the choices.
        const Value value = state.rules().*rule;
        const auto found = std::ranges::find(choices, value, &std::pair<QString, Value>::second);
        const QString name =
            found == choices.end() ? QString::number(static_cast<int>(value)) : found->first;
        submenu->setTitle(title + u'\t' + name.section(u'\n', 0, 0));
    };
    showTitle();
    QObject::connect(&state, &AppState::inputChanged, submenu, showTitle);
}

void addPresets(QMenu* menu, AppState& state)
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
        &state, &AppState::inputChanged,
        [&state] {
            Rules rules = state.rules();
            rules.radix = 2;
            rules.isCanonical = false;
            rules.maxLength = 0;
            return rules;
        },
        [&state](Rules rules) {
            rules.radix = state.rules().radix;
            rules.isCanonical = state.rules().isCanonical;
            rules.maxLength = state.rules().maxLength;
            state.setRules(rules);
        });
}

/// Without it, the menu would claim rules that the run on the stage does not always keep.
void addExceptions(QMenu* menu, AppState& state)
{
    QAction* action = menu->addAction(QString(), &state, [&state] { state.setChoices({}); });
    QObject::connect(menu, &QMenu::aboutToShow, action, [&state, action] {
        action->setVisible(!state.choices().isEmpty());
        action->setText(
            state.choices().areMatched
                ? Tr::tr("Follow the rules again\nFor now, the book decides ties and sides")
                : Tr::tr("Follow the rules again\nFor now, your own choices go before them"));
    });
}

std::vector<std::pair<QString, int>> radixChoices()
{
    std::vector<std::pair<QString, int>> choices{
        {Tr::tr("2, binary"), 2},
        {Tr::tr("3, ternary\nAbove 2, dummy leaves of weight 0 may fill the first merge"), 3}};
    for (int radix = 4; radix <= largestRadix; ++radix) {
        choices.emplace_back(QString::number(radix), radix);
    }
    return choices;
}

std::vector<std::pair<QString, int>> limitChoices()
{
    std::vector<std::pair<QString, int>> choices{{Tr::tr("No limit"), 0}};
    for (int limit = 2; limit <= 14; ++limit) {
        choices.emplace_back(QString::number(limit), limit);
    }
    choices.emplace_back(Tr::tr("15, as in ZIP and PNG"), 15);
    choices.emplace_back(Tr::tr("16, as in JPEG"), 16);
    return choices;
}

void addBlocks(QMenu* menu, AppState& state)
{
    QMenu* submenu = menu->addMenu(QString());
    addChoices<int>(
        submenu, {{"1", 1}, {"2", 2}, {"3", 3}, {"4", 4}}, &state, &AppState::inputChanged,
        [&state] { return state.input().counting.block; },
        [&state](int length) {
            Counting counting = state.input().counting;
            counting.block = length;
            state.setCounting(counting);
        });
    const auto showTitle = [&state, submenu] {
        submenu->setTitle(Tr::tr("Symbols at a time") + u'\t' +
                          QString::number(state.input().counting.block));
    };
    showTitle();
    QObject::connect(&state, &AppState::inputChanged, submenu, showTitle);
}

void addSwitch(QMenu* menu, AppState& state, bool Counting::* option, const QString& text)
{
    QAction* action = menu->addAction(text, &state, [&state, option](bool isOn) {
        Counting counting = state.input().counting;
        counting.*option = isOn;
        state.setCounting(counting);
    });
    action->setCheckable(true);
    const auto check = [&state, action, option] {
        action->setChecked(state.input().counting.*option);
    };
    check();
    QObject::connect(&state, &AppState::inputChanged, action, check);
}

void fillReadingMenu(QMenu* menu, AppState& state, QAction* preview)
{
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu->clear();
    const Input& input = state.input();
    const auto add = [&](QMenu* to, const QString& text, bool isChecked,
                         const std::function<void(Input&)>& change) {
        // Queued, because the new input rebuilds this very menu.
        QAction* action = to->addAction(text);
        action->setCheckable(true);
        action->setChecked(isChecked);
        QObject::connect(
            action, &QAction::triggered, &state,
            [&state, change] {
                Input changed = state.input();
                change(changed);
                state.open(changed);
            },
            Qt::QueuedConnection);
    };
    add(menu, Tr::tr("Read as a message"), !input.isTable(),
        [](Input& changed) { changed.kind = Input::Kind::Text; });
    add(menu, Tr::tr("Read as a table"), input.isTable(),
        [](Input& changed) { changed.kind = Input::Kind::Table; });
    menu->addSeparator();

    const Findings& findings = input.findings;
    QMenu* encodings = menu->addMenu(Tr::tr("Encoding") + u'\t' + findings.encoding);
    encodings->setEnabled(input.isTable() || input.counting.unit != Unit::Byte);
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

QMenu* makeExamplesMenu(AppState& state, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    for (const Example& example : examples()) {
        menu->addAction(example.title + u'\n' + example.description, &state,
                        [&state, example] { state.open(example); });
    }
    return menu;
}

QMenu* makeRulesMenu(AppState& state, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addExceptions(menu, state);
    menu->addSeparator();
    addPresets(menu, state);
    menu->addSeparator();
    addRule(menu, state, &Rules::structure, Tr::tr("Method"),
            {{Tr::tr("A heap\nFinds the lightest tree in log n steps"), Structure::Heap},
             {Tr::tr("Two queues\nSort once; from there on it takes linear time"),
              Structure::TwoQueues},
             {Tr::tr("Columns\nThe sorted weights, written out after each merge"),
              Structure::Columns}});
    addRule(menu, state, &Rules::ties, Tr::tr("Ties"),
            {{Tr::tr("A leaf goes first\nKeeps the code words close in length"), Ties::LeafFirst},
             {Tr::tr("A merged node goes first\nGrows a deeper tree of the same cost"),
              Ties::MergedFirst},
             {Tr::tr("The heap decides\nCompares weights only, as most programs do"), Ties::Heap}});
    addRule(menu, state, &Rules::order, Tr::tr("Equal leaves"),
            {{Tr::tr("Earlier ones first\nIn the order of the input"), Order::Input},
             {Tr::tr("Later ones first\nAs from the bottom of a column"), Order::Reverse},
             {Tr::tr("Alphabetical\nThe lowest code point first"), Order::Alphabetical}});
    addRule(
        menu, state, &Rules::left, Tr::tr("Left side"),
        {{Tr::tr("The lighter tree"), Left::Lighter}, {Tr::tr("The heavier tree"), Left::Heavier}});
    addRule(menu, state, &Rules::leftBit, Tr::tr("Label 0"),
            {{Tr::tr("On the left"), 0}, {Tr::tr("On the right"), 1}});
    addRule(menu, state, &Rules::radix, Tr::tr("Radix"), radixChoices());
    addBlocks(menu, state);
    menu->addSeparator();
    addRule(menu, state, &Rules::isCanonical, Tr::tr("Code words"),
            {{Tr::tr("From the tree"), false},
             {Tr::tr("Canonical\nNumbered from their lengths, as in ZIP and JPEG"), true}});
    addRule(menu, state, &Rules::maxLength, Tr::tr("Longest word"), limitChoices());
    menu->addSeparator();
    menu->addAction(Tr::tr("Match my book…\nGive its code, and watch the very run that makes it"),
                    &state, [&state] { state.setMode(Mode::Check); });
    return menu;
}

QMenu* makeCountingMenu(AppState& state, QAction* grid, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    addChoices<Unit>(
        menu,
        {{unitName(Unit::Character) + u'\n' +
              Tr::tr("As a reader sees them: a flag or an é is one"),
          Unit::Character},
         {unitName(Unit::Word) + u'\n' +
              Tr::tr("Runs of letters or digits, and what is between them"),
          Unit::Word},
         {unitName(Unit::Byte) + u'\n' + Tr::tr("The text in UTF-8, or a file exactly as it is"),
          Unit::Byte}},
        &state, &AppState::inputChanged, [&state] { return state.input().counting.unit; },
        [&state](Unit unit) {
            Counting counting = state.input().counting;
            counting.unit = unit;
            state.setCounting(counting);
        });
    menu->addSeparator();
    addSwitch(menu, state, &Counting::ignoresSpaces, Tr::tr("Ignore spaces"));
    addSwitch(menu, state, &Counting::ignoresCase, Tr::tr("Ignore case"));
    addSwitch(menu, state, &Counting::hasEndMarker, Tr::tr("Add an end marker, EOF"));
    menu->addSeparator();
    QAction* toTable =
        menu->addAction(Tr::tr("Edit the counts as a table"), &state, [&state, grid] {
            grid->setChecked(true);
            state.open(asTable(state.run().alphabet()));
        });
    QObject::connect(menu, &QMenu::aboutToShow, toTable,
                     [&state, toTable] { toTable->setEnabled(!state.isEmpty()); });
    return menu;
}

QMenu* makeReadingMenu(AppState& state, QAction* preview, QWidget* owner)
{
    auto* menu = new QMenu(owner);
    const auto fill = [menu, &state, preview] {
        if (state.input().file) {
            fillReadingMenu(menu, state, preview);
        }
    };
    fill();
    QObject::connect(&state, &AppState::inputChanged, menu, fill);
    return menu;
}

QString unitName(Unit unit)
{
    return unit == Unit::Character ? Tr::tr("Characters")
           : unit == Unit::Word    ? Tr::tr("Words")
                                   : Tr::tr("Bytes");
}

} // namespace huffviz
