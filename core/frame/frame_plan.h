#pragma once

#include "core/frame/detail.h"
#include "core/world/world.h"

#include <QRect>

namespace fieldlight {

/// The instances to draw of each level of each model: `[model][level]`.
using PlantBatches = std::vector<std::vector<std::vector<PlantInstance>>>;

/// How wide the steps of the ground's slopes may look, where they come from pages.
inline constexpr float kShadingTexelPx = 1.7F;

/// Samples of each pixel that are drawn together: one alone, or four as a picture twice as wide and high.
/// Four cost far less than four times one, as they share their triangles, and their rays run side by side.
struct SampleSet {
    int first = 0;
    int side = 1;

    [[nodiscard]] int count() const { return side * side; }
    /// How far that picture is shifted, in pixels. The first sample of all is at the pixel's centre.
    [[nodiscard]] glm::vec2 jitter() const;

    bool operator==(const SampleSet&) const = default;
};

/// What the geometry stage draws.
struct FramePlan {
    Camera camera;
    Detail detail;
    /// The part of the camera's pixels to draw, from the lower left.
    glm::ivec2 tileCorner{0};
    glm::ivec2 tileSize{1};
    /// Plants are meshes up to this depth, and the canopy volume beyond it.
    float meshDepthM = 0.0F;
    bool bare = false;  ///< No crop is drawn
    std::vector<TerrainPatch> patches;
    /// Those from over which a ray can reach the canopy volume.
    std::vector<std::size_t> cropPatches;
    PlantBatches plants;
    float nearestPlantM = 0.0F;  ///< No mesh has a depth below this
    float lowestSky = -1.0F;     ///< On the camera's screen, which runs from -1 to 1

    [[nodiscard]] bool hasFarField() const { return meshDepthM < camera.farM; }

    /// The tile's corner and size on the camera's screen, which runs from -1 to 1, shifted by `jitter`
    /// pixels.
    [[nodiscard]] glm::vec4 window(const glm::vec2& jitter = {}) const;
    /// The tile's samples that may show the sky, from the lower left.
    [[nodiscard]] QRect skyOf(SampleSet samples) const;
    /// Every other four samples hand over sooner, so that in the finished picture one fades into the other.
    [[nodiscard]] float meshDepthOfSample(int sample) const;
};

[[nodiscard]] FramePlan planFrame(const World& world, const Scene& scene, glm::ivec2 pictureSize,
                                  const Detail& detail, const QRect& tile = {});

/// Sorts into batches, nearest first, the plants that reach into `volume`. Each has the level at which the
/// plan's camera sees it, so that a shadow matches the leaf that casts it. One that is wholly nearer than
/// `fromDepthM` has the level of that depth, where its shadow falls.
[[nodiscard]] PlantBatches gatherPlants(const World& world, const FramePlan& plan, const Frustum& volume,
                                        const Box& within, float fromDepthM = 0.0F);

/// The box around the part of a camera's view between two depths.
[[nodiscard]] Box sliceBounds(const Camera& camera, float fromDepthM, float toDepthM);

}  // namespace fieldlight
