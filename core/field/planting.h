#pragma once

#include "core/plant/plant_mesh.h"

#include <optional>

namespace fieldlight {

struct Planting {
    double rowSpacingM = 0.76;
    double rowBearingDeg = 90.0;
    double plantsPerM2 = 8.0;  ///< As sown
    double missingPercent = 2.0;

    [[nodiscard]] float plantSpacingM() const {
        return static_cast<float>(1.0 / (plantsPerM2 * rowSpacingM));
    }
    [[nodiscard]] double standingPerM2() const { return plantsPerM2 * (1.0 - 0.01 * missingPercent); }
    [[nodiscard]] glm::vec2 alongRows() const { return onMap(compassDirection(rowBearingDeg)); }
    [[nodiscard]] glm::vec2 acrossRows() const { return onMap(compassDirection(rowBearingDeg + 90.0)); }
    bool operator==(const Planting&) const = default;
};

/// One plant in place, as the GPU takes it.
struct PlantInstance {
    glm::vec3 foot{0.0F};
    float scale = 1.0F;
    glm::vec2 turn{1.0F, 0.0F};  ///< Cosine and sine of its turn about the vertical
    glm::vec2 lean{0.0F};        ///< Metres sideways for each metre of height
    std::uint32_t id = 0;        ///< Chooses its model, and seeds its leaves

    static constexpr float kLargestScale = 1.07F;
    static constexpr float kLargestLean = 0.06F;

    /// As `plant.vert` does it.
    [[nodiscard]] glm::vec3 turned(const glm::vec3& vector) const {
        return {turn.x * vector.x - turn.y * vector.z, vector.y, turn.y * vector.x + turn.x * vector.z};
    }
    [[nodiscard]] glm::vec3 placed(const glm::vec3& point) const {
        return foot + scale * (turned(point) + atHeight(lean * point.y, 0.0F));
    }
};

/// The plant at one station of one row, unless it is missing. Its foot is in the rows' own frame: x across
/// them and z along them. Nothing is stored, so a field of any size costs the same.
[[nodiscard]] std::optional<PlantInstance> sow(const Planting& planting, std::uint32_t seed, int row,
                                               int station);

}  // namespace fieldlight
