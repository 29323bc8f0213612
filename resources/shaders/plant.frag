#include "gbuffer.glsl"

in vec4 vNormalAndDepth;
in vec2 vBlade;
flat in uvec2 vTagAndTangent;

out uvec4 words;

void main() {
    float level = textureLevelOf(SIDE * dFdx(vBlade), SIDE * dFdy(vBlade));
vec3 normal = gl_FrontFacing ? vNormalAndDepth.xyz : -vNormalAndDepth.xyz;
    // The nudge gives a direction to a normal that interpolation has cancelled.
    words = packPlant(vNormalAndDepth.w, normal + 1e-7, vTagAndTangent.y, vBlade, level, !gl_FrontFacing, vTagAndTangent.x);
}
