#include "core/input/tables/table_reader.h"

#include "core/input/tables/cells.h"
#include "core/input/tables/cuts.h"
#include "core/input/tables/inline_table.h"
#include "core/input/tables/shapes.h"
#include "core/input/tables/tokens.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {
namespace {

using Interpretations = std::vector<Interpretation>;

/// The best first.
Interpretations interpretationsOf(const QString& text, const std::vector<Cut>& cuts,
                                  const TableRequest& given)
{
    Interpretations found;
    for (const Cut cut : cuts) {
        TableRequest request = given;
        const Sheet sheet = cutText(text, cut, request);
        for (const Shape shape :
             given.reading.shape ? std::vector{*given.reading.shape} : shapesFor(cut)) {
            for (Sheet& shaped : reshaped(sheet, shape)) {
                found.push_back(interpret(std::move(shaped), request));
                found.back().cost = costOf(found.back(), request);
            }
        }
        // Nothing does better than a line of pairs with no fault, and that is what is typed most.
        if (cut == Cut::Pairs && !found.empty() && found[0].cost <= 0 && !found[0].isFaulty() &&
            !text.contains(u'\n')) {
            break;
        }
    }
    std::ranges::stable_sort(found, {}, &Interpretation::cost);
    return found;
}

/// Those that do as well as the best, or nearly so if it is doubtful, and have other values.
std::vector<const Interpretation*> rivalsIn(const Interpretations& found, bool isDoubtful)
{
    std::vector<const Interpretation*> rivals;
    QList<QStringList> seen;
    for (const Interpretation& each : found) {
        if (each.cost <= found[0].cost + (isDoubtful ? 2 : 0) && !each.isFaulty() &&
            rivals.size() < 3) {
            QStringList values;
            for (const Entry& entry : each.table.entries) {
                values << QString(entry.value).remove(u'%');
            }
            values.sort();
            if (!seen.contains(values)) {
                seen << values;
                rivals.push_back(&each);
            }
        }
    }
    return rivals;
}

/// A long text is cut only as its first lines are, if those leave no doubt and the rest no fault.
Interpretations interpretationsOfText(const QString& text, TableRequest request)
{
    constexpr qsizetype sampleSize = 8000;
    const QString sample = text.left(text.lastIndexOf(u'\n', sampleSize));
    if (text.size() < 2 * sampleSize || sample.count(u'\n') < 50) {
        return interpretationsOf(text, cutsFor(text), request);
    }
    const Interpretations best = interpretationsOf(sample, cutsFor(sample), request);
    if (rivalsIn(best, false).size() > 1 || best.empty()) {
        return interpretationsOf(text, cutsFor(text), request);
    }
    request.reading.shape = best[0].sheet.shape;
    Interpretations found = interpretationsOf(text, {best[0].sheet.cut}, request);
    return found.empty() || found[0].isFaulty()
               ? interpretationsOf(text, {best[0].sheet.cut, Cut::Pattern}, request)
               : found;
}

/// JSON is cut only as JSON. So is what begins as JSON and is cut off, so that no part is lost.
Interpretations allInterpretations(const QString& text, const TableRequest& request)
{
    const std::optional<Cut> cut = request.reading.cut;
    if (!cut && !looksLikeJson(text)) {
        return interpretationsOfText(text, request);
    }
    try {
        return interpretationsOf(text, {cut.value_or(Cut::Json)}, request);
    } catch (const Ambiguity&) {
        throw;
    } catch (const InputError&) {
        Interpretations found = interpretationsOfText(text, request);
        const bool isCutOff =
            text.count(QRegularExpression("[[{(]")) > text.count(QRegularExpression("[]})]"));
        if (cut || isCutOff || found.empty() || found[0].table.entries.size() < 2 ||
            (found[0].isFaulty() && text.contains(u'"'))) {
            throw;
        }
        return found;
    }
}

std::optional<Ambiguity> doubtCut(const Interpretations& found, const TableRequest& request)
{
    const Reading& reading = request.reading;
    const bool isUnsure = !reading.shape && !reading.isLiteral && isDoubtful(found[0], request);
    std::vector<const Interpretation*> rivals = rivalsIn(found, isUnsure);
    if (rivals.size() < (isUnsure ? 1 : 2)) {
        return std::nullopt;
    }
    const auto isAtCommas = [](const Interpretation* each) {
        return each->sheet.cut == Cut::Comma;
    };
    std::ranges::stable_partition(rivals, isAtCommas);
    const bool isOfCommas = !isUnsure && rivals.size() == 2 && isAtCommas(rivals[0]) &&
                            rivals[1]->columns.symbols < 0 &&
                            rivals[1]->sheet.shape == Shape::Rows &&
                            reading.decimalMark == DecimalMark::Unknown;
    std::vector<Ambiguity::Way> ways;
    QStringList names;
    for (const Interpretation* rival : rivals) {
        const std::vector<Entry>& entries = rival->table.entries;
        const QString glimpse = inlineForm(
            {entries.begin(), entries.begin() + std::min<std::ptrdiff_t>(3, std::ssize(entries))});
        ways.push_back({isolated(shortened(glimpse, 30)) +
                            (entries.size() > 3
                                 ? Tr::tr(" and %1 more").arg(formatCount(std::ssize(entries) - 3))
                                 : QString()),
                        isOfCommas
                            ? settled(reading, &Reading::decimalMark,
                                      isAtCommas(rival) ? DecimalMark::Point : DecimalMark::Comma)
                            : settled(settled(reading, &Reading::shape, rival->sheet.shape),
                                      &Reading::cut, rival->sheet.cut)});
        names << Tr::tr("“%1”").arg(ways.back().name);
    }
    const Table& table = rivals[0]->table;
    return Ambiguity(
        Tr::tr(
            "At %1: it is not clear which numbers are the values. The table could be read as %2.")
            .arg(table.placeOf(table.entries[0]), names.join(Tr::tr(" or as "))),
        ways);
}

/// A line with a digit in it is the likeliest to have been meant as a symbol's.
InputError noValuesIn(const QString& text, const TableRequest& request)
{
    static const QRegularExpression withDigit(R"((?m)^\h*+\K(?=.*\d).+)");
    static const QRegularExpression any(R"(\S.*)");
    const auto line = (text.contains(withDigit) ? withDigit : any).match(text);
    const QString cause = hasDigit(line.captured())
                              ? Tr::tr("%1 has no number that stands apart from its symbol")
                          : request.wantsWeights() ? lackOfValue(request.values)
                                                   : Tr::tr("%1 has no code word of 0s and 1s");
    const RowPlace place{1 + static_cast<int>(text.first(line.capturedStart()).count(u'\n'))};
    return faultAt(request.isTyped ? placeIn(text, line.capturedStart()) : nameOf(place),
                   cause.arg(quoted(line.captured().left(100).simplified())),
                   {line.capturedStart(), line.capturedLength()});
}

/// Throws what is wrong with a value or a repeated symbol, unless another fault comes before it.
void findFirstFault(const Interpretation& best, const TableRequest& request)
{
    const auto first =
        std::ranges::find_if(best.sheet.rows, &Row::isFaulty) - best.sheet.rows.begin();
    const auto entry = std::ranges::find(best.table.entries, first, &Entry::row);
    const bool isInValue = entry != best.table.entries.end() &&
                           !request.isValue(best.sheet.rows[first].cell(best.columns.values));
    if (best.fault && !isInValue) {
        return;
    }
    if (request.wantsWeights()) {
        alphabetOf({best.fault ? std::vector{*entry} : best.table.entries, best.table.placeOf});
    } else {
        codeWordsOf({best.fault ? std::vector{*entry} : best.table.entries, best.table.placeOf},
                    request.radix);
    }
}

/// Throws Ambiguity where the only faults are in lines above or below the table, as titles are.
void offerToSkip(const Interpretation& best, const QString& text, TableRequest request)
{
    const std::vector<Entry>& entries = best.table.entries;
    const std::size_t given = request.reading.rows.size();
    for (int index = 0; index < std::ssize(best.sheet.rows) && entries.size() > 1; ++index) {
        const Row& row = best.sheet.rows[index];
        if (row.isFaulty && row.isWholeLine() &&
            std::ranges::count(tokensOf(best.sheet.textOf(row)), true, &Cell::isNumber) < 2 &&
            (index < entries.front().row || index > entries.back().row)) {
            request.reading.rows[row.place] = false;
        }
    }
    if (best.fault && !request.isTyped && request.reading.rows.size() > given &&
        !interpretTable(text, request).fault) {
        throw Ambiguity(best.fault->message(), {{Tr::tr("Leave it out"), request.reading}});
    }
}

} // namespace

Interpretation interpretTable(const QString& given, TableRequest request)
{
    Interpretation best;
    Reading& reading = request.reading;
    // In the CSV that we write, no row is a title or a total.
    static const QRegularExpression ourLastRow(R"(,[\d./]+,\d+\n?\z)");
    if (!reading.cut && given.startsWith(QString(ownCsvHeadings) + u'\n') &&
        given.contains(ourLastRow)) {
        reading.cut = Cut::Comma;
        reading.shape = Shape::Rows;
        reading.isLiteral = true;
    }
    try {
        if (!given.isValidUtf16()) {
            throw InputError(Tr::tr("The table holds a broken character."));
        }
        const QString text = reading.isLiteral ? given : withoutMarkup(given, request.values);
        Interpretations found = allInterpretations(text, request);
        if (!found.empty()) {
            if (!found[0].isFaulty() && !found[0].question && !found[0].table.entries.empty()) {
                found[0].question = doubtCut(found, request);
            }
            best = std::move(found[0]);
        }
        if (best.table.entries.empty() && !isBlank(text) &&
            (!best.fault || std::ranges::none_of(best.sheet.rows, &Row::numberCount))) {
            best.fault = noValuesIn(text, request);
        } else if (best.isFaulty()) {
            findFirstFault(best, request);
        }
    } catch (const Ambiguity& question) {
        best.question = question;
    } catch (const InputError& fault) {
        best.fault = fault;
    }
    return best;
}

Table readTable(const QString& text, const TableRequest& request)
{
    Interpretation best = interpretTable(text, request);
    if (best.fault) {
        offerToSkip(best, text, request);
        throw InputError(*best.fault);
    }
    if (best.question) {
        throw Ambiguity(*best.question);
    }
    return std::move(best.table);
}

Table readLiterally(const QString& text)
{
    const bool isPairs = text.contains(u':') || text.contains(u'=');
    return readTable(isPairs ? text : text.simplified(),
                     {.reading = {.cut = isPairs ? Cut::Pairs : Cut::Any,
                                  .shape = isPairs ? Shape::Rows : Shape::List,
                                  .isLiteral = true},
                      .isTyped = true});
}

CodeWords readCodeWords(const QString& text, int radix)
{
    return codeWordsOf(
        readTable(text, {.values = Values::CodeWords, .isTyped = true, .radix = radix}), radix);
}

} // namespace huffviz
