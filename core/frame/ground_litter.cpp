#include "core/frame/ground_litter.h"

#include "core/base/random.h"
#include "core/world/ground_look.h"
#include "core/world/lighting.h"

namespace fieldlight {
namespace {

constexpr float kLitterCellM = 0.17F;
constexpr float kLitterReachM = 44.0F;
/// Beyond this there are fewer pieces, and they are broader.
constexpr float kDenseLitterM = 6.5F;

glm::vec3 anyLevelDirection(Random& random) {
    return compassDirection(random.between(0.0F, 360.0F));
}

void addTuft(std::vector<PropVertex>& to, const glm::vec3& foot, const glm::vec3& albedo, float heightM,
             float coarseness, Random& random) {
    for (int blade = 0; blade < 14; ++blade) {
        const glm::vec3 out = anyLevelDirection(random);
        const glm::vec3 root = foot + out * random.between(0.0F, 0.13F * coarseness);
        const glm::vec3 side = 0.0055F * coarseness * anyLevelDirection(random);
        const float ownM = heightM * random.between(0.45F, 1.3F);
        const glm::vec3 tip = root + ownM * (kUp + random.between(0.1F, 1.3F) * out);
        const glm::vec3 hue = random.uniform() < 0.07F ? glm::vec3(2.3F, 1.4F, 2.2F) : glm::vec3(1.0F);
        const glm::vec3 colour = albedo * hue * random.between(0.6F, 1.7F);
        const glm::vec3 normal = glm::normalize(kUp + 0.55F * anyLevelDirection(random));
        for (const glm::vec3& corner : {root - side, root + side, tip})
            to.push_back({corner, normal, colour});
    }
}

/// A low pyramid that is shaded as if it were round: long for a piece of stalk, and short for a clod.
void addLump(std::vector<PropVertex>& to, const glm::vec3& foot, const glm::vec3& albedo,
             const glm::vec3& halfM, Random& random) {
    const glm::vec3 along = anyLevelDirection(random);
    const glm::vec3 across = glm::cross(along, kUp);
    const std::array<glm::vec3, 4> rim{halfM.x * along, halfM.z * across, -halfM.x * along,
                                       -halfM.z * across};
    const glm::vec3 top = halfM.y * kUp + random.spread(0.9F) * rim[0];
    for (std::size_t i = 0; i < rim.size(); ++i) {
        for (const glm::vec3& corner : {rim[i], rim[(i + 1) % rim.size()]})
            to.push_back({foot + corner, glm::normalize(glm::normalize(corner) + 0.5F * kUp), albedo});
        to.push_back({foot + top, kUp, albedo});
    }
}

}  // namespace

std::vector<PropVertex> groundLitter(const World& world, const Scene& scene, const Camera& camera,
                                     const glm::vec3& origin, float resolution) {
    // From the roadside the eye follows the verge a long way.
    const float reachM =
        resolution * kLitterReachM * (scene.view == View::Roadside ? 3.0F * resolution : 1.0F);
    const float denseM = resolution * kDenseLitterM;
    const LandShown shown = LandShown::of(scene, world);
    const Terrain& terrain = world.terrain();
    const glm::vec2 eye = onMap(camera.eye);
    if (!shown.underfoot || !shown.scenery || scene.wireframe || camera.spread == 0.0F ||
        camera.eye.y > terrain.heightAt(eye) + 8.0F)
        return {};
    const float hiddenM = world.leafAreaIndex > 1.5F ? -1.0F : -1e9F;  // A closed crop hides what lies in it.
    if (world.crop->distanceM(eye) + reachM < hiddenM)
        return {};
    const glm::vec3 soil = soilOf(scene, world);
    const Frustum seen = camera.frustum(0.0F, reachM);
    const glm::vec2 ahead = onMap(camera.forward);
    const glm::ivec2 first(glm::floor((eye - reachM) / kLitterCellM));
    const auto side = static_cast<std::size_t>(2.0F * reachM / kLitterCellM);
    std::vector<std::vector<PropVertex>> rows(side);
    tbb::parallel_for(std::size_t{0}, side, [&](std::size_t row) {
        for (std::size_t column = 0; column < side; ++column) {
            const glm::ivec2 cell = first + glm::ivec2(column, row);
            const glm::vec2 offset = glm::vec2(cell) * kLitterCellM - eye;
            if (glm::dot(offset, ahead) < -8.0F)
                continue;
            const float coarseness = std::max(1.0F, glm::length(offset) / denseM);
            Random random(hashOf(cell.x, cell.y));
            if (random.uniform() * square(coarseness) > 1.0F)
                continue;
            const glm::vec2 place =
                (glm::vec2(cell) + glm::vec2{random.uniform(), random.uniform()}) * kLitterCellM;
            const float fromCropM = world.crop->distanceM(place);
            const glm::vec3 foot = fromCropM < hiddenM ? glm::vec3(0.0F) : terrain.groundAt(place);
            if (fromCropM < hiddenM || !seen.touches({foot - 0.6F, foot + 0.6F}))
                continue;
            const glm::vec2 slope = glm::vec2(terrain.heightAt(place + glm::vec2(1.0F, 0.0F)),
                                              terrain.heightAt(place + glm::vec2(0.0F, 1.0F))) -
                                    foot.y;
            const GroundSurface ground = groundSurfaceAt(
                world, shown, soil, place, {slope, foot.y, terrain.isMeasured(place) ? 1.0F : 0.0F});
            const float chance = random.uniform();
            if (ground.isWater)
                continue;
            if (ground.albedo.g > 1.1F * std::max(ground.albedo.r, ground.albedo.b) && fromCropM > 0.5F) {
                const float rank = std::exp(-square((fromCropM - 3.6F) / 0.8F));  // Nobody mows the ditch.
                addTuft(rows[row], foot - origin, ground.albedo,
                        (0.09F + 0.1F * square(chance) + 0.2F * rank) *
                            saturate(2.0F - 2.0F * coarseness * denseM / reachM),
                        coarseness, random);
            } else if (fromCropM < 2.0F && chance < 0.22F) {
                addLump(rows[row], foot - origin, glm::vec3(0.3F, 0.24F, 0.14F) * (0.5F + 2.5F * chance),
                        {0.05F + 0.6F * chance, 0.02F, 0.013F}, random);
            } else {
                addLump(rows[row], foot - origin, ground.albedo * random.between(0.6F, 1.15F),
                        glm::vec3(1.0F, 0.55F, 0.85F) * std::clamp(0.55F * coarseness, 1.0F, 3.5F) *
                            (0.012F + (fromCropM < 2.0F ? 0.07F : 0.018F) * square(square(chance))),
                        random);
            }
        }
    });
    std::vector<PropVertex> all;
    for (const std::vector<PropVertex>& row : rows)
        all.insert(all.end(), row.begin(), row.end());
    return all;
}

}  // namespace fieldlight
