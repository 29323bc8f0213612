#include "gbuffer.glsl"

in vec4 vNormalAndDepth;
in vec3 vTangent;
in vec2 vBlade;
flat in uint vTag;

out uvec4 words;

void main() {
    // The appearance textures are 1024 by 512. They change slowly along the veins, and the samples of a pixel
    // filter further, so the level is taken on the sharp side.
    vec2 texels = vec2(256.0, 256.0);
    float level = log2(max(length(dFdx(vBlade) * texels), length(dFdy(vBlade) * texels)) + 1e-6) - 0.5;
    vec3 normal = gl_FrontFacing ? vNormalAndDepth.xyz : -vNormalAndDepth.xyz;
    // The nudges give a direction to vectors that interpolation has cancelled.
    words = packPlant(vNormalAndDepth.w, normal + 1e-7, vTangent + 1e-7, vBlade, level, !gl_FrontFacing, vTag);
    if (vNormalAndDepth.w > uMeshDepthM)
        discard;
}
