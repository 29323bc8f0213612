#pragma once

#include "core/plant/blade.h"
#include "core/plant/scan/scan_stance.h"

namespace fieldlight {

/// A curved and twisted strip that has been fitted to the points of one organ.
struct Ribbon {
    struct Station {
        glm::vec3 middle{0.0F};
        glm::vec3 tangent = kUp;
        glm::vec3 normal{0.0F};  ///< Out of the upper face
        float width = 0.0F;
    };
    struct Place {
        float along = 0.0F;   ///< From 0 at the collar to 1 at the tip
        float across = 0.0F;  ///< In half widths
        float distance = 0.0F;
        glm::vec3 tangent = kUp;
        glm::vec3 normal{0.0F};
    };

    std::vector<Station> stations;  ///< Evenly spaced, from the end that is on the stalk
    float length = 0.0F;
    float width = 0.0F;      ///< The greatest
    float roundness = 0.0F;  ///< From 0 for a flat section to 1 for a tube's
    float fill = 0.0F;       ///< How much of the strip has points on it. It is low for a branched organ

    /// Needs eight points or more.
    [[nodiscard]] static Ribbon fittedTo(const std::vector<glm::vec3>& points, float spacing,
                                         const StalkAxis& stalk);

    [[nodiscard]] Place placeOf(const glm::vec3& point) const;
    /// One of our blades that follows it, drawn on to the stalk where the scan stops short of that. One that
    /// `wasCut` from the stalk has lost all that lay within the stalk's reach.
    [[nodiscard]] BladeShape blade(const StalkAxis& stalk, float metresPerSize, bool wasCut) const;
};

}  // namespace fieldlight
