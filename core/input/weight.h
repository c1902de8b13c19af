// Exact weights. All weights of an alphabet are whole numbers over one common denominator, so
// 0.1 + 0.2 ties with 0.3 and three thirds make one.
#pragma once

#include "core/input/big_integer.h"

#include <QString>

namespace huffviz {

using Weight = BigInteger;

/// What a Weight is counted in, and how its owner writes such numbers.
struct WeightScale {
    Weight denominator = 1;
    int decimals = 0;
    bool asFraction = false;

    bool isWhole() const { return denominator == 1; }
};

/// One number as it was written, in lowest terms.
struct WrittenWeight {
    Weight numerator;
    WeightScale scale;
};

/// Reads 12, 0.25, 0,25, 1/3, 2e-3 or 5%. Throws InputError.
WrittenWeight parseWeight(const QString& text);

/// A scale in which both kinds of number are whole. Throws InputError past the limit of digits.
WeightScale commonScale(const WeightScale& a, const WeightScale& b);
/// Throws InputError past the limit of digits.
Weight inScale(const WrittenWeight& written, const WeightScale& scale);

/// Exact: "1234", "0.25" or "1/3".
QString exactWeight(const Weight& weight, const WeightScale& scale);
/// For reading: "1,234", and rounded with "≈" where the exact number would not fit on a node.
QString formatWeight(const Weight& weight, const WeightScale& scale);

} // namespace huffviz
