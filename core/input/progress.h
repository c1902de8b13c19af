// Lets slow work report its progress to its caller.
#pragma once

#include <QtGlobal>

#include <functional>

namespace huffviz {

/// Called now and then with the share that is done, from 0 to 1. It may throw to stop the work.
using ProgressCallback = std::function<void(double share)>;

inline void report(const ProgressCallback& onProgress, qint64 done, qint64 total)
{
    if (onProgress) {
        onProgress(total > 0 ? static_cast<double>(done) / static_cast<double>(total) : 0);
    }
}

} // namespace huffviz
