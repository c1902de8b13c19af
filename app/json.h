// JSON output that keeps the order of its keys, and every digit of a weight.
#pragma once

#include "core/huffman/huffman.h"

#include <nlohmann/json.hpp>

/// Lets a QString, or a list of them, stand wherever JSON takes a value.
template <>
struct nlohmann::adl_serializer<QString> {
    // NOLINTNEXTLINE(readability-identifier-naming): the library chooses this name.
    static void to_json(ordered_json& json, const QString& text) { json = text.toStdString(); }
};

namespace huffviz {

using Json = nlohmann::ordered_json;

/// An exact number; a fraction that no decimal can hold becomes the nearest double.
Json jsonWeight(const Weight& weight, const WeightScale& scale = {});

/// Each with its weight and its word.
Json jsonSymbols(const Alphabet& alphabet, const Code& code);

void printJson(const Json& json);

} // namespace huffviz
