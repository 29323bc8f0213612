// Diffuse light at a depth in the crop: the sky through the gaps, and light scattered by leaves and soil.
#include "sky.glsl"

layout(rgba32f) readonly uniform image2D cropLight;  // CropTables::light

struct Ambient {
    vec2 open;   // The share of the sky that comes through, to a level surface and to an upright one
    vec3 down;   // Scattered light from above
    vec3 up;     // and from below
};

int lightColumn(vec4 visibility, float random) { return 3 * int(visibility.b * (LIGHT_DEPTHS - 1.0) + 0.999 * random); }

float surroundedShare(vec4 visibility) { return visibility.a * step(1e-6, uLeafAreaIndex); }

// The part that no leaf's colour changes: the sky, and bare soil beside the crop.
Ambient unscatteredAt(vec4 visibility, int column) {
    float surrounded = surroundedShare(visibility);
    vec3 onSoil = uSun * max(uToSun.y, 0.0) + uSky[0] + uSky[2] + uSky[4];
    vec2 gaps = vec2(imageLoad(cropLight, ivec2(column, 0)).a, imageLoad(cropLight, ivec2(column + 1, 0)).a);
    return Ambient(mix(vec2(1.0), gaps, surrounded), vec3(0.0), (0.8 - 0.8 * surrounded) * float(uHasFullLighting) * uSoil * onSoil);
}

Ambient ambientAt(vec4 visibility, int column, int row) {
    Ambient ambient = unscatteredAt(visibility, column);
    ambient.down += surroundedShare(visibility) * imageLoad(cropLight, ivec2(column, row)).rgb;
    ambient.up += surroundedShare(visibility) * imageLoad(cropLight, ivec2(column + 1, row)).rgb;
    return ambient;
}

// Irradiance / π.
vec3 ambientOn(Ambient ambient, vec3 normal) {
    return mix(ambient.open.y, ambient.open.x, normal.y * normal.y) * skyIrradiance(normal) + mix(ambient.up, ambient.down, 0.5 + 0.5 * normal.y);
}
