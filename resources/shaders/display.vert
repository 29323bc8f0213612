#include "gbuffer.glsl"

uniform usampler2D sampledGBuffer;

in vec2 corner;
flat out float vSunShare;

// How much of the sun's disc is in sight, for the lens flare.
float sunShare() {
    float seen = 0.0;
    for (int i = 0; i < 25; ++i) {
        vec2 screen = uSunOnScreen + 0.005 * vec2(float(i % 5 - 2) / uAspect, i / 5 - 2);
        if (all(lessThan(abs(screen), vec2(1.0))))
            seen += float(unpackSurface(texelFetch(sampledGBuffer, ivec2((screen + 1.0) / uScreenScale), 0)).organ == kSky);
    }
    return seen / 25.0;
}

void main() {
    forwardUniforms();
    vSunShare = float(uIsSunAhead) * (uKnowsSunShare ? uSunShare : sunShare());
    gl_Position = vec4(corner, 1.0, 1.0);
}
