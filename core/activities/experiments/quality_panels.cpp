#include "core/activities/experiments/quality_panels.h"

#include "core/text/language.h"

namespace huffviz {

Panel slidersPanel(const Alphabet& alphabet, const Weight& top, const std::vector<Method>& methods)
{
    using enum TablePanel::Kind;
    constexpr int widestFixed = 6;
    constexpr int widestWord = 9;
    TablePanel table{.columns = {{{}, Symbol, "w"},
                                 {Tr::tr("Slide a weight"), Share},
                                 {{}, Number, alphabet.format(top)}},
                     .rowCount = alphabet.size()};
    // The widths do not depend on the weights, so that no slider moves under the pointer.
    for (const Method& method : methods) {
        const int widest = &method == &methods.front() ? widestFixed : widestWord;
        // Unlike the others, Shannon’s words can be as long as they like among few symbols.
        const bool isShannon = std::string_view(method.key) == "shannon";
        table.columns.push_back(
            {method.name, Word,
             QString(isShannon ? widest : std::min(widest, alphabet.size() - 1), u'0')});
    }
    table.rowAt = [alphabet, methods, top](SymbolId symbol) {
        const auto& [text, weight] = alphabet.symbols[symbol];
        TablePanel::Row row{.cells = {text, {}, alphabet.format(weight)},
                            .symbol = symbol,
                            .share = ratio(weight, top)};
        for (const Method& method : methods) {
            row.cells << QString::fromStdString(method.code[symbol]);
        }
        return row;
    };
    return {"weights", Tr::tr("Weights and code words"), table};
}

Panel averagesPanel(const std::vector<Method>& methods, bool isGuessing,
                    std::optional<double> entropy)
{
    BarsPanel chart{.mark = entropy};
    if (entropy) {
        chart.footnote = Tr::tr("The line is the entropy, %1.").arg(formatRounded(*entropy, 4));
    }
    for (const Method& method : methods) {
        chart.bars.push_back(
            {method.name, method.averageLength, {formatRounded(method.averageLength, 4)}});
    }
    BarsPanel::Bar& huffman = chart.bars.back();
    huffman.tint = Tint::Accent;
    if (isGuessing) {
        huffman.value = 0;
        huffman.figures = {"?"};
    }
    return {.id = "lengths", .title = Tr::tr("Bits per symbol"), .content = chart, .isMain = true};
}

} // namespace huffviz
