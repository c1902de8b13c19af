#include "core/document/undo_budget.h"

#include <QSet>

namespace huffviz {
namespace {

/// The memory of `setups` beyond that of `current`. A file or text that they share counts once.
qint64 extraBytes(std::span<const Setup> setups, const Setup& current)
{
    QSet<const void*> counted;
    const auto once = [&](const void* data, qint64 bytes) {
        const bool isNew = !counted.contains(data);
        counted.insert(data);
        return isNew ? bytes : 0;
    };
    const auto bytesOf = [&](const Setup& setup) {
        qint64 bytes = std::ssize(setup.choices.taken) * qint64{sizeof(NodeId)};
        const auto add = [&](const Input& input) {
            bytes += once(input.text.constData(), input.text.size() * qint64{sizeof(QChar)});
            if (input.file) {
                bytes += once(input.file->bytes.constData(), input.file->bytes.size());
            }
        };
        add(setup.input);
        std::ranges::for_each(std::views::values(setup.others), add);
        return bytes;
    };
    bytesOf(current);
    qint64 bytes = 0;
    for (const Setup& setup : setups) {
        bytes += bytesOf(setup);
    }
    return bytes;
}

} // namespace

void keepWithinBudget(History<Setup>& history, qint64 budget)
{
    const auto isLarge = [&](const Setup& setup) {
        return extraBytes({&setup, 1}, history.current()) > budget / qint64{History<Setup>::depth};
    };
    while (extraBytes(history.earlier(), history.current()) > budget) {
        const std::span<const Setup> older = history.earlier().first(history.earlier().size() - 1);
        const auto oldest = std::ranges::find_if(older, isLarge);
        if (oldest == older.end()) {
            return;
        }
        history.forget(oldest - older.begin());
    }
}

} // namespace huffviz
