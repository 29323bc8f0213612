// The ground as a map: coloured by elevation, slope or wetness, or the globe's sea and land.
#include "splat.glsl"

uniform sampler2D mapRamp;

uniform sampler2D wetnessMap;

vec3 mapColour(vec2 cell, vec4 land) {
    const float ALBEDO = 0.4;  // In the photo display, sunlit ground then has about the legend's colour.
#if defined(BY_SLOPE)
    float share = steepnessOf(land) / uRampHigh;
#elif defined(BY_WETNESS)
    float share = (interpolate(wetnessMap, cell, uTerrainTexel) - uRampLow) / (uRampHigh - uRampLow);
#elif defined(BY_ELEVATION)
    float share = (elevationOf(land) - uRampLow) / (uRampHigh - uRampLow);
#else
    // Maps of the land alone give the sea as zero, or as no data.
    float elevation = elevationOf(land);
    bool sea = elevation < 0.5 || land.w < 0.5;
    float share = sea ? 0.44 * (1.0 - sqrt(saturate(land.w * elevation / uRampLow))) - 0.25 * step(-2.0, uRampLow) : 0.56 + 0.44 * sqrt(elevation / uRampHigh);
#endif
    vec3 colour = textureLod(mapRamp, vec2((255.0 * saturate(share) + 0.5) / 256.0, 0.5), 0.0).rgb;
#ifdef BY_VALUE
    colour = mix(vec3(0.35), colour, land.w);
#endif
    return ALBEDO * colour;
}
