// A picture straight from the kept light and the palette.
#include "kept_light.glsl"
#include "tone.glsl"
#ifdef FAR
#include "far_look.glsl"
#else
uniform sampler2D cropLight;
#endif

uniform usampler2D keptLight;
uniform usampler2D palette;

out vec4 pixel;

void main() {
    KeptLight light = unpackKeptLight(texelFetch(keptLight, ivec2(gl_FragCoord.xy), 0));
    uvec2 colours = texelFetch(palette, ivec2(light.swatch & (PALETTE_WIDTH - 1), uint(light.swatch) / uint(PALETTE_WIDTH)), 0).xy;
    vec3 scattered = light.scattered * texelFetch(cropLight, ivec2(light.column, light.row), 0).rgb;
    vec3 radiance = light.unchanging + squaresOf(colours.x, 10, 1.0) * (light.onDiffuse + scattered) +
                    squaresOf(colours.y, 10, 1.0) * (light.onTransmittance + scattered);
#ifdef FAR
    radiance += farLook();
#endif
    pixel = displayed(radiance);
}
