// The light that a leaf sends to the eye, apart from its colours.
#include "leaf_bsdf.glsl"
#include "sample.glsl"

struct LeafLight {
    vec3 gloss;
    vec3 onDiffuse;
    vec3 onTransmittance;
    float ambientShare;
};

LeafLight lightOnLeaf(Sample at, Ambient ambient, float relief, vec2 roughness) {
    Surface surface = at.surface;
    vec3 toEye = -normalize(at.sight);
    vec3 toSun = uToSun.xyz;

    vec3 across = normalize(cross(surface.normal, surface.tangent) + 1e-6);
    vec3 along = cross(across, surface.normal);
    vec3 normal = normalize(surface.normal + 0.75 * relief * across);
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
    float highlight = PI * fresnelDielectric(eyeDotHalf) * distributionBeckmann(local, roughness) *
                      maskingCookTorrance(abs(local.z), cosSun, cosEye, eyeDotHalf) / (4.0 * cosEye);
    vec3 sun = uSun.rgb * at.visibility.r;
    float entering = cosSun * couplingShirley(cosSun, cosEye);

    // The gloss lobe is wide enough to take the sky's irradiance about the mirror direction as its light.
    float sheen = 0.031 + (0.62 - 0.5 * roughness.y) * square(square(1.0 - cosEye)) * 0.6;
    float ambientShare = at.visibility.g * (1.0 - fifthPower(1.0 - cosEye));
    return LeafLight(sun * (front * highlight) + uSunBearing.z * at.visibility.g * sheen * ambientOn(ambient, reflect(-toEye, normal)),
                     sun * (front * entering) + ambientShare * ambientOn(ambient, normal),
                     sun * (back * entering) + uSunBearing.z * ambientShare * ambientOn(ambient, -normal), ambientShare);
}
