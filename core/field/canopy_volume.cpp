#include "core/field/canopy_volume.h"

#include "core/base/random.h"

namespace fieldlight {
namespace {

constexpr int kSide = CanopyVolume::kSide;
constexpr float kPeriodM = 3.8F;
constexpr int kLongestSkip = 12;

/// Gathers surface into voxels. Each keeps one sample, drawn in proportion to area, so that over many voxels
/// normals and places on the blade are distributed as on the meshes.
class Voxeliser {
public:
    explicit Voxeliser(CanopyVolume& volume) : m_volume(volume), m_areas(kSide, kSide * volume.layers) {}

    void add(const PlantMesh& mesh, const PlantInstance& plant) {
        const float sampleAreaM2 = square(m_volume.voxelM.x) / 10.0F;
        for (const glm::uvec3& triangle : mesh.triangles) {
            const std::array corners{&mesh.vertices[triangle.x], &mesh.vertices[triangle.y],
                                     &mesh.vertices[triangle.z]};
            // A tube shows only half of its surface to any one direction.
            const float area = glm::length(mesh.areaVector(triangle)) * square(plant.scale) *
                               (mesh.organOf(triangle) == Organ::Blade ? 0.5F : 0.25F);
            const int samples = 1 + static_cast<int>(area / sampleAreaM2);
            const float start = m_random.uniform();
            for (int i = 0; i < samples; ++i) {
                const float out = std::sqrt((static_cast<float>(i) + start) / static_cast<float>(samples));
                const float side = glm::fract(start * 7.0F + 0.618034F * static_cast<float>(i));
                const auto blend = [&](auto PlantVertex::*member) {
                    return glm::mix(corners[0]->*member,
                                    glm::mix(corners[1]->*member, corners[2]->*member, side), out);
                };
                const glm::ivec3 voxel(
                    glm::floor(plant.placed(blend(&PlantVertex::position)) / m_volume.voxelM));
                if (voxel.y < 0 || voxel.y >= m_volume.layers)
                    continue;
                const glm::ivec2 at(wrap(voxel.x, kSide), voxel.y * kSide + wrap(voxel.z, kSide));
                const float share = area / static_cast<float>(samples);
                m_areas(at.x, at.y) += share;
                if (m_random.uniform() * m_areas(at.x, at.y) <= share)
                    keep(at, plant.turned(unitOr(blend(&PlantVertex::normal), kUp)),
                         blend(&PlantVertex::blade), corners[0]->tag);
            }
        }
    }

    void finish() {
        const glm::vec3 size = m_volume.voxelM;
        const float faceM2 = size.x * size.z;
        for (std::size_t i = 0; i < m_areas.cells().size(); ++i)
            m_volume.leaves.cells()[i].a =
                toTexel(glm::vec4(m_areas.cells()[i] / faceM2 / rules::kFullestVoxel)).a;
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
    Grid<float> m_areas;
    Random m_random{1};
};

/// Writes into each empty voxel its chessboard distance to the nearest leaf, found one axis at a time.
/// It also gets the looks of a leaf beside it, for a leaping ray that ends there.
void markSkips(CanopyVolume& volume) {
    using Skips = Grid<std::uint8_t>;
    Skips skips = Skips::generate(kSide, kSide * volume.layers, [&](int x, int row) -> std::uint8_t {
        return volume.leaves(x, row).a > 0 ? 0 : kLongestSkip;
    });
    for (const glm::ivec3 axis : {glm::ivec3(1, 0, 0), glm::ivec3(0, 1, 0), glm::ivec3(0, 0, 1)}) {
        skips = Skips::generate(kSide, skips.rows(), [&](int x, int row) {
            int nearest = skips(x, row);
            for (int reach = 1; reach < nearest; ++reach) {
                for (const int way : {-reach, reach}) {
                    const glm::ivec3 at = glm::ivec3(x, row / kSide, row % kSide) + way * axis;
                    if (at.y >= 0 && at.y < volume.layers)
                        nearest = std::min(nearest,
                                           std::max<int>(reach, skips(at.x & (kSide - 1),
                                                                      at.y * kSide + (at.z & (kSide - 1)))));
                }
            }
            return static_cast<std::uint8_t>(nearest);
        });
    }
    std::size_t lastLeaf = 0;
    for (std::size_t i = 0; i < skips.cells().size(); ++i) {
        if (skips.cells()[i] == 0) {
            lastLeaf = i;
            continue;
        }
        const Texel leaf = volume.leaves.cells()[lastLeaf];
        volume.leaves.cells()[i] = {skips.cells()[i], leaf.g, leaf.b, 0};
        volume.parts.cells()[i] = volume.parts.cells()[lastLeaf];
    }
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

CanopyVolume voxeliseCanopy(const std::vector<PlantModel>& models, const Planting& planting,
                            std::uint32_t seed) {
    CanopyVolume volume;
    volume.rows = std::max(1, roundToInt(kPeriodM / planting.rowSpacingM));
    const int stations = std::max(1, roundToInt(kPeriodM / planting.plantSpacingM()));
    float heightM = 0.0F;
    for (const PlantModel& model : models) {
        heightM = std::max(heightM, model.bounds().high.y * PlantInstance::kLargestScale);
        volume.profileM += leafAreaProfile(model.finest()) / static_cast<float>(models.size());
    }
    volume.layers = std::clamp(roundToInt(heightM * kSide / kPeriodM), 8, 160);
    volume.voxelM = {volume.rows * planting.rowSpacingM / kSide, heightM / static_cast<float>(volume.layers),
                     static_cast<float>(stations) * planting.plantSpacingM() / kSide};
    volume.leaves = Grid<Texel>(kSide, kSide * volume.layers, Texel(0));
    volume.parts = Grid<Texel>(kSide, kSide * volume.layers, Texel(128, 64, Organ::Blade, 0));

    Voxeliser voxeliser(volume);
    for (int i = 0; i < volume.rows * stations; ++i) {
        if (const std::optional<PlantInstance> plant = sow(planting, seed, i / stations, i % stations)) {
            const PlantModel& model = models[plant->id % models.size()];
            voxeliser.add(model.levels()[static_cast<std::size_t>(model.levelFor(0.6F * volume.voxelM.x))],
                          *plant);
        }
    }
    voxeliser.finish();
    markSkips(volume);
    return volume;
}

}  // namespace fieldlight
