// What a lesson needs of a page that keeps state of its own.
#pragma once

#include "core/formats/lesson.h"

namespace huffviz {

class SlidePage {
public:
    virtual ~SlidePage() = default;

    /// What a slide keeps of the page.
    virtual Fields fields() const { return {}; }
    /// They come from a file, so anything may be missing or wrong.
    virtual void restore(const Fields& /*fields*/) {}
    /// The name of the move that the clicker would make here before it goes on; empty for none.
    virtual QString nextMove() const { return {}; }
    virtual void makeMove() {}
    /// Returns whether there was one.
    virtual bool takeBackMove() { return false; }
};

} // namespace huffviz
