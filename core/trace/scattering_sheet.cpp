#include "core/trace/scattering_sheet.h"

namespace fieldlight {
namespace {

/// Keeps the gloss's denominator from zero at a silhouette.
constexpr float kLeastCosine = 1e-3F;

float strongestOf(const glm::vec3& colour) {
    return std::max({std::abs(colour.r), std::abs(colour.g), std::abs(colour.b)});
}

}  // namespace

ScatteringSheet::ScatteringSheet(const Material& material, const glm::vec3& facet, const glm::vec3& toViewer)
    : m_material(material) {
    // Only a gloss needs the viewer to be above the surface. A clod keeps its normal, as it does in real
    // time.
    const glm::vec3 normal =
        !material.cuticle || glm::dot(material.normal, toViewer) > 0.02F ? material.normal : facet;
    const glm::vec3 across = unitOr(glm::cross(normal, material.tangent), anyPerpendicular(normal));
    m_frame = {glm::cross(across, normal), across, normal};
    m_toViewer = toViewer * m_frame;
    m_toViewer.z = std::max(m_toViewer.z, kLeastCosine);
    const float sheen =
        material.cuticle ? material.gloss * (0.035F + 0.2F * square(square(1.0F - m_toViewer.z))) : 0.0F;
    m_shares = {strongestOf(material.colour.diffuse) + 1e-6F, strongestOf(material.colour.transmittance),
                sheen};
    m_shares /= m_shares.x + m_shares.y + m_shares.z;
}

glm::vec3 ScatteringSheet::response(const glm::vec3& toLight) const {
    const glm::vec3 local = toLight * m_frame;
    const float cosine = std::abs(local.z);
    const glm::vec3 lambertian =
        (local.z > 0.0F ? m_material.colour.diffuse : m_material.colour.transmittance) * (cosine / kPiF);
    if (!m_material.cuticle)
        return lambertian;
    const double glint =
        local.z > kLeastCosine ? glossCookTorrance(*m_material.cuticle, local, m_toViewer) : 0.0;
    return lambertian * rules::couplingShirley(static_cast<float>(cosine), static_cast<float>(m_toViewer.z)) +
           m_material.gloss * cosine * static_cast<float>(glint);
}

std::optional<glm::vec3> ScatteringSheet::draw(const glm::vec3& sampler) const {
    const glm::vec2 turn(std::cos(2.0F * kPiF * sampler.x), std::sin(2.0F * kPiF * sampler.x));
    if (!m_material.cuticle || sampler.z >= m_shares.z) {
        const float side = sampler.z < 1.0F - m_shares.y ? 1.0F : -1.0F;
        return m_frame * glm::vec3(std::sqrt(sampler.y) * turn, side * std::sqrt(1.0F - sampler.y));
    }
    // The slopes of Beckmann's facets are Gaussian.
    const glm::vec2 slope = glm::vec2(m_material.cuticle->along, m_material.cuticle->across) * turn *
                            std::sqrt(-std::log(1.0F - sampler.y));
    const glm::vec3 mirrored = glm::reflect(-m_toViewer, glm::normalize(glm::vec3(slope, 1.0F)));
    return mirrored.z > kLeastCosine ? std::optional(m_frame * mirrored) : std::nullopt;
}

float ScatteringSheet::density(const glm::vec3& toLight) const {
    const glm::vec3 local = toLight * m_frame;
    const float lambertian = (local.z > 0.0F ? m_shares.x : m_shares.y) * std::abs(local.z) / kPiF;
    if (!m_material.cuticle || local.z <= kLeastCosine)
        return lambertian;
    const glm::vec3 half = glm::normalize(local + m_toViewer);
    return lambertian + m_shares.z * rules::distributionBeckmann(half, m_material.cuticle->vector()) *
                            half.z / (4.0F * glm::dot(half, local));
}

}  // namespace fieldlight
