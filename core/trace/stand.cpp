#include "core/trace/stand.h"

#include "core/base/random.h"
#include <map>

namespace fieldlight {
namespace {

constexpr float kBlockSideM = 3.0F;
constexpr std::size_t kSownBlocks = 8;
/// These bound the memory: a merged triangle takes about 100 bytes, and an instance 400.
constexpr std::size_t kMostMergedTriangles = 3'000'000;
constexpr std::size_t kMostSinglePlants = 400'000;

class StandSower {
public:
    StandSower(const World& world, const FramePlan& plan, const RayIndex& ground, const glm::vec3& origin)
        : m_world(world), m_plan(plan), m_ground(ground), m_origin(origin) {}

    Stand specimen(PlantInstance plant) {
        const PlantMesh* mesh = &meshOf(0, facetAt(m_world.specimenBounds()));
        if (m_world.field) {
            PlantMesh& stunted = m_stand.ownMeshes.emplace_back(*mesh);
            for (PlantVertex& vertex : stunted.vertices)
                vertex.position.y *= m_world.sizeAt(onMap(plant.foot + vertex.position)).height;
            mesh = &stunted;
        }
        plant.foot -= m_origin;
        m_merged.push_back({.mesh = mesh, .placement = placementOf(plant), .id = plant.id});
        return finished();
    }

    Stand rows(const glm::vec3& toSun, const Progress& progress) {
        const Camera& camera = m_plan.camera;
        const Frustum resolved = camera.frustum(camera.nearM, m_plan.meshDepthM)
                                     .reachedBy(-toSun * (m_world.plantHeightM / std::max(toSun.y, 0.2F)));
        const std::vector<glm::ivec2> blocks = blocksNearestFirst();
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            if (i % 1024 == 0)
                progress.report(0.5 * static_cast<double>(i) / static_cast<double>(blocks.size()));
            const Box box = boxOf(blocks[i]);
            const bool near = m_plan.meshDepthM > camera.nearM &&
                              (resolved.touches(box) || box.distanceTo(camera.eye) < kBlockSideM);
            if (near || !m_plan.hasFarField())
                addOwnPlants(blocks[i]);
            else
                addFarBlock(blocks[i]);
        }
        return finished();
    }

private:
    Stand finished() {
        m_stand.copies.push_back({&m_stand.groups.emplace_back(std::move(m_merged))});
        return std::move(m_stand);
    }

    [[nodiscard]] glm::vec2 placeIn(const glm::ivec2& block,
                                    const glm::vec2& within = glm::vec2(0.5F)) const {
        return m_toMap * ((glm::vec2(block) + within) * m_blockM);
    }

    [[nodiscard]] Box boxOf(const glm::ivec2& block) const {
        const glm::vec3 middle = atHeight(placeIn(block), drawnHeightAt(placeIn(block)) + m_origin.y);
        const float reachM = 0.5F * glm::length(m_blockM) + m_world.plantRadiusM;
        return {middle - reachM, middle + reachM + m_world.plantHeightM * kUp};
    }

    [[nodiscard]] std::vector<glm::ivec2> blocksNearestFirst() const {
        const Box& crop = m_world.crop->bounds();
        if (crop.empty())
            return {};
        Box span;
        for (int corner = 0; corner < 4; ++corner)
            span.add(
                atHeight(glm::mix(onMap(crop.low), onMap(crop.high), glm::vec2(corner & 1, corner >> 1)) *
                             m_toMap / m_blockM,
                         0.0F));
        std::vector<glm::ivec2> blocks;
        for (int x = floorToInt(span.low.x); x <= floorToInt(span.high.x); ++x) {
            for (int y = floorToInt(span.low.z); y <= floorToInt(span.high.z); ++y) {
                if (m_world.crop->distanceM(placeIn({x, y})) < glm::length(m_blockM))
                    blocks.emplace_back(x, y);
            }
        }
        const auto away = [&](const glm::ivec2& block) {
            return glm::distance(placeIn(block), onMap(m_plan.camera.eye));
        };
        std::stable_sort(blocks.begin(), blocks.end(),
                         [&](const auto& a, const auto& b) { return away(a) < away(b); });
        return blocks;
    }

    [[nodiscard]] float facetAt(const Box& box) const {
        return m_plan.detail.facetPx * m_plan.camera.pixelSizeAt(box.distanceTo(m_plan.camera.eye)) +
               (m_seen.touches(box) ? 0.0F : 0.04F);
    }

    /// However far away, leaves keep their curve, since it decides how they catch the light.
    [[nodiscard]] const PlantMesh& meshOf(std::size_t index, float facetM = 1e9F) const {
        const PlantModel& model = (*m_world.models)[index];
        return model.level(
            static_cast<std::size_t>(model.levelFor(std::min(facetM, 2.0F * m_world.leafWidthM()))));
    }

    /// Far ground is coarser than the DEM, by more than a seedling's height.
    [[nodiscard]] float drawnHeightAt(const glm::vec2& place) const {
        const glm::vec3 ground = atHeight(place, m_world.terrain().roughHeightAt(place)) - m_origin;
        for (const float aboveM : {10.0F, 10000.0F}) {
            if (const std::optional<RayHit> hit = m_ground.firstHit({ground + aboveM * kUp, -kUp}))
                return ground.y + aboveM - hit->distanceM;
        }
        return ground.y;
    }

    template <typename Visit>
    void forEachStation(const glm::ivec2& block, const Visit& visit) const {
        for (int i = 0; i < m_stations.x * m_stations.y; ++i)
            visit(block.x * m_stations.x + i % m_stations.x, block.y * m_stations.y + i / m_stations.x);
    }

    void addOwnPlants(const glm::ivec2& block) {
        forEachStation(block, [&](int row, int station) {
            std::optional<PlantInstance> plant = m_world.plantAt(row, station);
            if (!plant)
                return;
            const glm::vec3 aside = atHeight(glm::vec2(m_world.plantRadiusM), 0.0F);
            const PlantMesh& mesh =
                meshOf(m_world.modelOf(*plant),
                       facetAt({plant->foot - aside, plant->foot + aside + m_world.plantHeightM * kUp}));
            const Vigour size = m_world.sizeAt(onMap(plant->foot));
            plant->foot -= m_origin;
            m_mergedTriangles += mesh.triangles.size();
            if (m_mergedTriangles <= kMostMergedTriangles)
                m_merged.push_back({.mesh = &mesh, .placement = placementOf(*plant, size), .id = plant->id});
            else
                addSingle(mesh, *plant, size);
        });
    }

    void addSingle(const PlantMesh& mesh, const PlantInstance& plant, const Vigour& size) {
        const PlantGroup*& group = m_singles[&mesh];
        if (group == nullptr)
            group = &m_stand.groups.emplace_back(std::vector<PlantGroup::Member>{{&mesh}});
        m_stand.copies.push_back({.group = group, .placement = placementOf(plant, size), .id = plant.id});
        ++m_singlePlants;
    }

    /// With its middle at the origin.
    const PlantGroup& sownBlock(std::size_t which, float spread) {
        constexpr float kSpreadSteps = 40.0F;
        const int step = roundToInt(spread * kSpreadSteps);
        const PlantGroup*& known = m_blocks[{which, step}];
        if (known != nullptr)
            return *known;
        const glm::ivec2 block(which, 0);
        std::vector<PlantGroup::Member> members;
        forEachStation(block, [&](int row, int station) {
            if (std::optional<PlantInstance> plant = sow(m_planting, m_world.recipe.seed, row, station)) {
                plant->foot = atHeight(m_toMap * onMap(plant->foot) - placeIn(block), 0.0F);
                members.push_back(
                    {.mesh = &meshOf(plant->id % m_world.usualModels()),
                     .placement = placementOf(*plant, {.leaves = static_cast<float>(step) / kSpreadSteps}),
                     .id = plant->id});
            }
        });
        return *(known = &m_stand.groups.emplace_back(std::move(members)));
    }

    /// One copy of a sown block, sheared onto the ground. At the crop's edge, between zones of different
    /// heights and on rough ground, its plants go one by one.
    void addFarBlock(const glm::ivec2& block) {
        const glm::vec2 middle = placeIn(block);
        const float heightM = drawnHeightAt(middle);
        const Vigour size = m_world.sizeAt(middle);
        glm::vec4 rises(0.0F);
        bool even = m_world.standing->distanceM(middle) < -0.5F * glm::length(m_blockM);
        for (int corner = 0; corner < 4; ++corner) {
            const glm::vec2 place = placeIn(block, 0.1F + 0.8F * glm::vec2(corner & 1, corner >> 1));
            rises[corner] = drawnHeightAt(place) - heightM;
            even = even && std::abs(m_world.sizeAt(place).height - size.height) < 0.05F &&
                   std::abs(m_world.sizeAt(place).leaves - size.leaves) < 0.05F;
        }
        even = even && std::max(std::abs(rises.x + rises.w), std::abs(rises.y + rises.z)) <
                           0.2F * m_world.plantHeightM;
        if (!even && m_singlePlants < kMostSinglePlants) {
            forEachStation(block, [&](int row, int station) {
                if (std::optional<PlantInstance> plant = m_world.plantAt(row, station)) {
                    const glm::vec2 place = onMap(plant->foot);
                    const PlantMesh& mesh = meshOf(m_world.modelOf(*plant));
                    plant->foot = atHeight(place - onMap(m_origin), drawnHeightAt(place));
                    addSingle(mesh, *plant, m_world.sizeAt(place));
                }
            });
        } else if (m_world.standing->distanceM(middle) < 0.0F) {
            const glm::vec2 slope = m_toMap * (glm::vec2(rises.y + rises.w - rises.x - rises.z,
                                                         rises.z + rises.w - rises.x - rises.y) /
                                               (1.6F * m_blockM));
            Random random(hashOf(m_world.recipe.seed, block.x, block.y, 1));
            const float turn = random.below(2) == 0 ? 1.0F : -1.0F;
            const PlantGroup& group = sownBlock(random.bits() % kSownBlocks, size.leaves);
            m_stand.copies.push_back({.group = &group,
                                      .placement = {turn * glm::vec3(1.0F, slope.x, 0.0F), size.height * kUp,
                                                    turn * glm::vec3(0.0F, slope.y, 1.0F),
                                                    atHeight(middle - onMap(m_origin), heightM)},
                                      .id = random.bits()});
        }
    }

    const World& m_world;
    const FramePlan& m_plan;
    const RayIndex& m_ground;
    glm::vec3 m_origin;
    Frustum m_seen = m_plan.camera.frustum();
    const Planting& m_planting = m_world.sown;
    glm::mat2 m_toMap{m_planting.acrossRows(), m_planting.alongRows()};
    glm::vec2 m_spacingM{m_planting.rowSpacingM, m_planting.plantSpacingM()};
    glm::ivec2 m_stations =
        glm::max(glm::ivec2(kBlockSideM / m_spacingM + 0.5F), 1);  ///< Rows in a block, and plants along each
    glm::vec2 m_blockM = glm::vec2(m_stations) * m_spacingM;

    Stand m_stand;
    std::vector<PlantGroup::Member> m_merged;
    std::size_t m_mergedTriangles = 0;
    std::size_t m_singlePlants = 0;
    std::map<const PlantMesh*, const PlantGroup*> m_singles;
    std::map<std::pair<std::size_t, int>, const PlantGroup*> m_blocks;
};

}  // namespace

Stand sowStand(const World& world, const FramePlan& plan, const glm::vec3& toSun, const RayIndex& ground,
               const glm::vec3& origin, const Progress& progress) {
    StandSower sower(world, plan, ground, origin);
    return world.specimen ? sower.specimen(*world.specimen) : sower.rows(toSun, progress);
}

}  // namespace fieldlight
