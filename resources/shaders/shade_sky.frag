#include "pixel.glsl"
#include "sky.glsl"

out vec4 radiance;

void main() {
    const float SUN_RADIUS = 0.00465;  // rad
    vec3 direction = normalize(sightOf(gl_FragCoord.xy));
    float offSun = length(direction - uToSun.xyz);
    // The true disc is 46,000 times as bright as white. It is held far below that, or one sample of it would
    // swamp a leaf's edge. The aureole is scattering too narrow for the sky map.
    float disc = 12.0 * (1.0 - smoothstep(0.9, 1.1, offSun / SUN_RADIUS)) + 0.5 / (1.0 + square(offSun / (2.5 * SUN_RADIUS)));
    radiance = vec4(skyRadiance(direction) + uSun.rgb * (disc * uSunBearing.w * step(0.0, direction.y)), 0.0);
}
