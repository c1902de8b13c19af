// Translation, plurals and numbers, for every sentence that a user reads.
#pragma once

#include <QCoreApplication>
#include <QTranslator>

namespace huffviz {

/// The translation context of code that is not in a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(huffviz)
};

/// While it lives, "bit(s)" in a counted sentence becomes "bit" or "bits".
class EnglishPlurals : public QTranslator {
public:
    EnglishPlurals();

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* sourceText, const char* disambiguation,
                      int count) const override;
};

/// While it lives, the program speaks the user's language if a translation is installed for it.
class Translation {
public:
    Translation();

private:
    EnglishPlurals m_plurals;
    QTranslator m_translator;
};

/// A count for tr(), which takes an int. Keeps the last digits, by which languages choose a form.
int pluralFor(qint64 count);

/// "676374" as "676,374", also for a number that is too long for QLocale.
QString groupDigits(QString digits);
QString formatCount(qint64 count);
/// Rounded to at most `decimals` places, without trailing zeros.
QString formatRounded(double value, int decimals);
QString formatPercent(double share, int decimals);

/// "3 bits", or "3 digits" where the radix is not 2.
QString bitsPhrase(qint64 count, int radix);
QString bitsPhrase(const QString& number, int radix);
QString bitsPerSymbolPhrase(const QString& number, int radix);
/// The message that `text`, which is already in quotes, is not a digit of the radix.
QString notADigit(const QString& text, int radix);
QString symbolsPhrase(qint64 count);
/// "a, b and c".
QString listPhrase(QStringList items);
/// As listPhrase(), but a long list ends in "and 7 more".
QString shortListPhrase(const QStringList& items, qsizetype most = 5);

} // namespace huffviz
