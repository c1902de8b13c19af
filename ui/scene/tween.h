// A picture on its way to the current step. `Picture` is a plain value with a free blend().
#pragma once

#include <QtGlobal>

#include <utility>

namespace huffviz {

template <class Picture>
class Tween {
public:
    const Picture& now() const { return m_isThere ? m_target : m_now; }
    const Picture& target() const { return m_target; }

    /// Sets out from wherever the picture is now, so that an interrupted move does not jump.
    void retarget(Picture target, qreal progress)
    {
        m_start = now();
        m_target = std::move(target);
        advance(progress);
    }

    void jump(Picture target)
    {
        m_target = std::move(target);
        m_isThere = true;
    }

    /// Whether the picture changed.
    bool tick(qreal progress)
    {
        if (m_isThere) {
            return false;
        }
        advance(progress);
        return true;
    }

private:
    void advance(qreal progress)
    {
        m_isThere = progress >= 1;
        if (!m_isThere) {
            m_now = blend(m_start, m_target, progress);
        }
    }

    Picture m_start;
    Picture m_now;
    Picture m_target;
    bool m_isThere = true;
};

template <class Value>
Value between(const Value& from, const Value& to, qreal share)
{
    return from + (to - from) * share;
}

} // namespace huffviz
