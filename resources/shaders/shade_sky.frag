#include "kept_light.glsl"
#include "pixel.glsl"
#include "sky.glsl"

#ifdef KEEP
out uvec4 result;
#else
out vec4 result;
#endif

void main() {
    vec3 direction = normalize(sightOf(gl_FragCoord.xy));
    float offSun = length(direction - uToSun);
    // The true disc is 46,000 times as bright as white. It is held far below that, or one sample of it would
    // swamp a leaf's edge. The aureole is scattering too narrow for the sky map.
    float disc = 12.0 * (1.0 - smoothstep(0.9, 1.1, offSun / kSunRadius)) + 0.5 / (1.0 + square(offSun / (2.5 * kSunRadius)));
    vec3 radiance = skyRadiance(direction) + uSun * (disc * float(uShowsSunDisc) * step(0.0, direction.y));
#ifdef KEEP
    result = packUnchanging(uHasBackdrop ? vec3(30.0 * uBackdrop) : radiance);
#else
    result = uHasBackdrop ? vec4(0.0, 0.0, 0.0, 1.0) : vec4(radiance, 0.0);  // Alpha sums the samples that show it.
#endif
}
