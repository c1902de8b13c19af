// Exact weights. All weights of an alphabet are whole numbers over one common denominator, so
// 0.1 + 0.2 ties with 0.3 and three thirds make one.
#pragma once

#include "core/input/big_integer.h"

#include <QString>

namespace huffviz {

using Weight = BigInteger;

/// The denominator that all weights share, and whether the user writes decimals or fractions.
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

/// Whether the comma or point could be a decimal mark as well as separate thousands, as in "1,234".
bool fitsEitherMark(const QString& number);
/// "1,234,567.5" as "1234567.5", where `separator` is the comma; it may also be the point. A number
/// that is not grouped by it, such as "0,25", stays as it is.
QString withoutGroups(QString number, QChar separator);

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
