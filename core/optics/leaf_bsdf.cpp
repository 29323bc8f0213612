#include "core/optics/leaf_bsdf.h"

namespace fieldlight {
namespace {

/// Anisotropic, normalised (Beckmann and Spizzichino 1963).
double distributionBeckmann(const glm::dvec3& half, const Roughness& roughness) {
    const double cos2 = half.z * half.z;
    const double slope2 = (square(half.x / roughness.along) + square(half.y / roughness.across)) / cos2;
    return std::exp(-slope2) / (kPi * roughness.along * roughness.across * cos2 * cos2);
}

/// V-shaped grooves (Cook and Torrance 1982).
double maskingCookTorrance(double cosHalf, double cosLight, double cosEye, double eyeDotHalf) {
    return std::min(1.0, 2.0 * cosHalf * std::min(cosLight, cosEye) / eyeDotHalf);
}

/// Light that the gloss takes at grazing angles cannot also be scattered inside (Shirley et al. 1997).
double couplingShirley(double cosLight, double cosEye) {
    return 21.0 / 20.0 * (1.0 - std::pow(1.0 - cosLight, 5.0)) * (1.0 - std::pow(1.0 - cosEye, 5.0));
}

}  // namespace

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
    const double cosLight = std::abs(toLight.z);
    const double cosEye = std::abs(toEye.z);
    const double scattered = couplingShirley(cosLight, cosEye) / kPi;
    if (toLight.z * toEye.z <= 0.0)
        return LinearRgb::from(surface.transmittance.vector() * scattered);

    const glm::dvec3 half = glm::normalize(toLight + toEye);
    const double eyeDotHalf = glm::dot(toEye, half);
    const double gloss =
        fresnelDielectric(eyeDotHalf, kCuticleIndex) * distributionBeckmann(half, surface.roughness) *
        maskingCookTorrance(std::abs(half.z), cosLight, cosEye, eyeDotHalf) / (4.0 * cosLight * cosEye);
    return LinearRgb::from(surface.diffuse.vector() * scattered + gloss);
}

}  // namespace fieldlight
