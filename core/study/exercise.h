// Exercises, from a number or from the user's input. Teachers hand numbers out, so what a number
// gives must never change.
#pragma once

#include "core/input/alphabet.h"

#include <array>

namespace huffviz {

struct ExerciseShape {
    int symbols;
    /// Without ties no two waiting trees ever weigh the same; with them, some merge has a choice.
    bool hasTies;

    bool operator==(const ExerciseShape&) const = default;
};

enum class Level { Easy, Medium, Hard };
inline constexpr std::array allLevels{Level::Easy, Level::Medium, Level::Hard};

constexpr int mostExerciseSymbols = 26;
constexpr quint32 largestSeed = 999'999'999;

ExerciseShape shapeOf(Level level);
QString levelName(Level level);

struct Exercise {
    Alphabet alphabet;
    /// The symbols whose code words are asked for.
    Message toRead;
    Message toEncode;
    Message toDecode;
    quint32 seed = 0;
};

Exercise numberedExercise(quint32 seed, ExerciseShape shape);

/// From `seed` upward, passing over numbers that give the same weights as an earlier one. Throws
/// InputError where there are not so many.
std::vector<Exercise> differentExercises(quint32 seed, int count, ExerciseShape shape);

/// Throws InputError where there are too few symbols or too many.
Exercise exerciseOn(const Alphabet& alphabet);

} // namespace huffviz
