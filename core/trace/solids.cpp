#include "core/trace/solids.h"

#include "core/frame/landmark_shapes.h"
#include "core/world/lighting.h"

namespace fieldlight {
namespace {

std::vector<RayIndex::Instance> instancesOf(const Stand& stand, const RayIndex& ground,
                                            const RayIndex* landmarks) {
    std::vector<RayIndex::Instance> instances;
    instances.reserve(stand.copies.size() + 2);
    for (const Stand::Copy& copy : stand.copies)
        instances.push_back({&copy.group->index(), copy.placement});
    instances.push_back({&ground});
    if (landmarks != nullptr)
        instances.push_back({landmarks});
    return instances;
}

RayIndex indexOfCorners(const std::vector<PropVertex>& corners) {
    std::vector<glm::vec3> points(corners.size());
    std::ranges::transform(corners, points.begin(), &PropVertex::position);
    std::vector<glm::uvec3> triangles(corners.size() / 3);
    for (std::size_t i = 0; i < triangles.size(); ++i)
        triangles[i] = glm::uvec3(0, 1, 2) + static_cast<std::uint32_t>(3 * i);
    return {points, triangles, false};
}

/// By the matrix of cofactors, which keeps a normal square to its surface.
glm::vec3 placedNormal(const glm::mat3& by, const glm::vec3& normal) {
    return normal.x * glm::cross(by[1], by[2]) + normal.y * glm::cross(by[2], by[0]) +
           normal.z * glm::cross(by[0], by[1]);
}

}  // namespace

Ray SurfaceHit::leaving(const glm::vec3& direction, bool through) const {
    // Some ten times the rounding error of the point, which grows with the distances that made it.
    const float clearM =
        5e-5F + 2e-6F * (distanceM + std::abs(point.x) + std::abs(point.y) + std::abs(point.z));
    return {point + (through ? -clearM : clearM) * facet, direction};
}

Solids::Solids(const World& world, const FramePlan& plan, const Scene& scene, const Progress& progress)
    : m_world(world), m_origin(!world.recipe.hasGround() ? glm::vec3(0.0F)
                                                         : world.terrain().groundAt(onMap(plan.camera.eye))),
      m_ground(world, plan.camera, static_cast<float>(scene.terrainErrorPx), m_origin),
      m_stand(sowStand(world, plan, directionToSun(scene, world), m_ground.index(), m_origin, progress)),
      m_landmarkCorners(landmarkTriangles(world, scene, plan.camera, m_origin)),
      m_landmarks(indexOfCorners(m_landmarkCorners)),
      m_all(instancesOf(m_stand, m_ground.index(), m_landmarkCorners.empty() ? nullptr : &m_landmarks)) {}

std::optional<SurfaceHit> Solids::firstHit(const Ray& ray) const {
    const std::optional<RayHit> found = m_all.firstHit(ray);
    if (!found)
        return std::nullopt;
    SurfaceHit hit{.point = ray.origin + found->distanceM * ray.direction, .distanceM = found->distanceM};
    hit.place = onMap(hit.point + m_origin);
    if (found->instance >= m_stand.copies.size()) {
        hit.facet = unitOr(glm::dot(found->facet, ray.direction) > 0.0F ? -found->facet : found->facet, kUp);
        if (found->instance > m_stand.copies.size())
            hit.albedo = m_landmarkCorners[3 * std::size_t{found->triangle}].albedo;
        else
            hit.land = m_ground.landAt(*found, hit.place);
        hit.fieldClass = m_world.classAt(hit.place);
        return hit;
    }
    const Stand::Copy& copy = m_stand.copies[found->instance];
    const PlantGroup::Member& member = copy.group->memberAt(*found);
    const PlantVertex vertex = copy.group->pointAt(*found);
    const glm::mat3 placement = glm::mat3(copy.placement) * glm::mat3(member.placement);
    const glm::vec3 facet = unitOr(placedNormal(glm::mat3(copy.placement), found->facet), -ray.direction);
    hit.underside = glm::dot(facet, ray.direction) > 0.0F;
    hit.facet = hit.underside ? -facet : facet;
    hit.normal = unitOr(placedNormal(placement, hit.underside ? -vertex.normal : vertex.normal), hit.facet);
    hit.tangent = placement * vertex.tangent;
    hit.blade = glm::clamp(vertex.blade, {0.0F, -1.0F}, {1.0F, 1.0F});

    // The tag is made as `plant.vert` makes it, so that each leaf is the same in both engines.
    std::uint32_t tag = rules::sownTag(vertex.tag, member.id ^ copy.id);
    if (m_world.field) {
        hit.fieldClass = m_world.classAt(
            m_world.specimen ? hit.place
                             : onMap(copy.placement * glm::vec4(member.placement[3], 1.0F) + m_origin));
        tag = rules::withNumber(tag, rules::kClassBits, static_cast<std::uint32_t>(hit.fieldClass));
    }
    hit.part = PartTag::unpack(tag);
    return hit;
}

}  // namespace fieldlight
