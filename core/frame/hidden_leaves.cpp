#include "core/frame/hidden_leaves.h"

#include "core/base/random.h"
#include "core/field/canopy_rays.h"

namespace fieldlight {
namespace {

constexpr int kBearingSteps = 6;
/// In metres down for each one along the ground.
constexpr float kDescentStep = 0.2F;
constexpr int kDescents = 5;

float lowestSeenM(const CanopyVolume& volume, const glm::vec3& direction) {
    constexpr int kRays = 377;
    std::vector<int> layers(kRays);
    for (int ray = 0; ray < kRays; ++ray) {
        // A Fibonacci lattice covers the tile evenly.
        const glm::vec2 onTop = (glm::vec2(ray, ray * 233 % kRays) + 0.5F) / static_cast<float>(kRays);
        layers[static_cast<std::size_t>(ray)] =
            firstHit(volume, onTop * static_cast<float>(CanopyVolume::kSide), direction,
                     unitFloat(hashOf(ray, 2)))
                .voxel.y;
    }
    const auto lowest = layers.begin() + static_cast<int>(HiddenLeaves::kMissedShare * kRays);
    std::ranges::nth_element(layers, lowest);
    return static_cast<float>(*lowest) * volume.voxelM.y;
}

}  // namespace

HiddenLeaves::HiddenLeaves(const CanopyVolume& volume) : m_lowestSeenM(kBearingSteps + 1, kDescents) {
    tbb::parallel_for(0, kDescents, [&](int row) {
        for (int column = 0; column <= kBearingSteps; ++column) {
            const float bearing = 0.5F * kPiF * static_cast<float>(column) / kBearingSteps;
            m_lowestSeenM(column, row) =
                lowestSeenM(volume, glm::normalize(atHeight({std::cos(bearing), std::sin(bearing)},
                                                            -kDescentStep * static_cast<float>(row + 1))));
        }
    });
}

float HiddenLeaves::hiddenBelowM(const World& world, const Camera& camera, const glm::vec3& foot) const {
    const float topM = world.leafProfileM.x;
    const glm::vec3 toEye = camera.eye - (foot + 0.5F * topM * kUp);
    const float awayM = glm::length(onMap(toEye));
    if (toEye.y < 0.5F * topM || toEye.y > kDescentStep * kDescents * awayM)
        return 0.0F;
    const glm::vec2 bearing = onMap(toEye) / awayM;
    const float offAcross =
        std::acos(saturate(std::abs(glm::dot(bearing, world.recipe.planting.acrossRows()))));

    // Where the ground falls away toward the eye, sight comes down on the crop more steeply.
    const float climb = (world.terrain().heightAt(onMap(foot) + topM * bearing) - foot.y) / topM;
    const float descent = toEye.y / awayM - std::min(0.0F, climb);
    const float lowestM = m_lowestSeenM.interpolated(
        glm::vec2(offAcross / (0.5F * kPiF) * kBearingSteps, descent / kDescentStep - 1.0F));
    const float throughM = (topM - lowestM) / std::max(descent, kDescentStep);
    const bool within = std::ranges::all_of(std::array{0.0F, 0.5F, 1.0F}, [&](float share) {
        return world.standing->distanceM(onMap(foot) + share * throughM * bearing) < 0.0F;
    });
    return within && descent <= kDescentStep * kDescents ? lowestM : 0.0F;
}

PlantBatches HiddenLeaves::cut(const World& world, const FramePlan& plan) const {
    const bool cuts = !world.field && plan.camera.spread > 0.0F;
    PlantBatches batches;
    for (std::size_t model = 0; model < plan.plants.size(); ++model) {
        const auto& levels = plan.plants[model];
        auto& cutLevels = batches.emplace_back(levels.size() * kCuts.size());
        for (std::size_t level = 0; level < levels.size(); ++level) {
            for (const PlantInstance& plant : levels[level]) {
                const float hidden = cuts ? hiddenBelowM(world, plan.camera, plant.foot) /
                                                (plant.scale * (*world.models)[model].bounds().high.y)
                                          : 0.0F;
                const auto cut =
                    static_cast<std::size_t>(std::ranges::upper_bound(kCuts, hidden) - kCuts.begin() - 1);
                cutLevels[level + levels.size() * cut].push_back(plant);
            }
        }
    }
    return batches;
}

std::vector<glm::uvec3> trianglesOfBatch(const PlantModel& model, std::size_t batch) {
    const PlantMesh& mesh = model.levels()[batch % model.levels().size()];
    std::vector<glm::uvec3> triangles = mesh.triangles;
    if (const float cutM = HiddenLeaves::kCuts.at(batch / model.levels().size()) * model.bounds().high.y;
        cutM > 0.0F) {
        std::erase_if(triangles, [&](const glm::uvec3& triangle) {
            return mesh.vertices[triangle.x].position.y + mesh.vertices[triangle.y].position.y +
                       mesh.vertices[triangle.z].position.y <
                   3.0F * cutM;
        });
    }
    return triangles;
}

}  // namespace fieldlight
