#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cstdint>
#include <vector>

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

/// A part of a picture that fits a core's cache, and the nearest triangle at each of its samples. A point is
/// its x and y in the picture's samples, and its *nearness*, which runs from 0 at the far plane to 1 at the
/// near one.
class DepthTile {
public:
    static constexpr int kColumns = 512;
    static constexpr int kRows = 64;
    static constexpr int kNone = -1;

    /// Nothing is drawn that is further than `nearness`.
    void reset(glm::ivec2 corner, glm::ivec2 size, float nearness);
    /// Triangles that share a side leave no gap. With a `number` of kNone, only the nearness is kept.
    void fill(Floats a, Floats b, Floats c, int number);

    /// Notes how near each block of samples is covered, for `hides`.
    void survey();
    /// Whether all between two corners was hidden at the last survey.
    [[nodiscard]] bool hides(Floats low, Floats high) const;

    /// These give four samples, one above the other. The place is from the tile's corner, and `row` divides
    /// by 4.
    [[nodiscard]] Floats nearness(int column, int row) const { return m_nearness[indexOf(column, row)]; }
    [[nodiscard]] Ints numbers(int column, int row) const { return m_numbers[indexOf(column, row)]; }

private:
    static constexpr int kBlock = 8;

    [[nodiscard]] static std::size_t indexOf(int column, int row) {
        return static_cast<std::size_t>(row / 4) * kColumns + static_cast<std::size_t>(column);
    }

    glm::ivec2 m_corner{0};
    glm::ivec2 m_end{0};
    std::vector<Floats> m_nearness = std::vector<Floats>(kColumns * kRows / 4);
    std::vector<Ints> m_numbers = std::vector<Ints>(kColumns * kRows / 4);
    std::array<std::array<float, kColumns / kBlock>, kRows / kBlock> m_furthest{};
};

}  // namespace fieldlight
