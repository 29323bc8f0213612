#include "ambient.glsl"
#include "gbuffer.glsl"
#include "pixel.glsl"

uniform sampler2D visibilityMap;

out vec4 radiance;

void main() {
    Surface surface = surfaceAt(gl_FragCoord.xy);
    vec4 visibility = texelFetch(visibilityMap, ivec2(gl_FragCoord.xy), 0);
    vec3 sight = sightOf(gl_FragCoord.xy);
    vec3 light = uSun.rgb * (visibility.r * max(0.0, dot(surface.normal, uToSun.xyz))) + visibility.g * ambientOn(ambientAt(visibility, surface.plant), surface.normal);
    float unresolved = saturate(0.5 * log2(pixelSizeAt(surface.depth) / uCanopy.w)) * step(0.5, visibility.a);
    radiance = vec4(throughHaze(surface.albedo * light, normalize(sight), surface.depth * length(sight)), unresolved);
}
