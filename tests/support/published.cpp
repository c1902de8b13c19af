#include "tests/support/published.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

namespace huffviz::testing {

void addPublishedRows(const QString& key)
{
    QTest::addColumn<QJsonObject>("example");
    const QJsonArray all =
        QJsonDocument::fromJson(readFile(HUFFVIZ_TEST_DATA "/published_examples.json")).array();
    int rows = 0;
    for (const auto& entry : all) {
        if (const QJsonObject example = entry.toObject(); example.contains(key)) {
            QTest::newRow(qPrintable(example["name"].toString())) << example;
            ++rows;
        }
    }
    QVERIFY(rows > 0);
}

Input inputOf(const QJsonObject& example)
{
    return example.contains("text") ? text(example["text"].toString())
                                    : table(example["weights"].toString());
}

Input text(const QString& message)
{
    return {Input::Kind::Text, message};
}

Input table(const QString& weights)
{
    return {Input::Kind::Table, weights};
}

std::shared_ptr<const Run> runOf(const Input& input, const Rules& rules)
{
    return std::make_shared<const Run>(alphabetOf(input), rules);
}

QString fibonacciTable(int count)
{
    QStringList pairs;
    Weight current = 1;
    Weight next = 1;
    for (int index = 0; index < count; ++index) {
        pairs << QString("s%1:%2").arg(index).arg(exactWeight(current, {}));
        current = std::exchange(next, current + next);
    }
    return pairs.join(u' ');
}

QString codesOf(const Run& run)
{
    QStringList pairs;
    for (SymbolId symbol = 0; symbol < run.alphabet().size(); ++symbol) {
        pairs << run.alphabet().symbols[symbol].text + u'=' + run.codeWord(symbol);
    }
    return pairs.join(u' ');
}

} // namespace huffviz::testing
