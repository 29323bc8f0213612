#include "core/optics/leaf_bsdf.h"

namespace fieldlight {

double glossCookTorrance(const Roughness& roughness, const glm::dvec3& toLight, const glm::dvec3& toEye) {
    const glm::vec2 cosines(std::abs(toLight.z), std::abs(toEye.z));
    const glm::dvec3 half = glm::normalize(toLight + toEye);
    return rules::glossCookTorrance(half, roughness.vector(), cosines.x, cosines.y,
                                    static_cast<float>(glm::dot(toEye, half))) /
           cosines.x;
}

Roughness splitRoughness(double gamma, double anisotropy) {
    const double stretch = std::pow(0.56 / 0.27, 0.5 * anisotropy);
    return {gamma / stretch, gamma * stretch};
}

LinearRgb leafBsdf(const LeafSurface& surface, const glm::dvec3& toLight, const glm::dvec3& toEye) {
    const double scattered = rules::couplingShirley(static_cast<float>(std::abs(toLight.z)),
                                                    static_cast<float>(std::abs(toEye.z))) /
                             kPi;
    if (toLight.z * toEye.z <= 0.0)
        return LinearRgb::from(surface.transmittance.vector() * scattered);
    return LinearRgb::from(surface.diffuse.vector() * scattered +
                           glossCookTorrance(surface.roughness, toLight, toEye));
}

}  // namespace fieldlight
