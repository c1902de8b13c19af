// The panels of "Why a prefix code?".
#pragma once

#include "core/scene/panels.h"
#include "core/study/check.h"
#include "core/study/reading_search.h"
#include "core/study/readings.h"

namespace huffviz {

constexpr int mostListedReadings = 100;

/// "5 readings".
QString readingsPhrase(const Weight& count);

/// The bits, over the readings that the user has found and a gap for the next.
Panel searchPanel(const std::string& bits, const CodeWords& words, const ReadingSearch& search);
Panel readingsPanel(const std::string& bits, const CodeWords& words, const Readings& readings);
Panel kraftPanel(const Judgement& judgement);

} // namespace huffviz
