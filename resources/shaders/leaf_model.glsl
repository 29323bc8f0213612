// The leaf models of core/optics/leaf_model.cpp, at the bands of shaderBands(). The loader defines the model,
// and BANDS as one BAND(...) for each, so that their constants are literals.
#include "calibration.glsl"
#include "core/optics/bsdf_rules.h"

struct LeafColour {
    vec3 diffuse;  // Reflectance without the gloss
    vec3 transmittance;
};

// A rational fit, within 0.001 of (1 - k) exp(-k) + k² E1(k), and exact as k goes to 0 or grows large.
float plateTransmission(float k) {
    return exp(-k) * (1.0 + k * (11.81545 + k * 8.53045)) / (1.0 + k * (12.81545 + k * (17.74758 + k * 4.26523)));
}

// Reflectance from inside, and transmittance, for each unit of light that enters a plate.
vec2 plateAllen(float k, float leaving) {
    float transmission = plateTransmission(k);
    float bounce = (1.0 - leaving) * transmission;
    return vec2(bounce, 1.0) * (transmission * leaving / (1.0 - bounce * bounce));
}

vec2 bandOptics(float k, float plates, float entering, float enteringDiffuse, float leaving) {
#if defined(MODEL_MIAO)
    float theta = k <= 1.0 ? 0.951 * exp(-1.463 * k) : k <= 3.0 ? 0.743 * exp(-1.25 * k) : 0.01;
    return vec2((0.031 + 0.240 * theta * theta) / (1.0 - 0.296 * theta * theta) - 0.031, 0.44 * theta / (1.0 - 0.001 * theta * theta));
#elif defined(MODEL_PLATE)
    return entering * plateAllen(k, leaving);
#else
    // The bounds keep Stokes's formula from 0/0 in a clear leaf, and the power from 0^0 in an opaque one.
    vec2 plate = plateAllen(clamp(k, 1e-4, 30.0), leaving);
    float r = 1.0 - enteringDiffuse + enteringDiffuse * plate.x;
    float t = enteringDiffuse * plate.y;
    float root = sqrt((square(1.0 + r) - t * t) * max(square(1.0 - r) - t * t, 1e-9));
    float a = (1.0 + r * r - t * t + root) / (2.0 * r);
    float fade = exp2((plates - 1.0) * log2(2.0 * t / (1.0 - r * r + t * t + root)));
    vec2 rest = vec2(a * (1.0 - fade * fade), fade * (a * a - 1.0)) / (a * a - fade * fade);
    float down = entering * plate.y / (1.0 - rest.x * r);
    return vec2(entering * plate.x + down * rest.x * t, down * rest.y);
#endif
}

// `tissue` is dry matter, water and structure N.
LeafColour leafColour(vec4 pigments, vec3 tissue) {
    vec4 perPlate = pigments / tissue.z;
    vec2 matter = tissue.xy / tissue.z;
    LeafColour colour = LeafColour(SURFACE_REFLECTANCE - kGlossReflectance, vec3(0.0));
    vec2 band;
#define BAND(ofPigments, ofMatter, entering, enteringDiffuse, leaving, weight)                                 \
    band = bandOptics(dot(perPlate, ofPigments) + dot(matter, ofMatter), tissue.z, entering, enteringDiffuse, leaving);  \
    colour.diffuse += band.x * weight;                                                                         \
    colour.transmittance += band.y * weight;
    BANDS
#ifdef CORRECT_REFLECTANCE
    colour.diffuse = calibrated(colour.diffuse + kGlossReflectance, CORRECT_REFLECTANCE) - kGlossReflectance;
    colour.transmittance = calibrated(colour.transmittance, CORRECT_TRANSMITTANCE);
#endif
    return colour;
}
