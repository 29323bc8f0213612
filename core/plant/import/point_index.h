#pragma once

#include "core/base/maths.h"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace fieldlight {

/// Finds the points near a place. Welding adds points between searches, and CGAL's tree would be rebuilt for
/// each.
class PointIndex {
public:
    explicit PointIndex(float reach) : m_cell(2.0F * reach) {}

    void add(const glm::vec3& point, std::uint32_t number) {
        m_cells[keyOf(glm::floor(point / m_cell))].push_back(number);
    }

    /// Calls `visit(number)` for every point within the reach, and for some that are a little further.
    template <typename Visit>
    void near(const glm::vec3& place, const Visit& visit) const {
        const glm::vec3 first = glm::floor(place / m_cell - 0.5F);
        for (int corner = 0; corner < 8; ++corner) {
            const auto found =
                m_cells.find(keyOf(first + glm::vec3(corner & 1, corner >> 1 & 1, corner >> 2)));
            if (found == m_cells.end())
                continue;
            for (const std::uint32_t number : found->second)
                visit(number);
        }
    }

private:
    static std::uint64_t keyOf(const glm::vec3& cell) {
        const auto bits = [](float value) {
            return static_cast<std::uint64_t>(static_cast<std::int64_t>(value)) & 0x1FFFFFU;
        };
        return bits(cell.x) << 42U | bits(cell.y) << 21U | bits(cell.z);
    }

    float m_cell;
    std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> m_cells;
};

}  // namespace fieldlight
