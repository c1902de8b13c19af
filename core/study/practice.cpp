#include "core/study/practice.h"

#include "core/huffman/coding.h"
#include "core/input/input_error.h"
#include "core/input/message.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

/// What a student may type for a symbol that cannot be seen, or in the other case.
Message typedMessage(QString text, const Alphabet& alphabet)
{
    text.replace(u'␣', u' ').replace(u'↵', u'\n').replace(u'⇥', u'\t');
    for (const QString& form : {text, text.toLower(), text.toUpper()}) {
        try {
            return readMessage(form, alphabet);
        } catch (const InputError&) {
            continue;
        }
    }
    return readMessage(text, alphabet);
}

} // namespace

Practice::Practice(Exercise exercise, int leftBit)
    : m_exercise(std::move(exercise)),
      m_run(std::make_shared<const Run>(m_exercise.alphabet, Rules{.leftBit = leftBit}))
{
    tryAgain();
}

Snapshot Practice::snapshot() const
{
    Snapshot snapshot = snapshotAfter(*m_run, static_cast<int>(results(Task::Build).size()));
    if (m_task == Task::Build) {
        hideOrder(snapshot, *m_run);
        m_picks.mark(snapshot);
    } else if (m_task < Task::Total) {
        snapshot.build.hasCode.assign(m_run->alphabet().size(), false);
        for (std::size_t read = 0; read < results(Task::Read).size(); ++read) {
            snapshot.build.hasCode[m_exercise.toRead[read]] = true;
        }
    }
    snapshot.pathEnd = m_remark.pathEnd;
    if (!m_remark.ringed.empty()) {
        snapshot.rivals = m_remark.ringed;
    }
    if (const SolutionStep* step = shownStep()) {
        snapshot.active = step->lit;
    }
    if (m_remark.faulty != noNode) {
        snapshot.faulty = {m_remark.faulty};
    }
    return snapshot;
}

Message Practice::asked() const
{
    return m_task == Task::Read     ? Message{m_exercise.toRead[doneCount()]}
           : m_task == Task::Encode ? m_exercise.toEncode
                                    : m_exercise.toDecode;
}

QString Practice::question() const
{
    const Alphabet& alphabet = m_run->alphabet();
    switch (m_task) {
    case Task::Build:
        return mergeQuestion(*m_run).headline;
    case Task::Read:
        return Tr::tr("What is the code word of %1?").arg(nameOfSymbol(*m_run, asked().front()));
    case Task::Encode:
        return Tr::tr("Encode %1.")
            .arg(Tr::tr("“%1”").arg(isolated(symbolSign(spellMessage(asked(), alphabet)))));
    case Task::Decode:
        return Tr::tr("Decode %1.").arg(QString::fromStdString(encode(asked(), m_run->code())));
    case Task::Total:
        return alphabet.scale.isWhole()
                   ? Tr::tr("How many bits does a message with these counts take?")
               : alphabet.totalWeight() == alphabet.scale.denominator
                   ? Tr::tr("What is a code word’s average length, to two places?")
                   : Tr::tr("What is the sum of weight × length?");
    case Task::Done:
        break;
    }
    int right = 0;
    int count = 0;
    for (const Task task : tasks) {
        right += static_cast<int>(std::ranges::count(results(task), true));
        count += questionCount(task);
    }
    return Tr::tr("Done: %1 of %2 right the first time.").arg(right).arg(count);
}

Narration Practice::caption() const
{
    if (shownStep() != nullptr) {
        return response();
    }
    return {showsAnswer() ? m_answered : question(), m_isGuiding ? QString() : response().headline};
}

double Practice::progress() const
{
    double done = m_shownCount == 0 ? 0 : 1.0 * m_shownCount / (m_shownCount + stepsLeft());
    double count = 0;
    for (const Task task : tasks) {
        done += static_cast<double>(results(task).size());
        count += questionCount(task);
    }
    return done / count;
}

QString Practice::rightAnswer() const
{
    const Alphabet& alphabet = m_run->alphabet();
    if (m_task == Task::Total) {
        return Tr::tr("it comes to %1").arg(m_run->costPhrase(m_run->cost()));
    }
    QStringList words;
    for (const SymbolId symbol : asked()) {
        words << m_run->codeWord(symbol);
    }
    const QString text = m_task == Task::Read ? nameOfSymbol(*m_run, asked().front())
                                              : quoted(spellMessage(asked(), alphabet));
    return m_task == Task::Decode ? Tr::tr("%1 is %2").arg(words.join(u' '), text)
                                  : Tr::tr("%1 is %2").arg(text, words.join(u' '));
}

QString Practice::nameOf(Task task)
{
    const std::array names{Tr::tr("Build the tree"), Tr::tr("Read off codes"),
                           Tr::tr("Encode a word"), Tr::tr("Decode bits"), Tr::tr("Add it up")};
    return names.at(static_cast<int>(task));
}

int Practice::questionCount(Task task) const
{
    return task == Task::Build  ? m_run->alphabet().size() - 1
           : task == Task::Read ? static_cast<int>(m_exercise.toRead.size())
                                : 1;
}

void Practice::pick(NodeId tree)
{
    if (m_task != Task::Build) {
        return;
    }
    m_picks.toggle(tree, *m_run, snapshot());
    if (const std::optional<Narration>& mistake = m_picks.mistake()) {
        m_isFirstTry = false;
        say({*mistake}, Tone::Wrong);
    } else if (m_picks.isComplete(*m_run)) {
        praise(merge(m_picks.trees()));
    } else if (m_picks.trees().empty()) {
        tryAgain();
    } else {
        say({{Tr::tr("On the left: %1.").arg(nameOfTree(*m_run, tree)),
              Tr::tr("Now pick the tree that goes on its right.")}},
            Tone::Plain);
    }
}

QString Practice::merge(const std::vector<NodeId>& trees)
{
    m_run = std::make_shared<const Run>(m_run->sharedAlphabet(), m_run->rules(),
                                        merging(*m_run, doneCount(), trees));
    return Tr::tr("%1 and %2 make %3")
        .arg(nameOfTree(*m_run, trees[0]), nameOfTree(*m_run, trees[1]),
             m_run->weightOf(m_run->forest()[trees[0]].parent));
}

std::optional<Remark> Practice::mistakeIn(const QString& text) const
{
    if (m_task == Task::Total) {
        return mistakeInTotal(*m_run, text);
    }
    if (m_task != Task::Decode) {
        return mistakeInBits(*m_run, asked(), readBits(text));
    }
    // Where no space is to be found, spaces only set the symbols apart.
    const bool spacesCount =
        spellMessage(asked(), m_run->alphabet()).contains(u' ') && !text.contains(u'␣');
    return mistakeInMessage(
        *m_run, asked(),
        typedMessage(spacesCount ? text : QString(text).remove(u' '), m_run->alphabet()));
}

bool Practice::answer(const QString& text)
{
    if (m_task == Task::Build || m_task == Task::Done || text.isEmpty()) {
        return false;
    }
    try {
        if (const std::optional<Remark> mistake = mistakeIn(text)) {
            m_isFirstTry = false;
            say(*mistake, Tone::Wrong);
            return false;
        }
    } catch (const InputError& error) {
        say({{Tr::tr("That cannot be read, so it does not count."), error.message()}}, Tone::Plain);
        return false;
    }
    praise(rightAnswer());
    return true;
}

void Practice::tryAgain()
{
    m_picks = {};
    const std::array guidance{
        Narration{Tr::tr("Click two trees, or drag one onto another."),
                  Tr::tr("With the keyboard: the arrow keys move, and Space picks. The first tree "
                         "goes left.")},
        Narration{Tr::tr("Read it off your own tree."), sidesSentence(m_run->rules())},
        Narration{Tr::tr("Write the code word of each symbol in turn."),
                  Tr::tr("Spaces between the words do no harm.")},
        Narration{Tr::tr("Start at the root, and let each bit choose the way."),
                  Tr::tr("Type the symbols that you reach.")},
        Narration{Tr::tr("Each weight says how often a code word is sent."),
                  Tr::tr("Count only the code words, not the cost of sending the code itself.")},
    };
    if (m_task != Task::Done) {
        say({guidance[static_cast<int>(m_task)]}, Tone::Plain);
    }
    m_isGuiding = true;
    m_answered.clear();
}

void Practice::hint()
{
    if (m_task == Task::Done) {
        return;
    }
    m_isFirstTry = false;
    m_picks.forgetMistake();
    const Forest& forest = m_run->forest();
    if (m_task == Task::Build) {
        const NodeId lightest = m_picks.lightestOthers(*m_run, snapshot()).front();
        const QString headline = m_picks.trees().empty()
                                     ? Tr::tr("Nothing is lighter than %1.")
                                     : Tr::tr("Of the others, nothing is lighter than %1.");
        say({.words = {headline.arg(nameOfTree(*m_run, lightest)),
                       Tr::tr("Pick it. Only the weight at the top of a tree counts.")},
             .ringed = {lightest}},
            Tone::Plain);
    } else if (m_task == Task::Total) {
        Remark remark{
            {Tr::tr("Add up weight × length for every symbol."),
             Tr::tr("Or add up the ringed nodes, with the root: that comes to the same.")}};
        for (NodeId node = forest.leafCount(); node < forest.size(); ++node) {
            remark.ringed.push_back(node);
        }
        say(remark, Tone::Plain);
    } else {
        say({{m_task == Task::Read ? Tr::tr("Follow the lit path, from the root down.")
                                   : Tr::tr("The lit path is that of the first symbol."),
              m_task == Task::Read ? Tr::tr("Its labels, in that order, are the code word.")
                                   : Tr::tr("Each further symbol starts at the root again.")},
             forest.leafOf(asked().front())},
            Tone::Plain);
    }
}

Solution Practice::solve() const
{
    if (m_task == Task::Build) {
        std::vector<NodeId> trees = m_picks.trees();
        std::ranges::copy(m_picks.lightestOthers(*m_run, snapshot()), std::back_inserter(trees));
        return solveMerge(*m_run, trees[0], trees[1]);
    }
    return m_task == Task::Read     ? solveCodeWord(*m_run, asked().front())
           : m_task == Task::Encode ? solveEncoding(*m_run, asked())
           : m_task == Task::Decode ? solveDecoding(*m_run, asked())
                                    : solveTotal(*m_run);
}

void Practice::showMe()
{
    if (m_task == Task::Done) {
        return;
    }
    Solution solution = solve();
    m_isFirstTry = false;
    m_picks = {};
    say({solution.front().words, solution.front().pathEnd}, Tone::Plain);
    m_solution = std::move(solution);
    m_shownCount = 1;
}

void Practice::goOn()
{
    if (shownStep() == nullptr) {
        return;
    }
    if (stepsLeft() > 0) {
        const SolutionStep& step = m_solution[m_shownCount++];
        m_remark = {step.words, step.pathEnd};
        return;
    }
    if (m_task == Task::Build) {
        merge(shownStep()->lit);
    }
    finishQuestion();
    if (m_task == Task::Done) {
        say({{Tr::tr("That was the last question."), advice()}}, Tone::Plain);
    }
}

void Practice::say(Remark remark, Tone tone)
{
    m_remark = std::move(remark);
    m_tone = tone;
    m_isGuiding = false;
    m_answered.clear();
    m_solution.clear();
    m_shownCount = 0;
}

void Practice::finishQuestion()
{
    m_results[static_cast<int>(m_task)].push_back(std::exchange(m_isFirstTry, true));
    if (doneCount() == questionCount(m_task)) {
        m_task = static_cast<Task>(static_cast<int>(m_task) + 1);
    }
    tryAgain();
}

void Practice::praise(const QString& result)
{
    const Task finished = m_task;
    const QString answered = question();
    finishQuestion();
    const QString next =
        m_task == finished ? QString()
        : m_task == Task::Done
            ? advice()
            : Tr::tr("Next, the question above. %1 %2").arg(response().headline, response().detail);
    say({{Tr::tr("Right: %1.").arg(result), next}}, Tone::Right);
    m_answered = answered;
}

QString Practice::advice() const
{
    QStringList weak;
    for (const Task task : tasks) {
        if (std::ranges::count(results(task), false) > 0) {
            weak << quoted(nameOf(task));
        }
    }
    return weak.isEmpty() ? Tr::tr("Every answer was right the first time.")
                          : Tr::tr("Worth another go: %1.").arg(listPhrase(weak));
}

} // namespace huffviz
