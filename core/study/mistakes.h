// What is wrong with an answer about a finished tree, and where on the tree it goes wrong.
#pragma once

#include "core/steps/narration.h"

namespace huffviz {

struct Remark {
    Narration words;
    /// The path of the bits that are right, and the node that the first wrong bit leads to.
    NodeId pathEnd = noNode;
    NodeId faulty = noNode;
    std::vector<NodeId> ringed;
};

// Each gives nothing for a right answer.
std::optional<Remark> mistakeInBits(const Run& run, const Message& message,
                                    const std::string& given);
std::optional<Remark> mistakeInMessage(const Run& run, const Message& message,
                                       const Message& given);
/// A total that is not whole may be rounded. Throws InputError where `given` is no number.
std::optional<Remark> mistakeInTotal(const Run& run, const QString& given);

} // namespace huffviz
