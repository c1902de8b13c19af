#include "tests/support/published.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>
#include <rapidcheck.h>

namespace huffviz::testing {

void addPublishedRows(const QString& key)
{
    QTest::addColumn<QJsonObject>("example");
    const QJsonArray all =
        QJsonDocument::fromJson(readFile(HUFFVIZ_TEST_DATA "/published_examples.json").bytes)
            .array();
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

QString contentsOf(const Alphabet& alphabet)
{
    QStringList pairs;
    for (const Symbol& symbol : alphabet.symbols) {
        pairs << symbol.text + u'=' + exactWeight(symbol.weight, alphabet.scale);
    }
    return pairs.join(u'|');
}

Alphabet alphabetOf(const std::vector<int>& weights)
{
    Alphabet alphabet;
    for (const int weight : weights) {
        alphabet.add(QString::number(alphabet.size()), weight);
    }
    return alphabet;
}

std::vector<int> someWeights(int mostSymbols, int heaviest)
{
    const auto count = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(2, mostSymbols + 1));
    return *rc::gen::container<std::vector<int>>(
        count, rc::gen::resize(100, rc::gen::inRange(1, heaviest + 1)));
}

Rules someRules(int largest)
{
    const auto below = [](int end) { return *rc::gen::resize(100, rc::gen::inRange(0, end)); };
    return {static_cast<Ties>(below(4)),
            static_cast<Order>(below(3)),
            static_cast<Left>(below(2)),
            below(2),
            below(2) == 0 ? 2 : 2 + below(largest - 1),
            static_cast<Structure>(below(3))};
}

std::vector<QJsonObject> courseExamples(const QString& key)
{
    const QJsonArray all =
        QJsonDocument::fromJson(readFile(HUFFVIZ_TEST_DATA "/course_examples.json").bytes)[key]
            .toArray();
    std::vector<QJsonObject> examples;
    for (const auto& example : all) {
        examples.push_back(example.toObject());
    }
    if (examples.empty()) {
        qFatal("There are no course examples of %s", qPrintable(key));
    }
    return examples;
}

Input fileOf(const QByteArray& bytes, Input how)
{
    how.file = std::make_shared<const File>(File{"file", {}, bytes});
    return interpreted(how);
}

} // namespace huffviz::testing
