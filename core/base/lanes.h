#pragma once

#include <array>
#include <cstdint>

namespace fieldlight {

/// What one vector instruction works on.
using Floats = float __attribute__((vector_size(16)));
using Ints = std::int32_t __attribute__((vector_size(16)));

[[nodiscard]] inline Floats least(Floats first, Floats second) {
    return first < second ? first : second;
}
[[nodiscard]] inline Floats most(Floats first, Floats second) {
    return first > second ? first : second;
}

[[nodiscard]] inline Ints truncated(Floats values) {
    return __builtin_convertvector(values, Ints);
}

template <typename Four>
[[nodiscard]] inline std::array<Four, 4> transposed(const std::array<Four, 4>& rows) {
    const Four first = __builtin_shufflevector(rows[0], rows[1], 0, 4, 1, 5);
    const Four second = __builtin_shufflevector(rows[2], rows[3], 0, 4, 1, 5);
    const Four third = __builtin_shufflevector(rows[0], rows[1], 2, 6, 3, 7);
    const Four fourth = __builtin_shufflevector(rows[2], rows[3], 2, 6, 3, 7);
    return {__builtin_shufflevector(first, second, 0, 1, 4, 5),
            __builtin_shufflevector(first, second, 2, 3, 6, 7),
            __builtin_shufflevector(third, fourth, 0, 1, 4, 5),
            __builtin_shufflevector(third, fourth, 2, 3, 6, 7)};
}

}  // namespace fieldlight
