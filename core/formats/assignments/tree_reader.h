// Reads the tree at the head of a packed file, which may be broken in any way.
#pragma once

#include "core/formats/assignments/bit_source.h"
#include "core/formats/assignments/byte_tree.h"

namespace huffviz {

/// What stops the reading of a packed file, as a sentence.
struct Unreadable {
    QString cause;
};

/// The value of a number field, from its bits.
quint64 numberIn(const std::string& bits, const LayoutField& field);

/// `bits` gets all that was read, even where that throws Unreadable.
ByteTree readTree(BitSource& source, const Layout& layout, const LayoutField& field,
                  std::string& bits);

/// What is wrong with the symbols of a tree that could be read; empty where nothing is.
QString faultIn(const ByteTree& tree, const Layout& layout);

} // namespace huffviz
