// A picture straight from the kept light and the palette.
#include "crop_contours.glsl"
#include "kept_light.glsl"
#include "tone.glsl"


layout(rgba32ui) readonly uniform uimage2D keptLight;
layout(rg32ui) readonly uniform uimage2D palette;
layout(rg32ui) readonly uniform uimage2D keptLook;
layout(rgba32f) readonly uniform image2D cropLight;
uniform sampler2D cropLook;

out vec4 pixel;

void main() {
    KeptLight light = unpackKeptLight(imageLoad(keptLight, ivec2(gl_FragCoord.xy)));
    uvec2 colours = imageLoad(palette, ivec2(light.swatch & (PALETTE_WIDTH - 1), uint(light.swatch) / uint(PALETTE_WIDTH))).xy;
    vec3 scattered = light.scattered * imageLoad(cropLight, ivec2(light.column, light.row)).rgb;
    vec3 radiance = light.unchanging + unpackColour(colours.x) * (light.onDiffuse + scattered) +
                    unpackColour(colours.y) * (light.onTransmittance + scattered);
#ifdef FAR
    uvec2 look = imageLoad(keptLook, ivec2(gl_FragCoord.xy)).xy;
    ivec2 cell = ivec2(numberIn(look.x, LOOK_COLUMN_BITS), numberIn(look.x, LOOK_ROW_BITS));
    vec4 share = unpackUnorm4x8(look.y);
    radiance += MOST_LOOK_SHARE * share.rgb * (MOST_LOOK_SUN * share.a * texelFetch(cropLook, cell, 0).rgb + texelFetch(cropLook, cell + ivec2(LOOK_BEARINGS + 1.0, 0), 0).rgb);
#endif
    pixel = withCropContours(displayed(radiance), gl_FragCoord.xy);
}
