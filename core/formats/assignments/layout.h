// How a course wants a packed file to look: its rules for the tree, and its fields.
// docs/assignments.md describes the JSON.
#pragma once

#include "core/huffman/header.h"

namespace huffviz {

struct LayoutField {
    enum class Kind {
        // Numbers.
        Constant,
        Length, ///< Of the original, in bytes.
        TreeSize,
        MessageSize,
        SymbolCount,
        FileSize,

        Tree,
        Message,
        EndMarker,
        Padding,
        Rest, ///< Bytes after the end, which no layout has.
    };

    Kind kind = Kind::Message;
    /// Of a number, or of each count in a tree of counts.
    int bits = 32;
    bool isLittleEndian = false;
    /// The size of the tree or the message is counted in bytes, rounded up.
    bool isInBytes = false;
    quint64 constant = 0;

    bool isNumber() const { return kind < Kind::Tree; }
    /// As in the JSON.
    std::string key() const;
    /// "Length".
    QString title() const;
    /// "the length".
    QString phrase() const;
    /// "201,326,592", or "0xFACE8201" for a constant.
    QString format(quint64 value) const;
    /// The bits that stand for `value`, and the other way round: bytes change places or stay.
    quint64 inByteOrder(quint64 value) const;
};

struct Layout {
    QString name;
    QString about;
    Ties ties = Ties::HeapInsert;
    /// Which tree of a merge is the 0 side.
    Left zeroSide = Left::Lighter;
    /// Otherwise the lowest byte is the oldest leaf.
    bool isOldestFirstSeen = false;
    bool fillsFromLowestBit = false;
    /// Without a field for the tree, it is a second file in the scheme List.
    HeaderFormat tree{Scheme::List};
    /// A tree of counts has one for each of the 256 bytes, and no symbols.
    bool countsAllBytes = false;
    /// The last is Padding.
    std::vector<LayoutField> fields;
    /// The JSON that describes it, with its name.
    QString json;

    bool has(LayoutField::Kind kind) const
    {
        return std::ranges::count(fields, kind, &LayoutField::kind) > 0;
    }
    bool hasEndMarker() const { return has(LayoutField::Kind::EndMarker); }
    bool hasTreeFile() const { return tree.scheme == Scheme::List; }
};

/// `name` is the file's. Throws InputError.
Layout layoutIn(const QByteArray& json, const QString& name);
std::vector<Layout> builtInLayouts();
/// The name of a built-in layout, or else its JSON; and the way back, which throws InputError.
QString slideTextOf(const Layout& layout);
Layout layoutInSlide(const QString& text);
/// A built-in one, or else the one in the file at this path. Throws InputError.
Layout layoutNamed(const QString& nameOrPath);

} // namespace huffviz
