#include "core/text/language.h"

#include <QLocale>
#include <QStandardPaths>

namespace huffviz {

namespace {

/// Not the system's locale: commands and exports must write the same numbers on every computer.
const QLocale& numberLocale()
{
    static const QLocale english(QLocale::English, QLocale::UnitedStates);
    return english;
}

/// A number that is not whole, or too long to count, is an ordinary plural.
int pluralOf(const QString& number)
{
    bool isWhole = false;
    const qint64 count = numberLocale().toLongLong(number, &isWhole);
    return isWhole ? pluralFor(count) : 2;
}

} // namespace

EnglishPlurals::EnglishPlurals()
{
    QCoreApplication::installTranslator(this);
}

QString EnglishPlurals::translate(const char* /*context*/, const char* sourceText,
                                  const char* /*disambiguation*/, int count) const
{
    if (count < 0) {
        return {};
    }
    return QString::fromUtf8(sourceText).replace("(s)", count == 1 ? "" : "s");
}

Translation::Translation()
{
    QStringList folders =
        QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "huffviz/translations",
                                  QStandardPaths::LocateDirectory);
    folders << QCoreApplication::applicationDirPath() + "/../share/huffviz/translations";
    for (const QString& folder : std::as_const(folders)) {
        if (m_translator.load(QLocale(), "huffviz", "_", folder)) {
            QCoreApplication::installTranslator(&m_translator);
            return;
        }
    }
}

int pluralFor(qint64 count)
{
    constexpr qint64 million = 1'000'000;
    return static_cast<int>(count < million ? count : million + count % million);
}

QString groupDigits(QString digits)
{
    const QString separator = numberLocale().groupSeparator();
    for (qsizetype at = digits.size() - 3; at > 0; at -= 3) {
        digits.insert(at, separator);
    }
    return digits;
}

QString formatCount(qint64 count)
{
    return numberLocale().toString(count);
}

QString formatRounded(double value, int decimals)
{
    QString text = QString::number(value, 'f', decimals);
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.'))) {
        text.chop(1);
    }
    return text;
}

QString formatPercent(double share, int decimals)
{
    return Tr::tr("%1%").arg(formatRounded(100 * share, decimals));
}

QString bitsPhrase(qint64 count, int radix)
{
    return bitsPhrase(formatCount(count), radix);
}

QString bitsPhrase(const QString& number, int radix)
{
    const int count = pluralOf(number);
    return (radix == 2 ? Tr::tr("%1 bit(s)", nullptr, count)
                       : Tr::tr("%1 digit(s)", nullptr, count))
        .arg(number);
}

QString bitsPerSymbolPhrase(const QString& number, int radix)
{
    return Tr::tr("%1 per symbol").arg(bitsPhrase(number, radix));
}

QString notADigit(const QString& text, int radix)
{
    return radix == 2 ? Tr::tr("%1 is not a bit; use 0 and 1").arg(text)
                      : Tr::tr("%1 is not a digit of radix %2; use 0 to %3")
                            .arg(text, QString::number(radix), QString::number(radix - 1));
}

QString symbolsPhrase(qint64 count)
{
    return Tr::tr("%1 symbol(s)", nullptr, pluralFor(count)).arg(formatCount(count));
}

QString listPhrase(QStringList items)
{
    if (items.size() < 2) {
        return items.value(0);
    }
    const QString last = items.takeLast();
    return Tr::tr("%1 and %2").arg(items.join(", "), last);
}

QString shortListPhrase(const QStringList& items, qsizetype most)
{
    if (items.size() <= most) {
        return listPhrase(items);
    }
    return listPhrase(items.first(most - 1)
                      << Tr::tr("%1 more").arg(formatCount(items.size() - most + 1)));
}

} // namespace huffviz
