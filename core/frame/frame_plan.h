#pragma once

#include "core/frame/detail.h"
#include "core/scene/world.h"

namespace fieldlight {

/// The instances to draw of each level of each model: `[model][level]`.
using PlantBatches = std::vector<std::vector<std::vector<PlantInstance>>>;

/// What the geometry stage draws.
struct FramePlan {
    Camera camera;
    Detail detail;
    /// Plants are meshes up to this depth, and the canopy volume beyond it.
    float meshDepthM = 0.0F;
    std::vector<TerrainPatch> patches;
    PlantBatches plants;

    /// Each sample hands over at another depth, so that in the finished picture one fades into the other.
    [[nodiscard]] float meshDepthOfSample(int sample) const;
};

[[nodiscard]] FramePlan planFrame(const World& world, const Scene& scene, glm::ivec2 pictureSize,
                                  const Detail& detail);

/// Sorts into batches, nearest first, the plants that reach into `volume`. Each has the level at which the
/// plan's camera sees it, so that a shadow matches the leaf that casts it.
[[nodiscard]] PlantBatches gatherPlants(const World& world, const FramePlan& plan, const Frustum& volume,
                                        const Box& within);

/// The box around the part of a camera's view between two depths.
[[nodiscard]] Box sliceBounds(const Camera& camera, float fromDepthM, float toDepthM);

/// Where in its pixel a sample lies, from -0.5 to 0.5. The first is at the centre.
[[nodiscard]] glm::vec2 sampleJitter(int sample);

}  // namespace fieldlight
