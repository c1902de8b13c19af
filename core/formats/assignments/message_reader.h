// Decodes the message of a packed file, up to its length or its end marker.
#pragma once

#include "core/formats/assignments/bit_source.h"
#include "core/formats/assignments/unpacker.h"

namespace huffviz {

/// `contents` holds the fields before it, and an empty last one for the message. Any end marker
/// that it meets is added too. Throws Unreadable.
void readPackedMessage(BitSource& source, const Layout& layout, const Unpacking& how,
                       Contents& contents);

} // namespace huffviz
