// The leaf models of core/optics/leaf_model.cpp, at the bands of shaderBands(). The loader defines the model,
// and BANDS as one FOUR_BANDS(...) for each four, so that their constants are literals.
#include "calibration.glsl"
#include "core/optics/bsdf_rules.h"

struct LeafColour {
    vec3 diffuse;  // Reflectance without the gloss
    vec3 transmittance;
};

// Four bands at a time. Each is a long chain of steps, and a software rasteriser overlaps only those that are
// written side by side.
struct Bands {
    vec4 reflected;
    vec4 transmitted;
};

#ifdef MODEL_PROSPECT
// As in shader_bands.h.
struct BandCurve {
    vec4 rows[6];
    vec4 stretches;
    vec4 heights;
};

vec4 curveAt(BandCurve curve, vec4 k, float x) {
    vec4 powers = vec4(1.0, x, x * x, x * x * x);
    k *= curve.stretches;
    vec4 k2 = k * k;
#define PAIR(first) (dot(curve.rows[first], powers) + dot(curve.rows[first + 1], powers) * k)
    return curve.heights / (PAIR(0) + k2 * (PAIR(2) + k2 * PAIR(4)));
}

Bands bandOptics(vec4 k, float plates, BandCurve reflectance, BandCurve transmittance) {
    k = clamp(k, 0.0, MOST_ABSORPTION);
    return Bands(curveAt(reflectance, k, 1.0 / plates), curveAt(transmittance, k * plates, plates));
}
#else
Bands bandOptics(vec4 k, float plates, vec4 entering, vec4 leaving) {
#ifdef MODEL_MIAO
    vec4 theta = mix(mix(vec4(0.01), 0.743 * exp(-1.25 * k), lessThanEqual(k, vec4(3.0))), 0.951 * exp(-1.463 * k), lessThanEqual(k, vec4(1.0)));
    return Bands((0.031 + 0.240 * theta * theta) / (1.0 - 0.296 * theta * theta) - 0.031, 0.44 * theta / (1.0 - 0.001 * theta * theta));
#else
    // A rational fit, within 0.001 of (1 - k) exp(-k) + k² E1(k), and exact as k goes to 0 or grows large.
    vec4 transmission = exp(-k) * (1.0 + k * (11.81545 + k * 8.53045)) / (1.0 + k * (12.81545 + k * (17.74758 + k * 4.26523)));
    vec4 bounce = (1.0 - leaving) * transmission;
    vec4 through = entering * transmission * leaving / (1.0 - bounce * bounce);
    return Bands(bounce * through, through);
#endif
}
#endif

// `tissue` is dry matter, water and structure N.
LeafColour leafColour(vec4 pigments, vec3 tissue) {
    vec4 perPlate = pigments / tissue.z;
    vec2 matter = tissue.xy / tissue.z;
    LeafColour colour = LeafColour(SURFACE_REFLECTANCE - kGlossReflectance, vec3(0.0));
    Bands bands;
#define FOUR_BANDS(ofPigments, ofMatter, weights, first, second)                            \
    bands = bandOptics(perPlate * ofPigments + matter * ofMatter, tissue.z, first, second); \
    colour.diffuse += weights * bands.reflected;                                            \
    colour.transmittance += weights * bands.transmitted;
    BANDS
#ifdef CORRECT_REFLECTANCE
    colour.diffuse = calibrated(colour.diffuse + kGlossReflectance, CORRECT_REFLECTANCE) - kGlossReflectance;
    colour.transmittance = calibrated(colour.transmittance, CORRECT_TRANSMITTANCE);
#endif
    return colour;
}
