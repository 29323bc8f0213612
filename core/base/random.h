#pragma once

#include "core/base/bit_rules.h"
#include <cstdint>

namespace fieldlight {

using rules::hash;

template <typename First, typename... Rest>
[[nodiscard]] std::uint32_t hashOf(First first, Rest... rest) {
    if constexpr (sizeof...(rest) == 0)
        return hash(static_cast<std::uint32_t>(first));
    else
        return hash(static_cast<std::uint32_t>(first) + hashOf(rest...));
}

/// A hash as a number in [0, 1).
[[nodiscard]] constexpr float unitFloat(std::uint32_t bits) {
    return static_cast<float>(bits >> 8U) / 16777216.0F;
}

/// Seeded numbers that are the same with every compiler, which those of <random> are not.
class Random {
public:
    explicit Random(std::uint32_t seed) : m_seed(hash(seed)) {}

    std::uint32_t bits() { return hash(m_seed + hash(m_count++)); }
    float uniform() { return unitFloat(bits()); }
    float between(float low, float high) { return low + (high - low) * uniform(); }
    /// Within ±`reach` of zero, and more often near it.
    float spread(float reach) {
        const float first = uniform();
        return (first + uniform() - 1.0F) * reach;
    }
    int below(int count) { return static_cast<int>(bits() % static_cast<std::uint32_t>(count)); }

private:
    std::uint32_t m_seed;
    std::uint32_t m_count = 0;
};

}  // namespace fieldlight
