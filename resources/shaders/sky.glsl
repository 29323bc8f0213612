#include "core/sky/sky_rules.h"

uniform sampler2D skyMap;

// Below the horizon it is the horizon's haze.
vec3 skyRadiance(vec3 direction) {
    float cosBearing = dot(direction.xz, uSunBearing) * inversesqrt(dot(direction.xz, direction.xz) + 1e-9);
    vec2 at = skyCoordinates(cosBearing, direction.y);
    vec2 size = vec2(textureSize(skyMap, 0));
    return textureLod(skyMap, (at * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

vec3 skyIrradiance(vec3 normal) { return max(vec3(0.0), harmonicIrradiance(uSky, normal.y, dot(normal.xz, uSunBearing))); }

// What the air on the way to the eye lets through, and what it adds.
struct Haze {
    vec3 through;
    vec3 added;
};

Haze hazeAlong(vec3 sight, float depth) {
    vec3 through = exp(-uHazePerM * (depth * length(sight)));
    return Haze(through, (1.0 - through) * skyRadiance(vec3(sight.x, 0.0, sight.z)));
}
