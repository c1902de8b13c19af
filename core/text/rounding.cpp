#include "core/text/rounding.h"

#include <array>
#include <cmath>

namespace huffviz {
namespace {

/// 0 for a text that is no number.
double valueOfNumber(QString number)
{
    const QStringList parts = number.remove(u'≈').remove(u',').split(u'/');
    const double divisor = parts.size() == 2 ? parts.back().toDouble() : 1;
    return parts.size() > 2 || divisor == 0 ? 0 : parts.front().toDouble() / divisor;
}

/// "0.025", "1.2k" or "3e18".
QString withSignificantDigits(double value, int digits)
{
    constexpr std::array units{"", "k", "M", "G", "T"};
    constexpr double thousand = 1000;
    QString scientific = QString::number(value, 'g', digits);
    double mantissa = scientific.toDouble();
    for (const char* unit : units) {
        if (value >= 1 && mantissa < thousand) {
            return QString::number(mantissa) + unit;
        }
        mantissa /= thousand;
    }
    return scientific.remove(u'+').replace("e-0", "e-");
}

} // namespace

QStringList roundedForms(const QString& number)
{
    QStringList forms{number};
    const auto offer = [&forms](const QString& form) {
        if (form.size() < forms.back().size()) {
            forms << form;
        }
    };
    const double value = valueOfNumber(number);
    if (value <= 0 || !std::isfinite(value)) {
        return forms;
    }
    for (const int digits : {3, 2}) {
        // A letter shows by itself that the number is rounded.
        const QString form = withSignificantDigits(value, digits);
        offer(form.back().isLetter() ? form : u'≈' + form);
    }
    offer(withSignificantDigits(value, 2));
    offer(withSignificantDigits(value, 1));
    return forms;
}

} // namespace huffviz
