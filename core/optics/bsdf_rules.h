#pragma once

#include "core/base/glsl.h"

// The terms of a leaf's BSDF. Roughness is Cook and Torrance's γ along the veins and across them.
namespace fieldlight::rules {

/// The refractive index of the cuticle, for gloss (Miao et al. 2016).
inline constexpr float kCuticleIndex = 1.42F;

/// What its gloss reflects in all, of light that falls steeply.
inline constexpr float kGlossReflectance = 0.031F;

inline float fifthPower(float value) {
    return square(square(value)) * value;
}

/// Reflectance of a smooth dielectric for unpolarised light.
inline float fresnelDielectric(float cosine, float refractiveIndex) {
    float g = sqrt(square(refractiveIndex) + square(cosine) - 1.0F);
    return 0.5F * square((g - cosine) / (g + cosine)) *
           (1.0F + square((cosine * (g + cosine) - 1.0F) / (cosine * (g - cosine) + 1.0F)));
}

/// Of the facets' normals: anisotropic and normalised (Beckmann and Spizzichino 1963). `halfway` is along the
/// veins, across them, and on the normal.
inline float distributionBeckmann(vec3 halfway, vec2 roughness) {
    float cos2 = max(square(halfway.z), 1e-4F);  // At the horizon the exponential is zero anyway.
    vec2 slope = vec2(halfway) / roughness;
    return exp(-dot(slope, slope) / cos2) / (kPiF * roughness.x * roughness.y * cos2 * cos2);
}

/// V-shaped grooves (Cook and Torrance 1982).
inline float maskingCookTorrance(float cosHalf, float cosLight, float cosEye, float eyeDotHalf) {
    return min(1.0F, 2.0F * cosHalf * min(cosLight, cosEye) / eyeDotHalf);
}

/// A maize blade's upper face has hairs and wax, through which a grazing ray has further to go. This is the
/// share of the gloss that passes them, against that of steep light. Their depth was chosen by eye.
inline float throughHairs(float cosLight, float cosEye) {
    // The 0.01 keeps light at the very horizon from a division by zero.
    return exp(-0.15F * (1.0F / (cosLight + 0.01F) + 1.0F / (cosEye + 0.01F) - 1.98F));
}

/// The gloss's BRDF, times the light's cosine.
inline float glossCookTorrance(vec3 halfway, vec2 roughness, float cosLight, float cosEye, float eyeDotHalf) {
    return fresnelDielectric(eyeDotHalf, kCuticleIndex) * distributionBeckmann(halfway, roughness) *
           maskingCookTorrance(abs(halfway.z), cosLight, cosEye, eyeDotHalf) *
           throughHairs(cosLight, cosEye) / (4.0F * cosEye);
}

/// Of grazing light that a bare cuticle would mirror, the hairs scatter the rest.
inline constexpr float kGrazingGloss = 0.7F;

/// Light that the gloss takes at grazing angles cannot also be scattered inside (Shirley et al. 1997). This
/// is the weight of the diffuse colours under light from all directions.
inline float couplingShirley(float cosEye) {
    return 1.0F - kGrazingGloss * fifthPower(1.0F - cosEye);
}

/// The same under light from one.
inline float couplingShirley(float cosLight, float cosEye) {
    return 21.0F / (21.0F - kGrazingGloss) * couplingShirley(cosLight) * couplingShirley(cosEye);
}

/// The gloss's reflectance under light from all directions. Its lobe is wide enough to take the irradiance
/// about the mirror direction as that light.
inline float sheenOf(float cosEye, vec2 roughness) {
    // The bound keeps the roughest blades from a negative gloss.
    return kGlossReflectance + 0.6F * max(0.0F, 0.62F - 0.5F * roughness.y) * square(square(1.0F - cosEye));
}

/// A smoothed normal can face away from the eye at a silhouette, and the gloss divides by the cosine.
inline constexpr float kLeastCosEye = 0.08F;

}  // namespace fieldlight::rules
