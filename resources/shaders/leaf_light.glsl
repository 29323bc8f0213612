// The light that a leaf sends to the eye, apart from its colours.
#include "core/optics/bsdf_rules.h"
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
    vec3 toSun = uToSun;

    vec3 across = normalize(cross(surface.normal, surface.tangent) + 1e-6);
    vec3 along = cross(across, surface.normal);
    vec3 normal = normalize(surface.normal + 0.75 * relief * across);
    across = cross(normal, along);
    float cosEye = clamp(abs(dot(normal, toEye)), kLeastCosEye, 1.0);
    float facing = dot(normal, toSun);
    float cosSun = min(abs(facing), 1.0);
    // The relief must not bring the sun round to the side of the blade that it is not on.
    float front = float(facing > 0.0 && dot(surface.normal, toSun) > 0.0);
    // A tassel's branches are thinner than the shadow map's texels. Their few facets lie up to 60° from the smooth
    // normal, so under a grazing sun half of them shade themselves.
    front *= surface.organ == kTassel ? saturate(0.5 + 0.55 * facing) : 1.0;
    float back = float(facing < 0.0 && dot(surface.normal, toSun) < 0.0);

    vec3 halfway = normalize(toSun + toEye + 1e-6);
    float eyeDotHalf = max(dot(toEye, halfway), 1e-3);
    vec3 local = vec3(dot(halfway, along), dot(halfway, across), dot(halfway, normal));
    float highlight = kPiF * glossCookTorrance(local, roughness, cosSun, cosEye, eyeDotHalf);
    vec3 sun = uSun * at.visibility.r;
    float entering = cosSun * couplingShirley(cosSun, cosEye);

    float sheen = sheenOf(cosEye, roughness);
    float ambientShare = at.visibility.g * couplingShirley(cosEye);
    return LeafLight(sun * (front * highlight) + float(uHasFullLighting) * at.visibility.g * sheen * ambientOn(ambient, reflect(-toEye, normal)),
                     sun * (front * entering) + ambientShare * ambientOn(ambient, normal),
                     sun * (back * entering) + float(uHasFullLighting) * ambientShare * ambientOn(ambient, -normal), ambientShare);
}
