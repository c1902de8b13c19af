#include "core/study/exercise.h"

#include "core/input/input_error.h"
#include "core/study/portable_random.h"
#include "core/text/language.h"

#include <set>

namespace huffviz {
namespace {

bool hasShape(const std::vector<int>& weights, ExerciseShape shape)
{
    bool hasEqual = false;
    bool hasChoice = false;
    for (std::multiset<int> waiting(weights.begin(), weights.end()); waiting.size() > 1;) {
        hasEqual = hasEqual || std::ranges::adjacent_find(waiting) != waiting.end();
        const int lightest = waiting.extract(waiting.begin()).value();
        const int next = waiting.extract(waiting.begin()).value();
        hasChoice = hasChoice || waiting.contains(next);
        waiting.insert(lightest + next);
    }
    return shape.hasTies ? hasChoice || weights.size() < 3 : !hasEqual;
}

/// The English words that the symbols can spell.
std::vector<Message> wordsOf(const Alphabet& alphabet)
{
    const auto index = alphabet.index();
    std::vector<Message> words;
    for (const QString& word : QString("bead cede dace abed aced added decade face cafe fade deaf "
                                       "feed faced badge caged beach "
                                       "ache chef hedge head each")
                                   .split(u' ')) {
        Message symbols;
        for (const QChar letter : word) {
            symbols.push_back(
                index.value(QString(letter), index.value(QString(letter.toUpper()), noSymbol)));
        }
        if (std::ranges::count(symbols, noSymbol) == 0) {
            words.push_back(symbols);
        }
    }
    return words;
}

Exercise withQuestions(Alphabet alphabet, PortableRandom& random)
{
    constexpr int wordsToRead = 3;
    constexpr int wordLength = 4;
    Exercise exercise{.toRead = random.shuffled(alphabet.size())};
    exercise.toRead.resize(std::min(wordsToRead, alphabet.size()));
    std::vector<Message> words = wordsOf(alphabet);
    for (Message* word : {&exercise.toEncode, &exercise.toDecode}) {
        if (!words.empty()) {
            const auto chosen = words.begin() + random.below(static_cast<int>(words.size()));
            *word = *chosen;
            words.erase(chosen);
        }
        while (word->size() < wordLength) {
            word->push_back(random.below(alphabet.size()));
        }
    }
    exercise.alphabet = std::move(alphabet);
    return exercise;
}

} // namespace

ExerciseShape shapeOf(Level level)
{
    return level == Level::Easy ? ExerciseShape{5, false}
                                : ExerciseShape{level == Level::Medium ? 6 : 9, true};
}

QString levelName(Level level)
{
    return level == Level::Easy     ? Tr::tr("Easy")
           : level == Level::Medium ? Tr::tr("Medium")
                                    : Tr::tr("Hard");
}

Exercise numberedExercise(quint32 seed, ExerciseShape shape)
{
    const int heaviest = std::max(30, shape.symbols * (shape.hasTies ? 4 : shape.symbols));
    PortableRandom random(seed);
    std::vector<int> weights(shape.symbols);
    do {
        for (int& weight : weights) {
            weight = 1 + random.below(heaviest);
        }
    } while (!hasShape(weights, shape));

    Alphabet alphabet;
    for (const int weight : weights) {
        alphabet.add(QChar(u'a' + alphabet.size()), weight);
    }
    Exercise exercise = withQuestions(std::move(alphabet), random);
    exercise.seed = seed;
    return exercise;
}

std::vector<Exercise> differentExercises(quint32 seed, int count, ExerciseShape shape)
{
    std::vector<Exercise> exercises;
    std::set<std::multiset<Weight>> seen;
    for (int tried = 0; std::ssize(exercises) < count; ++tried) {
        if (tried > 20 * count) {
            throw InputError(Tr::tr("There are not %1 different exercises with so few symbols.")
                                 .arg(formatCount(count)));
        }
        Exercise exercise = numberedExercise((seed + tried) % (largestSeed + 1), shape);
        std::multiset<Weight> weights;
        for (const Symbol& symbol : exercise.alphabet.symbols) {
            weights.insert(symbol.weight);
        }
        if (seen.insert(weights).second) {
            exercises.push_back(std::move(exercise));
        }
    }
    return exercises;
}

Exercise exerciseOn(const Alphabet& alphabet)
{
    if (alphabet.isGivenCode()) {
        throw InputError(Tr::tr("An exercise needs weights, and a given code has none."));
    }
    if (alphabet.size() < 2 || alphabet.size() > mostExerciseSymbols) {
        throw InputError(
            Tr::tr("An exercise needs from 2 to %1 different symbols, and your input has %2.")
                .arg(formatCount(mostExerciseSymbols), formatCount(alphabet.size())));
    }
    PortableRandom random(0);
    return withQuestions({.symbols = alphabet.symbols, .scale = alphabet.scale}, random);
}

} // namespace huffviz
