#include "core/field/canopy_volume.h"

#include "core/base/random.h"
#include "core/field/canopy_skips.h"

#include <tbb/parallel_invoke.h>

namespace fieldlight {
namespace {

constexpr int kSide = CanopyVolume::kSide;
constexpr float kPeriodM = 3.8F;
/// By what share the plants in a period may be more or fewer than the stand's mean.
constexpr double kPatchTolerance = 0.1;

/// Gathers surface into voxels. Each keeps one sample, drawn in proportion to area, so that over many voxels
/// normals and places on the blade are distributed as on the meshes.
class Voxeliser {
public:
    /// It fills the layers from `first` on, and so can work beside others.
    Voxeliser(CanopyVolume& volume, int first, int layers)
        : m_volume(volume), m_first(first), m_layers(layers), m_areas(kSide, kSide * layers) {}

    /// `weight` is how many plants it stands for.
    void add(const PlantMesh& mesh, const PlantInstance& plant, float weight, float samplesPerFace) {
        const float sampleAreaM2 = square(m_volume.voxelM.x) / samplesPerFace;
        for (const glm::uvec3& triangle : mesh.triangles) {
            const std::array corners{&mesh.vertices[triangle.x], &mesh.vertices[triangle.y],
                                     &mesh.vertices[triangle.z]};
            const auto [lowM, highM] =
                std::minmax({corners[0]->position.y, corners[1]->position.y, corners[2]->position.y});
            if (plant.scale * highM < m_volume.voxelM.y * static_cast<float>(m_first) ||
                plant.scale * lowM > m_volume.voxelM.y * static_cast<float>(m_first + m_layers))
                continue;
            // A tube shows only half of its surface to any one direction.
            const float area = glm::length(mesh.areaVector(triangle)) * square(plant.scale) *
                               (mesh.organOf(triangle) == Organ::Blade ? 0.5F : 0.25F);
            const int samples = 1 + static_cast<int>(area / sampleAreaM2);
            // Each draw is its own: in a shared stream, one rounding that differs between systems would
            // change all.
            const std::uint32_t seed = hashOf(plant.id, &triangle - mesh.triangles.data());
            const float start = unitFloat(seed);
            const auto inVoxels = [&](std::size_t corner) {
                return plant.placed(corners[corner]->position) / m_volume.voxelM;
            };
            const std::array places{inVoxels(0), inVoxels(1), inVoxels(2)};
            const float share = weight * area / static_cast<float>(samples);
            for (int i = 0; i < samples; ++i) {
                const float out = std::sqrt((static_cast<float>(i) + start) / static_cast<float>(samples));
                const float turns = start * 7.0F + 0.618034F * static_cast<float>(i);
                const float side = turns - static_cast<float>(static_cast<int>(turns));
                const auto blend = [&](auto PlantVertex::*member) {
                    return glm::mix(corners[0]->*member,
                                    glm::mix(corners[1]->*member, corners[2]->*member, side), out);
                };
                const glm::vec3 place = glm::mix(places[0], glm::mix(places[1], places[2], side), out);
                const glm::ivec3 voxel =
                    glm::ivec3(place) - glm::ivec3(glm::lessThan(place, glm::vec3(0.0F)));
                if (voxel.y < m_first || voxel.y >= m_first + m_layers)
                    continue;
                const glm::ivec2 at(voxel.x & (kSide - 1), voxel.y * kSide + (voxel.z & (kSide - 1)));
                const float held = m_areas(at.x, at.y - m_first * kSide) += share;
                if (unitFloat(hashOf(seed, i)) * held <= share)
                    keep(at, plant.turned(unitOr(blend(&PlantVertex::normal), kUp)),
                         blend(&PlantVertex::blade), corners[0]->tag);
            }
        }
    }

    void finish() {
        const glm::vec3 size = m_volume.voxelM;
        const float faceM2 = size.x * size.z;
        Texel* leaves = &m_volume.leaves(0, m_first * kSide);
        for (std::size_t i = 0; i < m_areas.cells().size(); ++i) {
            if (m_areas.cells()[i] > 0.0F)
                leaves[i].a = toTexel(glm::vec4(m_areas.cells()[i] / faceM2 / rules::kFullestVoxel)).a;
        }
    }

private:
    void keep(const glm::ivec2& at, const glm::vec3& normal, const glm::vec2& blade, std::uint32_t tag) {
        m_volume.leaves(at.x, at.y) = toTexel({0.5F + 0.5F * normal, 0.0F});
        m_volume.parts(at.x, at.y) = toTexel(
            {blade.x, 0.5F + 0.5F * blade.y,
             static_cast<float>(tag & (rules::maskOf(rules::kOrganBits) | rules::maskOf(rules::kRankBits))) /
                 255.0F,
             PartTag::unpack(tag).youth});
    }

    CanopyVolume& m_volume;
    int m_first;
    int m_layers;
    Grid<float> m_areas;
};

/// The plants of one period. Where many are missing, one patch of the field may have far too few or none, so
/// this is the first that has about `wanted`, or else the nearest to that.
std::vector<PlantInstance> typicalPatch(const Planting& planting, std::uint32_t seed,
                                        glm::ivec2 rowsAndStations, double wanted) {
    constexpr int kPatches = 64;
    const auto errorOf = [&](const std::vector<PlantInstance>& plants) {
        return plants.empty() ? HUGE_VAL : std::abs(static_cast<double>(plants.size()) / wanted - 1.0);
    };
    std::vector<PlantInstance> best;
    for (int patch = 0; patch < kPatches && errorOf(best) > kPatchTolerance; ++patch) {
        std::vector<PlantInstance> plants;
        for (int i = 0; i < rowsAndStations.x * rowsAndStations.y; ++i) {
            if (const auto plant = sow(planting, seed, patch * rowsAndStations.x + i / rowsAndStations.y,
                                       i % rowsAndStations.y))
                plants.push_back(*plant);
        }
        if (errorOf(plants) < errorOf(best))
            best = std::move(plants);
    }
    return best;
}

}  // namespace

glm::vec4 leafAreaProfile(const PlantMesh& mesh) {
    std::vector<glm::vec2> strata;  // Height and area
    float total = 0.0F;
    for (const glm::uvec3& triangle : mesh.triangles) {
        const float area =
            glm::length(mesh.areaVector(triangle)) * (mesh.organOf(triangle) == Organ::Blade ? 1.0F : 0.01F);
        strata.emplace_back(mesh.vertices[triangle.x].position.y, area);
        total += area;
    }
    std::sort(strata.begin(), strata.end(), [](const glm::vec2& a, const glm::vec2& b) { return a.x > b.x; });
    const glm::vec4 shares(0.02F, 1.0F / 3.0F, 2.0F / 3.0F, 0.98F);
    glm::vec4 heights(0.0F);
    float above = 0.0F;
    for (const glm::vec2& stratum : strata) {
        heights =
            glm::mix(heights, glm::vec4(stratum.x), glm::lessThanEqual(glm::vec4(above), shares * total));
        above += stratum.y;
    }
    return heights + glm::vec4(0.003F, 0.002F, 0.001F, 0.0F);  // The shader divides by their differences.
}

CanopyVolume voxeliseCanopy(std::span<const PlantModel> models, const Planting& planting, std::uint32_t seed,
                            bool isRough) {
    CanopyVolume volume;
    volume.rows = std::max(1, roundToInt(kPeriodM / planting.rowSpacingM));
    const int stations = std::max(1, roundToInt(kPeriodM / planting.plantSpacingM()));
    float heightM = 0.0F;
    std::vector<glm::vec4> profiles(models.size());
    tbb::parallel_for(std::size_t{0}, models.size(),
                      [&](std::size_t i) { profiles[i] = leafAreaProfile(models[i].measured()); });
    for (std::size_t i = 0; i < models.size(); ++i) {
        heightM = std::max(heightM, models[i].bounds().high.y * PlantInstance::kLargestScale);
        volume.profileM += profiles[i] / static_cast<float>(models.size());
    }
    volume.layers = std::clamp(roundToInt(heightM * kSide / kPeriodM), 8, 160);
    volume.voxelM = {volume.rows * planting.rowSpacingM / kSide, heightM / static_cast<float>(volume.layers),
                     static_cast<float>(stations) * planting.plantSpacingM() / kSide};
    tbb::parallel_invoke(
        [&] { volume.leaves = Grid<Texel>(kSide, kSide * volume.layers, Texel(0)); },
        [&] { volume.parts = Grid<Texel>(kSide, kSide * volume.layers, Texel(128, 64, Organ::Blade, 0)); });

    const double wanted = volume.rows * stations * (1.0 - 0.01 * planting.missingPercent);
    const std::vector<PlantInstance> plants = typicalPatch(planting, seed, {volume.rows, stations}, wanted);
    const double weight = wanted / std::max(1.0, static_cast<double>(plants.size()));

    constexpr int kSlabs = 4;
    tbb::parallel_for(0, kSlabs, [&](int slab) {
        const int first = slab * volume.layers / kSlabs;
        Voxeliser voxeliser(volume, first, (slab + 1) * volume.layers / kSlabs - first);
        for (const PlantInstance& plant : plants) {
            const PlantModel& model = models[plant.id % models.size()];
            voxeliser.add(model.level(static_cast<std::size_t>(model.levelFor(0.6F * volume.voxelM.x))),
                          plant, std::abs(weight - 1.0) > kPatchTolerance ? static_cast<float>(weight) : 1.0F,
                          isRough ? 3.0F : 10.0F);
        }
        voxeliser.finish();
    });
    markSkips(volume);
    return volume;
}

}  // namespace fieldlight
