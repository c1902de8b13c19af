// Random numbers that are the same on every platform and in every release. The standard fixes the
// numbers of std::mt19937, but not what its distributions and std::shuffle make of them.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace huffviz {

class PortableRandom {
public:
    explicit PortableRandom(std::uint32_t seed) : m_engine(seed) {}

    /// From 0 to `count` − 1.
    int below(int count) { return static_cast<int>(m_engine() % static_cast<unsigned>(count)); }

    /// 0 to `count` − 1, in any order.
    std::vector<int> shuffled(int count)
    {
        std::vector<int> numbers;
        for (int number = 0; number < count; ++number) {
            numbers.push_back(number);
            std::swap(numbers.back(), numbers[below(number + 1)]);
        }
        return numbers;
    }

private:
    std::mt19937 m_engine;
};

} // namespace huffviz
