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

// A rational fit, within 0.001 of (1 - k) exp(-k) + k² E1(k), and exact as k goes to 0 or grows large.
vec4 plateTransmission(vec4 k) {
    return exp(-k) * (1.0 + k * (11.81545 + k * 8.53045)) / (1.0 + k * (12.81545 + k * (17.74758 + k * 4.26523)));
}

// Reflectance from inside, and transmittance, for each unit of light that enters a plate.
Bands plateAllen(vec4 k, vec4 leaving) {
    vec4 transmission = plateTransmission(k);
    vec4 bounce = (1.0 - leaving) * transmission;
    vec4 through = transmission * leaving / (1.0 - bounce * bounce);
    return Bands(bounce * through, through);
}

Bands bandOptics(vec4 k, float plates, vec4 entering, vec4 enteringDiffuse, vec4 leaving) {
#if defined(MODEL_MIAO)
    vec4 theta = mix(mix(vec4(0.01), 0.743 * exp(-1.25 * k), lessThanEqual(k, vec4(3.0))), 0.951 * exp(-1.463 * k), lessThanEqual(k, vec4(1.0)));
    return Bands((0.031 + 0.240 * theta * theta) / (1.0 - 0.296 * theta * theta) - 0.031, 0.44 * theta / (1.0 - 0.001 * theta * theta));
#elif defined(MODEL_PLATE)
    Bands plate = plateAllen(k, leaving);
    return Bands(entering * plate.reflected, entering * plate.transmitted);
#else
    // The bounds keep Stokes's formula from 0/0 in a clear leaf, and the power from 0^0 in an opaque one.
    Bands plate = plateAllen(clamp(k, 1e-4, 30.0), leaving);
    vec4 r = 1.0 - enteringDiffuse + enteringDiffuse * plate.reflected;
    vec4 t = enteringDiffuse * plate.transmitted;
    vec4 root = sqrt(((1.0 + r) * (1.0 + r) - t * t) * max((1.0 - r) * (1.0 - r) - t * t, 1e-9));
    vec4 a = (1.0 + r * r - t * t + root) / (2.0 * r);
    vec4 fade = exp2((plates - 1.0) * log2(2.0 * t / (1.0 - r * r + t * t + root)));
    vec4 back = a * (1.0 - fade * fade);
    vec4 down = entering * plate.transmitted / (a * a - fade * fade - back * r);
    return Bands(entering * plate.reflected + down * back * t, down * fade * (a * a - 1.0));
#endif
}

// `tissue` is dry matter, water and structure N.
LeafColour leafColour(vec4 pigments, vec3 tissue) {
    vec4 perPlate = pigments / tissue.z;
    vec2 matter = tissue.xy / tissue.z;
    LeafColour colour = LeafColour(SURFACE_REFLECTANCE - kGlossReflectance, vec3(0.0));
    Bands bands;
#define FOUR_BANDS(ofPigments, ofMatter, entering, enteringDiffuse, leaving, weights)                            \
    bands = bandOptics(perPlate * ofPigments + matter * ofMatter, tissue.z, entering, enteringDiffuse, leaving); \
    colour.diffuse += weights * bands.reflected;                                                                 \
    colour.transmittance += weights * bands.transmitted;
    BANDS
#ifdef CORRECT_REFLECTANCE
    colour.diffuse = calibrated(colour.diffuse + kGlossReflectance, CORRECT_REFLECTANCE) - kGlossReflectance;
    colour.transmittance = calibrated(colour.transmittance, CORRECT_TRANSMITTANCE);
#endif
    return colour;
}
