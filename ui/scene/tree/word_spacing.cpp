#include "ui/scene/tree/word_spacing.h"

#include <algorithm>

namespace huffviz {
namespace {

qreal widthWithWord(const Tip& tip)
{
    return std::max(tip.width, tip.wordWidth);
}

void placeAfter(const Tip& left, Tip& right, bool staggers)
{
    const qreal byNodes = (left.width + right.width) / 2;
    const qreal byWords = (left.wordWidth + right.wordWidth) / 2;
    const bool shareLine = left.level == right.level && left.wordWidth > 0 && right.wordWidth > 0;
    qreal distance = 0;
    right.hasLowWord = false;
    if (!shareLine) {
        // Neither word reaches into the other's column.
        distance = std::max(left.wordWidth + right.width, left.width + right.wordWidth) / 2;
    } else if (staggers && byWords > byNodes) {
        // Each ends short of the other's middle, where the stem to a low word runs.
        distance = std::max(left.wordWidth, right.wordWidth) / 2;
        right.hasLowWord = !left.hasLowWord;
    } else {
        distance = byWords;
    }
    right.centre = left.centre + std::max(byNodes, distance);
}

} // namespace

qreal spaceTips(std::vector<Tip>& tips, bool staggers)
{
    tips.front().centre = widthWithWord(tips.front()) / 2;
    for (std::size_t index = 1; index < tips.size(); ++index) {
        placeAfter(tips[index - 1], tips[index], staggers);
    }
    return tips.back().centre + widthWithWord(tips.back()) / 2;
}

} // namespace huffviz
