#pragma once

#include "core/base/maths.h"

#include <glm/gtc/type_precision.hpp>
#include <tbb/parallel_for.h>

#include <vector>

namespace fieldlight {

/// A rectangle of values, stored row by row.
template <typename T>
class Grid {
public:
    Grid() = default;
    Grid(int columns, int rows, const T& value = T{})
        : m_columns(columns), m_rows(rows),
          m_cells(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows), value) {}

    /// Fills a new grid from `valueAt(column, row)`, on all cores.
    template <typename Function>
    [[nodiscard]] static Grid generate(int columns, int rows, const Function& valueAt) {
        Grid grid(columns, rows);
        tbb::parallel_for(0, rows, [&](int row) {
            for (int column = 0; column < columns; ++column)
                grid(column, row) = valueAt(column, row);
        });
        return grid;
    }

    [[nodiscard]] int columns() const { return m_columns; }
    [[nodiscard]] int rows() const { return m_rows; }
    [[nodiscard]] glm::ivec2 size() const { return {m_columns, m_rows}; }
    [[nodiscard]] bool empty() const { return m_cells.empty(); }
    [[nodiscard]] bool contains(int column, int row) const {
        return column >= 0 && row >= 0 && column < m_columns && row < m_rows;
    }
    [[nodiscard]] const std::vector<T>& cells() const { return m_cells; }
    [[nodiscard]] std::vector<T>& cells() { return m_cells; }

    T& operator()(int column, int row) { return m_cells[indexOf(column, row)]; }
    const T& operator()(int column, int row) const { return m_cells[indexOf(column, row)]; }

    /// The nearest cell, for places beyond the edge.
    [[nodiscard]] const T& clamped(int column, int row) const {
        return (*this)(std::clamp(column, 0, m_columns - 1), std::clamp(row, 0, m_rows - 1));
    }
    [[nodiscard]] const T& wrapped(int column, int row) const {
        return (*this)(wrap(column, m_columns), wrap(row, m_rows));
    }

    /// Bilinear interpolation, with cell centres at whole coordinates. `Value` is the type to compute in.
    template <typename Value = T>
    [[nodiscard]] Value interpolated(glm::vec2 at) const {
        at = glm::clamp(at, glm::vec2(0.0F), glm::vec2(size() - 1));
        const glm::ivec2 cell = glm::max(glm::ivec2(at), 0);  // NaN becomes the lowest integer.
        const glm::vec2 within = at - glm::vec2(cell);
        const glm::ivec2 next = glm::min(cell + 1, size() - 1);
        const Value topLeft((*this)(cell.x, cell.y));
        const Value bottomLeft((*this)(cell.x, next.y));
        const Value top = topLeft + (Value((*this)(next.x, cell.y)) - topLeft) * within.x;
        const Value bottom = bottomLeft + (Value((*this)(next.x, next.y)) - bottomLeft) * within.x;
        return top + (bottom - top) * within.y;
    }

    bool operator==(const Grid&) const = default;

private:
    [[nodiscard]] std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(m_columns) +
               static_cast<std::size_t>(column);
    }

    int m_columns = 0;
    int m_rows = 0;
    std::vector<T> m_cells;
};

/// Four channels of 0 to 255, as the GPU takes them.
using Texel = glm::u8vec4;

[[nodiscard]] inline Texel toTexel(const glm::vec4& unit) {
    return {glm::clamp(unit, 0.0F, 1.0F) * 255.0F + 0.5F};
}

/// Bilinear, from 0 to 1, of a texture that repeats each time `at` passes a whole number.
template <typename Texture>
[[nodiscard]] glm::vec4 sampleWrapped(const Texture& texture, const glm::vec2& at) {
    const glm::vec2 place = glm::fract(at - 0.5F / glm::vec2(texture.size())) * glm::vec2(texture.size());
    const glm::ivec2 cell = glm::min(glm::ivec2(place), texture.size() - 1);
    const glm::vec2 within = place - glm::vec2(cell);
    const int right = cell.x + 1 < texture.size().x ? cell.x + 1 : 0;
    const int below = cell.y + 1 < texture.size().y ? cell.y + 1 : 0;
    return glm::mix(glm::mix(glm::vec4(texture(cell.x, cell.y)), glm::vec4(texture(right, cell.y)), within.x),
                    glm::mix(glm::vec4(texture(cell.x, below)), glm::vec4(texture(right, below)), within.x),
                    within.y) /
           255.0F;
}

}  // namespace fieldlight
