// The largest input that is taken. Anything past one of these is refused by name.
#pragma once

#include <QtGlobal>

namespace huffviz::limits {

constexpr int symbols = 100'000;
constexpr int weightDigits = 300;
constexpr qint64 fileMegabytes = 256;

} // namespace huffviz::limits
