#pragma once

#include "core/field/canopy_rays.h"
#include "core/plant/tissue.h"

#include "core/base/camera.h"
#include <bitset>

namespace fieldlight {

/// What is seen of a stand from each direction above it, as a sample of rays. It depends on neither the light
/// nor the leaves' chemistry.
struct CanopySight {
    /// Bearings turn from across the rows to along them. Elevations are closer together near the horizon.
    static constexpr int kBearings = 24;
    static constexpr int kElevations = 10;
    /// Blades by age, and then the other organs. Each kind's colour is taken as one.
    static constexpr int kBladeKinds = 6;
    static constexpr int kKinds = kBladeKinds + 4;

    using Bearings = std::bitset<kBearings>;

    struct Point {
        PartTag part;
        glm::vec2 blade{0.0F};
        bool underside = false;
    };

    /// A row for each direction, by elevation and then by bearing.
    Grid<CanopyHit> hits;
    /// Some points of each kind, drawn in proportion to how often they are seen.
    std::array<std::vector<Point>, kKinds> points;

    /// In the rows' frame, for a row of `hits`.
    [[nodiscard]] static glm::vec3 toEye(int direction);
    /// Those between which all that a camera sees lies.
    [[nodiscard]] static Bearings bearingsSeenBy(const Camera& camera, const Planting& planting);
    /// As in the shaders, the volume is mirrored so that every ray goes toward higher x and z. A row's hits
    /// are in that frame, and this leads there.
    [[nodiscard]] static glm::vec3 mirrorOf(int direction);
    [[nodiscard]] static std::size_t kindOf(const CanopyVolume& volume, const CanopyHit& hit);
};

[[nodiscard]] CanopySight probeCanopy(const CanopyVolume& volume, bool isRough = false);

}  // namespace fieldlight
