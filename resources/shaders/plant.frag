#include "gbuffer.glsl"

in vec4 vNormalAndDepth;
in vec2 vBlade;
flat in uvec2 vTagAndTangent;

out uvec4 words;

// Within 0.05, from the bits of the float.
float roughLog2(float value) { return float(floatBitsToInt(value)) * (1.0 / 8388608.0) - 126.957; }

void main() {
    // The appearance textures are 1024 by 512. They change slowly along the veins, and the samples of a pixel
    // filter further, so the level is taken on the sharp side.
    vec4 steps = vec4(dFdx(vBlade), dFdy(vBlade)) * (256.0 * SIDE);
    float level = 0.5 * roughLog2(max(dot(steps.xy, steps.xy), dot(steps.zw, steps.zw))) - 0.5;
    vec3 normal = gl_FrontFacing ? vNormalAndDepth.xyz : -vNormalAndDepth.xyz;
    // The nudge gives a direction to a normal that interpolation has cancelled.
    words = packPlant(vNormalAndDepth.w, normal + 1e-7, vTagAndTangent.y, vBlade, level, !gl_FrontFacing, vTagAndTangent.x);
}
