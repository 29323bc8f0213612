#include "core/optics/leaf_bsdf.h"

namespace fieldlight {
namespace {

/// V-shaped grooves (Cook and Torrance 1982).
double maskingCookTorrance(double cosHalf, double cosLight, double cosEye, double eyeDotHalf) {
    return std::min(1.0, 2.0 * cosHalf * std::min(cosLight, cosEye) / eyeDotHalf);
}

}  // namespace

double distributionBeckmann(const glm::dvec3& half, const Roughness& roughness) {
    const double cos2 = half.z * half.z;
    const double slope2 = (square(half.x / roughness.along) + square(half.y / roughness.across)) / cos2;
    return std::exp(-slope2) / (kPi * roughness.along * roughness.across * cos2 * cos2);
}

double couplingShirley(double cosLight, double cosEye) {
    const auto entering = [](double cosine) { return 1.0 - square(square(1.0 - cosine)) * (1.0 - cosine); };
    return 21.0 / 20.0 * entering(cosLight) * entering(cosEye);
}

double glossCookTorrance(const Roughness& roughness, const glm::dvec3& toLight, const glm::dvec3& toEye) {
    const double cosLight = std::abs(toLight.z);
    const double cosEye = std::abs(toEye.z);
    const glm::dvec3 half = glm::normalize(toLight + toEye);
    const double eyeDotHalf = glm::dot(toEye, half);
    return fresnelDielectric(eyeDotHalf, kCuticleIndex) * distributionBeckmann(half, roughness) *
           maskingCookTorrance(std::abs(half.z), cosLight, cosEye, eyeDotHalf) / (4.0 * cosLight * cosEye);
}

Roughness splitRoughness(double gamma, double anisotropy) {
    const double stretch = std::pow(0.56 / 0.27, 0.5 * anisotropy);
    return {gamma / stretch, gamma * stretch};
}

double fresnelDielectric(double cosine, double refractiveIndex) {
    const double g = std::sqrt(square(refractiveIndex) + square(cosine) - 1.0);
    return 0.5 * square((g - cosine) / (g + cosine)) *
           (1.0 + square((cosine * (g + cosine) - 1.0) / (cosine * (g - cosine) + 1.0)));
}

LinearRgb leafBsdf(const LeafSurface& surface, const glm::dvec3& toLight, const glm::dvec3& toEye) {
    const double scattered = couplingShirley(std::abs(toLight.z), std::abs(toEye.z)) / kPi;
    if (toLight.z * toEye.z <= 0.0)
        return LinearRgb::from(surface.transmittance.vector() * scattered);
    return LinearRgb::from(surface.diffuse.vector() * scattered +
                           glossCookTorrance(surface.roughness, toLight, toEye));
}

}  // namespace fieldlight
