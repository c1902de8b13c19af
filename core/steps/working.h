// Average length, entropy, efficiency and variance, worked out term by term as an exam asks.
#pragma once

#include "core/steps/run.h"

namespace huffviz {

struct Term {
    QString text;
    SymbolId symbol = noSymbol;
};

/// Reads "name: formula = term + term + … = result".
struct Calculation {
    QString name;
    QString formula;
    std::vector<Term> terms;
    QString result;
};

std::vector<Calculation> workingOf(const Run& run);

} // namespace huffviz
