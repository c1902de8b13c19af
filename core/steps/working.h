// Average length, entropy, efficiency and variance, worked out term by term as an exam asks.
#pragma once

#include "core/scene/panels.h"
#include "core/steps/run.h"

namespace huffviz {

Working workingOf(const Run& run);
/// "formula = term + term".
QString withoutResult(const Calculation& calculation);

Calculation headerSumOf(const Header& header);
/// The size of the message and of its code, term by term. Empty unless the weights are counts.
Working sizeSumOf(const Run& run);

} // namespace huffviz
