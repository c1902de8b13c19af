// JSON output that keeps the order of its keys, and every digit of a weight.
#pragma once

#include "core/input/weight.h"

#include <nlohmann/json.hpp>

namespace huffviz {

using Json = nlohmann::ordered_json;

/// An exact number; a fraction that no decimal can hold becomes the nearest double.
Json jsonWeight(const Weight& weight, const WeightScale& scale = {});

void printJson(const Json& json);

} // namespace huffviz
