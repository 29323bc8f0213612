#include "kept_light.glsl"
#include "palette.glsl"
#include "sample.glsl"

vec3 radianceIn(Ambient ambient, Sample at) {
    vec3 normal = at.surface.normal;
    return seen(at, at.surface.albedo * (uSun * (at.visibility.r * max(0.0, dot(normal, uToSun))) + at.visibility.g * ambientOn(ambient, normal)));
}

#ifdef KEEP
out uvec4 words;

void main() {
    Sample at = sampleHere();
    int row = classOf(at.surface.plant);
    float scattered = at.weight * at.haze.through.g * at.visibility.g * surroundedShare(at.visibility) * at.surface.albedo.g / max(uSoil.g, 1e-3);
    words = packKeptLight(KeptLight(radianceIn(unscatteredAt(at.visibility, at.column), at), vec3(0.0), vec3(0.0), scattered, at.column, row,
                                    swatchAt(row, SOIL_TILE, vec2(0.0))));
}
#else
out vec4 radiance;

void main() {
    Sample at = sampleHere();
    radiance = vec4(radianceIn(ambientAt(at.visibility, at.column, classOf(at.surface.plant)), at), 0.0);
}
#endif
