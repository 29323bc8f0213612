#pragma once

#include "core/frame/props.h"
#include "core/trace/ground_index.h"
#include "core/trace/stand.h"

namespace fieldlight {

/// Where a ray meets a plant or the ground. Normals are on the side from which it came.
struct SurfaceHit {
    glm::vec3 point{0.0F};  ///< From Solids::origin
    glm::vec2 place{0.0F};  ///< On the map
    float distanceM = 0.0F;
    glm::vec3 facet{0.0F};
    PartTag part{Organ::Ground};
    int fieldClass = 0;
    glm::vec4 land{0.0F};  ///< On the ground, as TerrainPage::landAt
                           /// On a plant, as in PlantVertex.
    glm::vec3 normal{0.0F};
    glm::vec3 tangent{0.0F};
    glm::vec2 blade{0.0F};
    bool underside = false;
    std::optional<glm::vec3> albedo{};  ///< On a tree or a building

    /// A ray that starts just clear of the surface, on the side that was hit or on the other.
    [[nodiscard]] Ray leaving(const glm::vec3& direction, bool through) const;
};

/// Whatever stops light.
class Obstacles {
public:
    virtual ~Obstacles() = default;

    /// Rays are measured from here.
    [[nodiscard]] virtual glm::vec3 origin() const = 0;
    [[nodiscard]] virtual std::optional<SurfaceHit> firstHit(const Ray& ray) const = 0;
    [[nodiscard]] virtual bool isBlocked(const Ray& ray) const = 0;
};

/// Those of a world, in the detail that one camera needs.
class Solids final : public Obstacles {
public:
    Solids(const World& world, const FramePlan& plan, const Scene& scene, const Progress& progress = {});

    /// It is under the eye, so that floats are finest where the picture is.
    [[nodiscard]] glm::vec3 origin() const override { return m_origin; }

    [[nodiscard]] std::optional<SurfaceHit> firstHit(const Ray& ray) const override;
    [[nodiscard]] bool isBlocked(const Ray& ray) const override { return m_all.isBlocked(ray); }

private:
    const World& m_world;
    glm::vec3 m_origin;
    GroundIndex m_ground;
    Stand m_stand;
    std::vector<PropVertex> m_landmarkCorners;
    RayIndex m_landmarks;
    RayIndex m_all;  ///< The stand's copies, the ground, and then the landmarks
};

}  // namespace fieldlight
