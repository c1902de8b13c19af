#include "ui/scene/tree/node_actions.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

/// At a tie, a click takes the other tree even if that is folded.
bool opens(const Tree& tree, const NodeLook& look)
{
    const bool isOffered = tree.actionOf && look.rival > 0;
    return look.fold > 0 && !isOffered;
}

} // namespace

NodeId choiceOver(const Tree& tree, NodeId node)
{
    while (node != noNode && std::ranges::count(tree.choices, node) == 0) {
        node = tree.forest()[node].parent;
    }
    return node;
}

QString actionOn(const Tree& tree, const NodeLook& look)
{
    if (choiceOver(tree, look.id) != noNode) {
        return Tr::tr("Click to pick it.");
    }
    return opens(tree, look) ? Tr::tr("Click to open.")
           : tree.actionOf   ? tree.actionOf(look.id)
                             : QString();
}

void actOn(Activity& activity, const Tree& tree, const NodeLook& look)
{
    if (const NodeId choice = choiceOver(tree, look.id); choice != noNode) {
        activity.pick(choice);
    } else if (opens(tree, look)) {
        activity.unfold(look.id);
    } else if (!actionOn(tree, look).isEmpty()) {
        activity.pick(look.id);
    }
}

QString describeNode(const Tree& tree, const NodeLook& look)
{
    constexpr int mostNamed = 3;
    if (look.fold == 0) {
        return tree.nodes->describe(look.id);
    }
    QStringList names;
    for (const SymbolId symbol : tree.forest().symbolsUnder(look.id, mostNamed)) {
        for (const Tile& tile : tree.nodes->label(tree.forest().leafOf(symbol)).tiles) {
            names << symbolInSentence(tile.text);
        }
    }
    const QString symbols = symbolsPhrase(look.symbolCount);
    return look.label.figure.isEmpty() ? Tr::tr("%1, such as %2").arg(symbols, listPhrase(names))
                                       : Tr::tr("%1 of weight %2, such as %3")
                                             .arg(symbols, look.label.figure, listPhrase(names));
}

} // namespace huffviz
