#include "core/chapters/adaptive/adaptive_narration.h"

#include "core/adaptive/escape.h"
#include "core/chapters/adaptive/adaptive_trees.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

using EventKind = AdaptiveEvent::Kind;

/// In Vitter's algorithm a leaf may wait until the root is done. Only then does a turn end on one.
bool hasPutOffLeaf(const Turn& turn)
{
    return turn.events.back().place != rootPlace;
}

bool isOnPutOffLeaf(const Turn& turn)
{
    const AdaptiveEvent& event = turn.event();
    return hasPutOffLeaf(turn) && turn.now[event.place].isLeaf() &&
           (event.kind == EventKind::Slide || event.kind == EventKind::Increment);
}

class TurnNarrator {
public:
    TurnNarrator(const AdaptiveRun& run, const Turn& turn)
        : m_run(run), m_turn(turn), m_event(turn.event()), m_node(turn.now[m_event.place]),
          m_symbol(symbolInSentence(run.alphabet().symbols[turn.symbol].text)),
          m_sent(run.sentAt(turn.position))
    {
    }

    Narration ofEvent() const
    {
        switch (m_event.kind) {
        case EventKind::Path:
            return m_turn.isReceiver ? ofReadPath() : ofSentPath();
        case EventKind::NewSymbol:
            return ofNewSymbol();
        case EventKind::Swap:
            return ofSwap();
        case EventKind::Slide:
            return ofSlide();
        default:
            return ofIncrement();
        }
    }

    Narration ofWhole() const
    {
        if (m_turn.isReceiver) {
            return {Tr::tr("The receiver reads %1 as %2, and makes the same changes.")
                        .arg(m_sent.both(), m_symbol),
                    closing()};
        }
        const auto moves = static_cast<int>(movesOf(m_run, m_turn).size());
        const QString changes = moves == 0
                                    ? Tr::tr("Each weight from its leaf up to the root grows by 1.")
                                    : Tr::tr("The tree changes, with %1 move(s).", nullptr, moves)
                                          .arg(formatCount(moves));
        if (!m_turn.isNew()) {
            return {Tr::tr("The sender sends %2, the path that %1 had until now.")
                        .arg(m_symbol, m_sent.path),
                    changes};
        }
        const QString name =
            Tr::tr("%1 is its word in %2.").arg(m_sent.name, escapeName(m_run.rules().escape));
        return {Tr::tr("%1 is new: the sender sends %2, and gives it a leaf.")
                    .arg(m_symbol, m_sent.both()),
                (m_sent.path.isEmpty()
                     ? name
                     : Tr::tr("%1 is the path to “new”, and %2").arg(m_sent.path, name)) +
                    u' ' + changes};
    }

private:
    QString nameAt(int place) const
    {
        const AdaptiveNode& node = m_turn.now[place];
        return node.symbol != noSymbol
                   ? symbolInSentence(m_run.alphabet().symbols[node.symbol].text)
               : place == rootPlace ? Tr::tr("the root")
                                    : Tr::tr("an inner node");
    }

    QString closing() const
    {
        return m_turn.isReceiver
                   ? Tr::tr("The two trees are the same again, and no table was sent.")
                   : Tr::tr("The sender is done with %1. The receiver is one symbol behind.")
                         .arg(m_symbol);
    }

    Narration ofSentPath() const
    {
        if (m_sent.path.isEmpty()) {
            return {Tr::tr("%1 is new, and the leaf for new symbols is the root.").arg(m_symbol),
                    Tr::tr("The path to it has no bits, so nothing is sent yet.")};
        }
        if (m_turn.isNew()) {
            return {Tr::tr("%1 is new: send %2, the path to the leaf for new symbols.")
                        .arg(m_symbol, m_sent.path),
                    Tr::tr("That tells the receiver to expect a symbol which it has not seen.")};
        }
        return {
            Tr::tr("%1 has a leaf: send %2, the path to it.").arg(m_symbol, m_sent.path),
            Tr::tr("The receiver has the same tree, so these bits will lead it to the same leaf.")};
    }

    Narration ofReadPath() const
    {
        if (!m_turn.isNew()) {
            return {Tr::tr("%1 leads the receiver to %2.").arg(m_sent.path, m_symbol),
                    Tr::tr("It writes that down, and will now change its tree as the sender did.")};
        }
        return {m_sent.path.isEmpty()
                    ? Tr::tr("The receiver starts at the leaf for new symbols.")
                    : Tr::tr("%1 leads the receiver to the leaf for new symbols.").arg(m_sent.path),
                Tr::tr("So the next bits, %1, name one.").arg(m_sent.name)};
    }

    Narration ofNewSymbol() const
    {
        const QString split = Tr::tr("The leaf “new” splits in two.");
        const QString code = escapeName(m_run.rules().escape);
        return m_turn.isReceiver ? Narration{Tr::tr("%1 is %2, which gets its leaf here too.")
                                                 .arg(m_sent.name, m_symbol),
                                             split}
                                 : Narration{Tr::tr("Send %1 itself, as %2, and give it a leaf.")
                                                 .arg(m_symbol, m_sent.name),
                                             Tr::tr("That is its word in %1. %2").arg(code, split)};
    }

    Narration ofSwap() const
    {
        const QString other = m_turn.now[m_event.from].isLeaf() || m_node.isLeaf()
                                  ? nameAt(m_event.from)
                                  : Tr::tr("another");
        const QString highest = m_run.rules().adaptive == Adaptive::Vitter
                                    ? Tr::tr("%2 is the highest such leaf.")
                                    : Tr::tr("%2 is the highest such node.");
        return {Tr::tr("Swap %1 with %2: %3 and %4 change places.")
                    .arg(nameAt(m_event.place), other, numberText(m_run, m_event.from),
                         numberText(m_run, m_event.place)),
                (Tr::tr("Both weigh %3. Adding 1 at %1 would put weight %4 before weight %3.") +
                 u' ' + highest)
                    .arg(numberText(m_run, m_event.from), numberText(m_run, m_event.place),
                         formatCount(m_node.weight), formatCount(m_node.weight + 1))};
    }

    Narration ofSlide() const
    {
        const int count = m_event.from - m_event.place;
        const QString passed = m_node.isLeaf() ? Tr::tr("%1 inner node(s)", nullptr, count)
                               : count == 1    ? Tr::tr("%1 leaf")
                                               : Tr::tr("%1 leaves");
        return {Tr::tr("Slide %1 past %2 of weight %3, from %4 to %5.")
                    .arg(nameAt(m_event.place), passed.arg(formatCount(count)),
                         formatCount(m_turn.now[m_event.from].weight),
                         numberText(m_run, m_event.from), numberText(m_run, m_event.place)),
                (m_node.isLeaf()
                     ? Tr::tr("It is about to weigh %1, so it must come after all that is lighter.")
                     : Tr::tr("It is about to weigh %1, and an inner node must come after the "
                              "leaves of its weight."))
                    .arg(formatCount(m_node.weight + 1))};
    }

    Narration ofIncrement() const
    {
        const bool isInner = !m_node.isLeaf() && m_event.place != rootPlace;
        return {Tr::tr("Add 1 to %1, which now weighs %2.")
                    .arg(isInner ? numberText(m_run, m_event.place) : nameAt(m_event.place),
                         formatCount(m_node.weight)),
                afterIncrement()};
    }

    QString afterIncrement() const
    {
        if (m_turn.isOver()) {
            return closing();
        }
        if (m_event.place == rootPlace) {
            return Tr::tr("Now comes the leaf of %1, which has waited.").arg(m_symbol);
        }
        const bool isFirst = std::none_of(
            m_turn.events.begin(), m_turn.events.begin() + m_turn.eventIndex,
            [](const AdaptiveEvent& event) { return event.kind == EventKind::Increment; });
        if (isFirst && hasPutOffLeaf(m_turn)) {
            return Tr::tr(
                       "The leaf of %1 waits until the end, or it would slide past its own parent.")
                .arg(m_symbol);
        }
        const AdaptiveEvent& next = m_turn.events[m_turn.eventIndex + 1];
        const int parent = next.kind == EventKind::Increment ? next.place : next.from;
        return (parent == m_turn.now.parentOf(m_event.place)
                    ? Tr::tr("Next is its parent, %1.")
                    : Tr::tr(
                          "Next is its former parent, %1, which got a heavier child in its place."))
            .arg(numberText(m_run, parent));
    }

    const AdaptiveRun& m_run;
    const Turn& m_turn;
    const AdaptiveEvent& m_event;
    const AdaptiveNode& m_node;
    QString m_symbol;
    SentBits m_sent;
};

} // namespace

Narration narrateAdaptiveStart(const AdaptiveRun& run)
{
    return {
        Tr::tr("Sender and receiver start with one leaf, for new symbols."),
        run.rules().adaptive == Adaptive::Vitter
            ? Tr::tr("Both keep the sibling property. Vitter also keeps the leaves of each weight "
                     "before its inner nodes.")
            : Tr::tr(
                  "Both keep the sibling property: the weights never fall as the numbers rise.")};
}

Narration narrateAdaptiveEvent(const AdaptiveRun& run, const Turn& turn)
{
    return TurnNarrator(run, turn).ofEvent();
}

Narration narrateTurn(const AdaptiveRun& run, const Turn& turn)
{
    return TurnNarrator(run, turn).ofWhole();
}

Pseudocode adaptiveCode(Adaptive method, const Turn* turn)
{
    const bool reads = turn != nullptr && turn->isReceiver;
    const bool isLast = turn != nullptr && isOnPutOffLeaf(*turn);
    const auto is = [&](EventKind kind) {
        return turn != nullptr && !isLast && turn->event().kind == kind;
    };
    Pseudocode lines{
        {0, reads ? Tr::tr("follow the bits to a leaf") : Tr::tr("send the path to the leaf of s"),
         0, is(EventKind::Path)},
        {0, Tr::tr("if it is the leaf for new ones")},
        {1, reads ? Tr::tr("read s, and split the leaf") : Tr::tr("send s, and split the leaf"), 0,
         is(EventKind::NewSymbol)}};
    if (method == Adaptive::Vitter) {
        lines.insert(lines.end(),
                     {{0, Tr::tr("else swap with highest equal leaf"), 0, is(EventKind::Swap)},
                      {0, Tr::tr("for each node up to the root")},
                      {1, Tr::tr("slide up, to keep the order"), 0, is(EventKind::Slide)},
                      {1, Tr::tr("add 1 to its weight"), 0, is(EventKind::Increment)},
                      {0, Tr::tr("the sibling of “new” goes last"), 0, isLast}});
    } else {
        lines.insert(lines.end(),
                     {{0, Tr::tr("for each node up to the root")},
                      {1, Tr::tr("swap with the highest equal node"), 0, is(EventKind::Swap)},
                      {2, Tr::tr("unless that is its parent")},
                      {1, Tr::tr("add 1 to its weight"), 0, is(EventKind::Increment)}});
    }
    return lines;
}

QStringList movesOf(const AdaptiveRun& run, const Turn& turn)
{
    QStringList moves;
    for (const AdaptiveEvent& event : turn.events) {
        if (event.from != noPlace) {
            moves << numberText(run, event.from) + (event.kind == EventKind::Swap ? " ↔ " : " → ") +
                         numberText(run, event.place);
        }
    }
    return moves;
}

} // namespace huffviz
