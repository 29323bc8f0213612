#pragma once

#include "core/base/lanes.h"

#include <glm/glm.hpp>

#include <vector>

namespace fieldlight {

[[nodiscard]] inline Floats floatsOf(const glm::vec4& vector) {
    return Floats{vector.x, vector.y, vector.z, vector.w};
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
    void reset(glm::ivec2 corner, glm::ivec2 size, float nearness, bool keepsNumbers);
    /// Triangles that share a side leave no gap.
    void fill(Floats a, Floats b, Floats c, int number);
    /// Draws what is still queued. Call it after the last triangle.
    void finish();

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

    /// Four rows of a triangle. They are queued, so that working out the next need not wait for the end of a
    /// loop.
    struct Span {
        Floats left;
        Floats right;
        Floats nearness;
        float perColumn;
        int number;
        int first;
        int end;
        int row;
    };

    /// The first samples whose middles are past two points, kept within the tile and counted from its corner.
    [[nodiscard]] Ints samplesFrom(Floats twoPoints) const {
        return truncated(least(most(twoPoints - m_corner + 0.5F, Floats{}), m_size));
    }
    [[nodiscard]] static std::size_t indexOf(int column, int row) {
        return static_cast<std::size_t>(row / 4) * kColumns + static_cast<std::size_t>(column);
    }

    Floats m_corner{};  ///< Both hold x and y twice.
    Floats m_size{};
    bool m_keepsNumbers = false;
    std::array<Span, 64> m_spans{};
    std::size_t m_queued = 0;
    std::vector<Floats> m_nearness = std::vector<Floats>(kColumns * kRows / 4);
    std::vector<Ints> m_numbers = std::vector<Ints>(kColumns * kRows / 4);
    std::array<std::array<float, kColumns / kBlock>, kRows / kBlock> m_furthest{};
};

}  // namespace fieldlight
