#pragma once

#include "core/plant/import/stems.h"

namespace fieldlight {

/// A piece of mesh read as one blade, from its shape alone. Texture coordinates are not used: they are often
/// missing or an atlas, and where they do follow the blade they say the same.
struct BladeChart {
    Surface surface;                ///< One sheet, wound so that the upper face is its front
    std::vector<glm::vec2> places;  ///< For each point, as in PlantVertex::blade
    std::vector<glm::vec3> tangents;
    glm::vec3 collar{0.0F};
    float lengthM = 0.0F;
    float widthM = 0.0F;  ///< The greatest
    /// How far its surface lies from a sheet with that length and width; near 1 for a true blade.
    float crowding = 0.0F;
};

/// `piece` must be connected. A thin solid, as scanners and STL files give, is reduced to its upper face.
[[nodiscard]] BladeChart chartBlade(Surface piece, const Stems& stems);

/// The thickness of a closed piece, or zero for an open sheet.
[[nodiscard]] float solidThickness(const Surface& piece);

}  // namespace fieldlight
