#pragma once

#include "core/optics/leaf_bsdf.h"
#include "core/plant/tissue.h"

namespace fieldlight {

/// A point of a thin surface, as light meets it.
struct Material {
    Scattering colour;
    glm::vec3 normal{0.0F};
    glm::vec3 tangent{0.0F};
    /// With none it is Lambertian on both sides; with one it scatters as `leafBsdf` does.
    std::optional<Roughness> cuticle{};
    float gloss = 1.0F;
};

/// How such a point scatters toward one viewer.
class ScatteringSheet {
public:
    /// `facet` is on the viewer's side. It stands in for a smoothed normal that faces away.
    ScatteringSheet(const Material& material, const glm::vec3& facet, const glm::vec3& toViewer);

    [[nodiscard]] const glm::vec3& normal() const { return m_frame[2]; }
    [[nodiscard]] bool isBehind(const glm::vec3& direction) const {
        return glm::dot(direction, normal()) < 0.0F;
    }

    /// The BSDF, times the cosine at which the light arrives.
    [[nodiscard]] glm::vec3 response(const glm::vec3& toLight) const;
    /// A direction, drawn about in proportion to that from three numbers in [0, 1). A glint may find none.
    [[nodiscard]] std::optional<glm::vec3> draw(const glm::vec3& sampler) const;
    /// Of those directions, per steradian.
    [[nodiscard]] float density(const glm::vec3& toLight) const;

private:
    Material m_material;
    glm::mat3 m_frame{1.0F};     ///< Along the veins, across them, and the normal
    glm::vec3 m_toViewer{0.0F};  ///< In that frame
    glm::vec3 m_shares{0.0F};    ///< How often reflection, transmission and gloss are drawn
};

}  // namespace fieldlight
