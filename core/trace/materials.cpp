#include "core/trace/materials.h"

#include "core/base/random.h"
#include "core/field/canopy_rules.h"
#include "core/scene/drivers.h"
#include "core/world/ground_look.h"
#include "core/world/lighting.h"

namespace fieldlight {
namespace {

constexpr std::size_t kKnownColours = std::size_t{1} << 16U;
/// Pigments are rounded to these steps in their roots, from the sliders' values. Each is under ΔE00 0.5.
constexpr glm::vec4 kRootSteps{0.06F, 0.08F, 0.02F, 0.05F};

}  // namespace

SceneMaterials::SceneMaterials(const World& world, const Scene& scene, const Channels& channels)
    : m_world(world), m_land(LandShown::of(scene, world)), m_channels(channels), m_soil(soilOf(scene, world)),
      m_vigour(world.variesIn(scene) ? &*world.vigour : nullptr), m_known(std::vector<Known>(kKnownColours)) {
    for (const Treatment& leaves : classesOf(scene, world.field.get()))
        m_classes.push_back({scene.conditionOf(leaves), splitRoughness(leaves.roughness, scene.anisotropy)});
}

Scattering SceneMaterials::colourOf(int fieldClass, const Pigments& pigments) const {
    const LeafTissue& healthy = m_classes[static_cast<std::size_t>(fieldClass)].condition.healthy;
    const glm::vec4 roots = glm::sqrt(pigmentsOf(healthy));
    const glm::ivec4 steps(glm::floor((glm::sqrt(glm::max(pigments, 0.0F)) - roots) / kRootSteps + 0.5F));
    auto key = static_cast<std::uint64_t>(fieldClass);
    for (int i = 0; i < 4; ++i)
        key = key << 12U | static_cast<std::uint64_t>(steps[i] & 4095);
    Known& known = m_known.local()[hashOf(key, key >> 32U) % kKnownColours];
    if (known.key != key)
        known = {key, m_channels.leaf(withPigments(
                          healthy, square(glm::max(roots + glm::vec4(steps) * kRootSteps, 0.0F))))};
    return known.colour;
}

LeafFace SceneMaterials::faceOf(const SurfaceHit& hit) const {
    Condition condition = m_classes[static_cast<std::size_t>(hit.fieldClass)].condition;
    const float vigour = 1.0F + (m_vigour != nullptr ? rules::kVigourReach * m_vigour->at(hit.place) : 0.0F);
    condition.healthy.chlorophyll *= vigour;
    condition.healthy.carotenoids *= vigour;
    return faceAt(condition, *m_world.appearance, hit.part, hit.blade, hit.underside);
}

Material SceneMaterials::operator()(const SurfaceHit& hit) const {
    if (hit.albedo)
        return {{m_channels.ground(*hit.albedo)}, hit.facet};
    if (hit.part.organ == Organ::Ground) {
        const GroundSurface ground = groundSurfaceAt(m_world, m_land, m_soil, hit.place, hit.land);
        return {{ground.isWater ? m_channels.water(ground.albedo) : m_channels.ground(ground.albedo)},
                ground.normal};
    }
    const LeafFace face = faceOf(hit);
    const Roughness& roughness = m_classes[static_cast<std::size_t>(hit.fieldClass)].roughness;
    // The relief tilts the normal as in `leaf_light.glsl`.
    const glm::vec3 across = unitOr(glm::cross(hit.normal, hit.tangent), glm::vec3(0.0F));
    return {.colour = face.finished(colourOf(hit.fieldClass, face.pigments)),
            .normal = glm::normalize(hit.normal + 0.75F * face.relief * across),
            .tangent = hit.tangent,
            .cuticle = Roughness{roughness.along * face.finish.roughening,
                                 roughness.across * face.finish.roughening},
            .gloss = face.finish.gloss};
}

}  // namespace fieldlight
