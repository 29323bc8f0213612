#pragma once

#include "core/base/grid.h"
#include "core/plant/growth_stage.h"
#include "core/plant/plant_mesh.h"

namespace fieldlight {

struct Deficiencies;

/// Where one blade of the typical plant is dead, and how far thirst has rolled it. Dead tissue curls, and
/// keeps its area.
class Withering {
public:
    Withering() = default;
    Withering(const PartTag& blade, GrowthStage stage, const Deficiencies& deficiencies);

    [[nodiscard]] bool changesShape() const { return !m_dead.empty() || m_roll > 0.0F; }
    /// From 0 to 1, as are the next three.
    [[nodiscard]] float roll() const { return m_roll; }
    [[nodiscard]] float deadAt(float along, float across) const;
    [[nodiscard]] float deadAcross(float along) const;
    [[nodiscard]] float deadShare() const { return m_deadShare; }

    /// Walks from the midrib to `across`, along a section that starts out at `lift` radians from flat and
    /// curls on. Returns how far out and how far up that ends, in half widths.
    [[nodiscard]] glm::vec2 section(float along, float across, float lift) const;
    /// The same blade between two sheets of glass, where it can curl only a little and its pattern stays in
    /// sight.
    [[nodiscard]] Withering pressed() const;
    /// The height of its crumples, in half widths.
    [[nodiscard]] float crumpleAt(float along, float across) const;

private:
    Grid<float> m_dead;  ///< Empty where nothing is
    float m_deadShare = 0.0F;
    float m_roll = 0.0F;
    float m_freedom = 1.0F;
    std::uint32_t m_seed = 0;
};

/// Curls the dead and the thirsty parts of any plant's blades about their midribs. It cannot make them hang.
[[nodiscard]] PlantModel withCurledBlades(const PlantModel& plant, const Deficiencies& deficiencies);

}  // namespace fieldlight
