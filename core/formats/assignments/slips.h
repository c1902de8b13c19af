// The usual slips in a student's program. Each is a way to write a file, so it can be tried.
#pragma once

#include "core/formats/assignments/habits.h"
#include "core/formats/assignments/layout.h"

namespace huffviz {

struct Slip {
    /// Which part of a file it changes.
    enum class Reach {
        Bytes, ///< All of them, so a reader must undo it to see anything.
        Head,  ///< The fields before the message.
        Message,
        End,
    };

    /// For scripts; never translated.
    std::string cause;
    /// What the program does, and what it should do.
    QString explanation;
    Reach reach;
    Layout layout;
    Habits habits;
    /// The place of a field that `layout` leaves out; otherwise -1.
    int missingField = -1;
    /// Where `layout` has one more field or another order: the right place of each of its fields,
    /// or -1 for the extra one. Otherwise empty.
    std::vector<int> places;
};

/// The likeliest first.
std::vector<Slip> slipsFor(const Layout& layout);

} // namespace huffviz
