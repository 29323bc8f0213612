// Diffuse light at a depth in the crop: the sky through the gaps, and light scattered by leaves and soil, by the
// exponential profiles of Goudriaan (1977).
#include "leaves.glsl"
#include "sky.glsl"

struct Ambient {
    float open;  // The share of the sky that comes through
    vec3 down;   // Scattered light from above
    vec3 up;     // and from below
};

Ambient ambientAt(vec4 visibility, uint plant) {
    const float SKY_EXTINCTION = 0.62;
    float above = uCanopy.x * visibility.b;
    float below = uCanopy.x - above;
    float sunExtinction = 0.45 / max(uToSun.y, 0.08);
    vec3 root = leavesOf(plant).absorption.rgb;
    vec3 sun = uSun.rgb * max(uToSun.y, 0.0);
    vec3 sky = uSky0.rgb + uSky2.rgb + uSky4.rgb;

    float gaps = exp(-SKY_EXTINCTION * above);
    vec3 total = sun * exp(-sunExtinction * above * root) + sky * exp(-SKY_EXTINCTION * above * root);
    vec3 scattered = total - sun * exp(-sunExtinction * above) - sky * gaps;
    vec3 reflectance = mix((1.0 - root) / (1.0 + root), uSoil.rgb, exp(-2.0 * SKY_EXTINCTION * below));

    float surrounded = visibility.a * step(1e-6, uCanopy.x);
    return Ambient(mix(1.0, gaps, surrounded), surrounded * scattered, mix(0.8 * uSoil.rgb * (sun + sky), reflectance * total, surrounded));
}

// Irradiance / π.
vec3 ambientOn(Ambient ambient, vec3 normal) {
    return ambient.open * skyIrradiance(normal) + mix(ambient.up, ambient.down, 0.5 + 0.5 * normal.y);
}
