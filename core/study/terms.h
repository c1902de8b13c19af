// The words of the course that a beginner may not know, each explained in a sentence or two.
#pragma once

#include "core/scene/scene.h"
#include "core/study/check.h"

namespace huffviz {

/// Every term, without numbers. Its word is in lower case.
std::vector<Term> generalTerms();
/// Those that have numbers for this run.
std::vector<Term> termsOf(const Run& run);
/// The same for a code that someone has given.
std::vector<Term> termsOf(const Judgement& judgement);

/// With the scene's numbers where it has some. Empty for a word that is no term.
QString explanationOf(const QString& word, const Scene& scene);

} // namespace huffviz
