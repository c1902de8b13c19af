// The built-in examples.
#pragma once

#include "core/input/input.h"

namespace huffviz {

struct Example {
    /// What `--example` takes; never translated.
    QString name;
    QString title;
    /// One line on what it shows.
    QString description;
    Input input;
};

std::vector<Example> examples();

/// Case and punctuation do not count in `name`. Throws InputError.
Example exampleNamed(const QString& name);

} // namespace huffviz
