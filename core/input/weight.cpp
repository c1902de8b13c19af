#include "core/input/weight.h"

#include "core/input/input_error.h"
#include "core/input/limits.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <QRegularExpression>

#include <cstdlib>

namespace huffviz {
namespace {

[[noreturn]] void refuseTooManyDigits()
{
    throw InputError(Tr::tr("a weight may have at most %1 digits, once all weights are scaled to "
                            "whole numbers")
                         .arg(limits::weightDigits));
}

Weight powerOfTen(int exponent)
{
    return pow(Weight(10), static_cast<unsigned>(exponent));
}

Weight withinLimit(Weight number)
{
    static const Weight limit = powerOfTen(limits::weightDigits);
    if (number >= limit) {
        refuseTooManyDigits();
    }
    return number;
}

Weight fromDigits(const QString& digits)
{
    Weight number = 0;
    for (const QChar digit : digits) {
        number = number * 10 + digit.digitValue();
    }
    return number;
}

WrittenWeight inLowestTerms(const Weight& numerator, WeightScale scale)
{
    const Weight divisor = gcd(numerator, scale.denominator);
    scale.denominator /= divisor;
    return {numerator / divisor, scale};
}

/// For a number that stands alone, with no others to show what its comma means.
QString withoutCommas(const QString& text)
{
    if (text.contains(u',') && fitsEitherMark(text)) {
        throw InputError(
            Tr::tr("%1 could be %2 or %3; write the one you mean")
                .arg(text, QString(text).remove(u','), QString(text).replace(u',', u'.')));
    }
    return withoutGroups(text, u',').replace(u',', u'.');
}

WrittenWeight decimalWeight(const QString& whole, const QString& places, const QString& exponent)
{
    bool fits = true;
    const qint64 shift = places.size() - qint64{exponent.isEmpty() ? 0 : exponent.toInt(&fits)};
    if (!fits || std::abs(shift) > qint64{2} * limits::weightDigits) {
        refuseTooManyDigits();
    }
    const Weight digits = fromDigits(whole + places);
    const auto decimals = static_cast<int>(shift);
    if (decimals <= 0) {
        return {digits * powerOfTen(-decimals), {}};
    }
    return inLowestTerms(digits, {powerOfTen(decimals), decimals, false});
}

} // namespace

bool fitsEitherMark(const QString& number)
{
    static const QRegularExpression either(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    return number.size() <= 7 && number.contains(either);
}

QString withoutGroups(QString number, QChar separator)
{
    static const QRegularExpression byCommas(R"(^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?%?$)");
    static const QRegularExpression byPoints(R"(^[1-9]\d{0,2}(\.\d{3})+(,\d*)?%?$)");
    if (number.contains(separator) && number.contains(separator == u',' ? byCommas : byPoints)) {
        number.remove(separator);
    }
    return number;
}

WrittenWeight parseWeight(const QString& text)
{
    static const QRegularExpression fraction(R"(^(\d+)\s*/\s*(\d+)$)");
    static const QRegularExpression decimal(R"(^(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([-+]?\d+))?$)");

    if (text.size() > qsizetype{3} * limits::weightDigits) {
        refuseTooManyDigits();
    }
    if (text.startsWith(u'-') || text.startsWith(u'−')) {
        throw InputError(Tr::tr("a weight cannot be negative"));
    }
    const QString number = withoutCommas(text.endsWith(u'%') ? text.chopped(1).trimmed() : text);
    if (const auto parts = fraction.match(number); parts.hasMatch()) {
        const Weight denominator = fromDigits(parts.captured(2));
        if (denominator == 0) {
            throw InputError(Tr::tr("%1 divides by zero").arg(quoted(text)));
        }
        return inLowestTerms(fromDigits(parts.captured(1)), {denominator, 0, true});
    }
    if (const auto parts = decimal.match(number); parts.hasMatch()) {
        return decimalWeight(parts.captured(1), parts.captured(2), parts.captured(3));
    }
    throw InputError(Tr::tr("%1 is not a number such as 5, 0.25 or 1/3").arg(quoted(text)));
}

WeightScale commonScale(const WeightScale& a, const WeightScale& b)
{
    return {withinLimit(lcm(a.denominator, b.denominator)), std::max(a.decimals, b.decimals),
            a.asFraction || b.asFraction};
}

Weight inScale(const WrittenWeight& written, const WeightScale& scale)
{
    return withinLimit(written.numerator * (scale.denominator / written.scale.denominator));
}

QString exactWeight(const Weight& weight, const WeightScale& scale)
{
    if (scale.isWhole()) {
        return weight.toString();
    }
    if (scale.asFraction) {
        const WrittenWeight lowest = inLowestTerms(weight, scale);
        const QString numerator = lowest.numerator.toString();
        return lowest.scale.isWhole() ? numerator
                                      : numerator + u'/' + lowest.scale.denominator.toString();
    }
    const Weight shifted = weight * powerOfTen(scale.decimals) / scale.denominator;
    QString digits = shifted.toString().rightJustified(scale.decimals + 1, u'0');
    return digits.insert(digits.size() - scale.decimals, u'.');
}

QString formatWeight(const Weight& weight, const WeightScale& scale)
{
    constexpr qsizetype longest = 10;
    QString exact = exactWeight(weight, scale);
    if (scale.isWhole() && exact.size() <= longest) {
        return groupDigits(exact);
    }
    // All weights have as many decimals as the longest one, so drop the zeros that this added.
    while (exact.size() > longest && exact.contains(u'.') && exact.endsWith(u'0')) {
        exact.chop(exact.endsWith(".0") ? 2 : 1);
    }
    if (exact.size() <= longest) {
        return exact;
    }
    return u'≈' + QString::number(ratio(weight, scale.denominator), 'g', 4).remove(u'+');
}

} // namespace huffviz
