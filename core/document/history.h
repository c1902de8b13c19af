// Undo and redo as a list of values and a cursor.
#pragma once

#include <span>
#include <utility>
#include <vector>

namespace huffviz {

template <class Value>
class History {
public:
    static constexpr std::size_t depth = 200;

    explicit History(Value first) { m_values.push_back(std::move(first)); }

    const Value& current() const { return m_values[m_cursor]; }
    bool canUndo() const { return m_cursor > 0; }
    bool canRedo() const { return m_cursor + 1 < m_values.size(); }

    void undo() { m_cursor -= canUndo() ? 1 : 0; }
    void redo() { m_cursor += canRedo() ? 1 : 0; }

    void push(Value value)
    {
        m_values.erase(m_values.begin() + m_cursor + 1, m_values.end());
        m_values.push_back(std::move(value));
        if (m_values.size() > depth) {
            m_values.erase(m_values.begin());
        }
        m_cursor = m_values.size() - 1;
    }

    /// Changes the current value, so that one undo takes back both changes.
    void amend(Value value) { m_values[m_cursor] = std::move(value); }

    /// What undo leads to, the oldest first.
    std::span<const Value> earlier() const { return std::span(m_values).first(m_cursor); }
    /// Undo will pass over this one of earlier().
    void forget(std::size_t index)
    {
        m_values.erase(m_values.begin() + index);
        --m_cursor;
    }

private:
    std::vector<Value> m_values;
    std::size_t m_cursor = 0;
};

} // namespace huffviz
