// The picture of the summed radiance.
#include "crop_contours.glsl"
#include "tone.glsl"
#include "whole_field.glsl"

layout(rgba32f) readonly uniform image2D radianceSum;

flat in float vSunShare;
out vec4 pixel;

#ifdef FLARE
vec3 lensFlare(vec2 screen) {
    vec2 shape = vec2(uAspect, 1.0);
    vec2 fromSun = (screen - uSunOnScreen) * shape;
    float away = length(fromSun) + 1e-4;
    float rays = pow(abs(cos(3.0 * atan(fromSun.y, fromSun.x + 1e-6) + 0.4)), 40.0 + 900.0 * away);
    vec3 flare = vec3(0.035 / (1.0 + 9.0 * away) + 0.25 * exp(-14.0 * away) + 0.3 * rays * exp(-7.0 * away));
    // Ghosts of the aperture lie on the line from the sun through the centre: where, how large, and their tint.
    const vec2 GHOSTS[4] = vec2[](vec2(0.45, 0.05), vec2(-0.25, 0.09), vec2(-0.6, 0.04), vec2(-1.0, 0.17));
    const vec3 TINTS[4] = vec3[](vec3(1.0, 0.7, 0.3), vec3(0.3, 0.9, 0.6), vec3(0.9, 0.4, 0.9), vec3(0.3, 0.45, 0.9));
    for (int i = 0; i < 4; ++i) {
        vec2 at = abs((screen - GHOSTS[i].x * uSunOnScreen) * shape);
        float hexagon = max(at.y, dot(at, vec2(0.866, 0.5))) / GHOSTS[i].y;
        flare += TINTS[i] * (0.014 * (1.0 - smoothstep(0.85, 1.0, hexagon)));
    }
    return flare * uSun * vSunShare;
}
#endif

void main() {
    vec2 fragment = uSide * floor(gl_FragCoord.xy) + 0.5;  // In the latest G-buffer
    vec4 mean = imageLoad(radianceSum, ivec2(gl_FragCoord.xy)) * uPerSample;
    float behind = uHasBackdrop ? min(mean.a, 1.0) : 0.0;
    vec3 radiance = mean.rgb / max(1.0 - behind, 1e-4) * reliefAt(fragment, surfaceAt(fragment).depth);
#ifdef FLARE
    radiance += lensFlare((gl_FragCoord.xy + uTileCorner) * uSide * uScreenScale - 1.0);
#endif
    pixel = mix(withCropContours(displayed(radiance), fragment), vec4(vec3(uBackdrop), 1.0), behind);
}
