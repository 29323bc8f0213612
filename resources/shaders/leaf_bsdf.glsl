// The terms of core/optics/leaf_bsdf.cpp, where their sources are given.
#include "common.glsl"

const float CUTICLE_INDEX = 1.42;

float fresnelDielectric(float cosine) {
    float g = sqrt(square(CUTICLE_INDEX) + square(cosine) - 1.0);
    return 0.5 * square((g - cosine) / (g + cosine)) * (1.0 + square((cosine * (g + cosine) - 1.0) / (cosine * (g - cosine) + 1.0)));
}

// `halfway` is along the veins, across them, and on the normal.
float distributionBeckmann(vec3 halfway, vec2 roughness) {
    float cos2 = max(square(halfway.z), 1e-4);  // At the horizon the exponential is zero anyway.
    vec2 slope = halfway.xy / roughness;
    return exp(-dot(slope, slope) / cos2) / (PI * roughness.x * roughness.y * cos2 * cos2);
}

float maskingCookTorrance(float cosHalf, float cosLight, float cosEye, float eyeDotHalf) {
    return min(1.0, 2.0 * cosHalf * min(cosLight, cosEye) / eyeDotHalf);
}

float couplingShirley(float cosLight, float cosEye) {
    return 21.0 / 20.0 * (1.0 - fifthPower(1.0 - cosLight)) * (1.0 - fifthPower(1.0 - cosEye));
}
