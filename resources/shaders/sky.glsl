#include "core/sky/sky_rules.h"

layout(rgba32f) readonly uniform image2D skyMap;

// In the map's texels. Below the horizon it is the horizon's haze.
vec2 inSkyMap(vec3 direction) {
    float cosBearing = dot(direction.xz, uSunBearing) * inversesqrt(dot(direction.xz, direction.xz) + 1e-9);
    return skyCoordinates(cosBearing, direction.y) * (vec2(imageSize(skyMap)) - 1.001);
}

vec3 skyInRow(float column, int row) {
    return mix(imageLoad(skyMap, ivec2(column, row)).rgb, imageLoad(skyMap, ivec2(int(column) + 1, row)).rgb, fract(column));
}

vec3 skyRadiance(vec3 direction) {
    vec2 at = inSkyMap(direction);
    return mix(skyInRow(at.x, int(at.y)), skyInRow(at.x, int(at.y) + 1), fract(at.y));
}

vec3 skyIrradiance(vec3 normal) { return max(vec3(0.0), harmonicIrradiance(uSky, normal.y, dot(normal.xz, uSunBearing))); }

// What the air on the way to the eye lets through, and what it adds.
struct Haze {
    vec3 through;
    vec3 added;
};

Haze hazeAlong(vec3 sight, float depth) {
    vec3 through = exp(-uHazePerM * (depth * length(sight)));
    return Haze(through, (1.0 - through) * skyInRow(inSkyMap(sight).x, 0));
}
