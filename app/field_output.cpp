#include "app/field_output.h"

#include "app/output.h"
#include "core/input/counting.h"
#include "core/text/language.h"

namespace huffviz {

Json jsonFields(const std::vector<FieldSpan>& fields)
{
    Json list = Json::array();
    for (const auto& [field, firstBit, bitCount, value] : fields) {
        list.push_back({{"name", field.key()}, {"first_bit", firstBit}, {"bit_count", bitCount}});
        if (field.isNumber() && bitCount == field.bits) {
            list.back()["value"] = value;
        }
    }
    return list;
}

Json jsonLeaves(const ByteTree& tree, const std::array<qint64, 256>& counts)
{
    Json list = Json::array();
    for (const HeaderLeaf& leaf : tree) {
        const bool isByte = leaf.number < endMarkerNumber;
        list.push_back({{"symbol", isByte ? byteText(leaf.number) : signOfNumber(leaf.number)},
                        {"value", leaf.number},
                        {"weight", isByte                           ? counts[leaf.number]
                                   : leaf.number == endMarkerNumber ? 1
                                                                    : 0},
                        {"code", leaf.word}});
    }
    return list;
}

void printFields(const std::vector<FieldSpan>& fields)
{
    std::vector<QStringList> rows{
        {Tr::tr("Field"), Tr::tr("First bit"), Tr::tr("Bits"), Tr::tr("Value")}};
    for (const auto& [field, firstBit, bitCount, value] : fields) {
        rows.push_back(
            {field.title(), formatCount(firstBit), formatCount(bitCount),
             field.isNumber() && bitCount == field.bits ? field.format(value) : QString()});
    }
    printColumns(rows, "lrrl");
    printLine();
}

} // namespace huffviz
