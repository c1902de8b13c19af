// The fields of a packed file, as pack and unpack print them.
#pragma once

#include "app/json.h"
#include "core/formats/assignments/packer.h"

namespace huffviz {

Json jsonFields(const std::vector<FieldSpan>& fields);
/// `counts` says how often each byte occurs in the message.
Json jsonLeaves(const ByteTree& tree, const std::array<qint64, 256>& counts);
void printFields(const std::vector<FieldSpan>& fields);

} // namespace huffviz
