#pragma once

#include "core/optics/colour.h"

namespace fieldlight {

/// The refractive index of the cuticle, for gloss (Miao et al. 2016).
inline constexpr double kCuticleIndex = 1.42;

/// Cook-Torrance γ in the two directions of a blade.
struct Roughness {
    double along = 0.0;
    double across = 0.0;
};

/// Splits γ so that it stays the geometric mean. At `anisotropy` 1 the ratio is that of sorghum,
/// 0.56 across the veins to 0.27 along them (Comar et al. 2014).
[[nodiscard]] Roughness splitRoughness(double gamma, double anisotropy);

struct LeafSurface {
    LinearRgb diffuse;
    LinearRgb transmittance;
    Roughness roughness;
};

/// The BRDF where both directions are on one side of the blade, the BTDF otherwise. The directions point away
/// from the surface, with x along the veins and z on the normal. `leaf_bsdf.glsl` is the same function.
[[nodiscard]] LinearRgb leafBsdf(const LeafSurface& surface, const glm::dvec3& toLight,
                                 const glm::dvec3& toEye);

/// Its two terms. Light that the gloss takes at grazing angles cannot also be scattered inside, so the
/// diffuse colours are weighted by the coupling (Shirley et al. 1997).
[[nodiscard]] double glossCookTorrance(const Roughness& roughness, const glm::dvec3& toLight,
                                       const glm::dvec3& toEye);
[[nodiscard]] double couplingShirley(double cosLight, double cosEye);

/// Of the facets' normals: anisotropic and normalised (Beckmann and Spizzichino 1963).
[[nodiscard]] double distributionBeckmann(const glm::dvec3& half, const Roughness& roughness);

/// Reflectance of a smooth dielectric for unpolarised light.
[[nodiscard]] double fresnelDielectric(double cosine, double refractiveIndex);

}  // namespace fieldlight
