#include "ambient.glsl"
#include "leaf_bsdf.glsl"
#include "pixel.glsl"
#include "tissue.glsl"

uniform sampler2D visibilityMap;

out vec4 radiance;

void main() {
    Surface surface = surfaceAt(gl_FragCoord.xy);
    vec4 visibility = texelFetch(visibilityMap, ivec2(gl_FragCoord.xy), 0);
    Leaf leaf = leafAt(surface);
    vec3 sight = sightOf(gl_FragCoord.xy);
    vec3 toEye = -normalize(sight);
    vec3 toSun = uToSun.xyz;

    vec3 across = normalize(cross(surface.normal, surface.tangent) + 1e-6);
    vec3 along = cross(across, surface.normal);
    vec3 normal = normalize(surface.normal + 0.75 * leaf.relief * across);
    across = cross(normal, along);
    // A smoothed normal can face away from the eye at a silhouette.
    float cosEye = clamp(abs(dot(normal, toEye)), 0.08, 1.0);
    float facing = dot(normal, toSun);
    float cosSun = min(abs(facing), 1.0);
    // The relief must not bring the sun round to the side of the blade that it is not on.
    float front = float(facing > 0.0 && dot(surface.normal, toSun) > 0.0);
    float back = float(facing < 0.0 && dot(surface.normal, toSun) < 0.0);

    vec3 halfway = normalize(toSun + toEye + 1e-6);
    float eyeDotHalf = max(dot(toEye, halfway), 1e-3);
    vec3 local = vec3(dot(halfway, along), dot(halfway, across), dot(halfway, normal));
    float highlight = PI * fresnelDielectric(eyeDotHalf) * distributionBeckmann(local, leaf.roughness) *
                      maskingCookTorrance(abs(local.z), cosSun, cosEye, eyeDotHalf) / (4.0 * cosEye);
    vec3 scattered = (front * leaf.diffuse + back * leaf.transmittance) * (cosSun * couplingShirley(cosSun, cosEye));
    vec3 colour = uSun.rgb * visibility.r * (scattered + front * leaf.gloss * highlight);

    Ambient ambient = ambientAt(visibility, surface.plant);
    // The gloss lobe is wide enough to take the sky's irradiance about the mirror direction as its light.
    float sheen = leaf.gloss * (0.031 + (0.62 - 0.5 * leaf.roughness.y) * square(square(1.0 - cosEye)) * 0.6);
    vec3 mirrored = reflect(-toEye, normal);
    colour += visibility.g * ((1.0 - fifthPower(1.0 - cosEye)) * (leaf.diffuse * ambientOn(ambient, normal) + leaf.transmittance * ambientOn(ambient, -normal)) +
                              sheen * ambientOn(ambient, mirrored));

    // Alpha marks leaves that are far smaller than their pixel, for the display pass to smooth.
    float unresolved = saturate(0.5 * log2(pixelSizeAt(surface.depth) / uCanopy.w));
    radiance = vec4(throughHaze(colour, -toEye, surface.depth * length(sight)), unresolved);
}
