#include "common.glsl"

uniform sampler2D skyMap;

// See skyCoordinates. Below the horizon it is the horizon's haze.
vec3 skyRadiance(vec3 direction) {
    float cosBearing = dot(direction.xz, uSunBearing.xy) * inversesqrt(dot(direction.xz, direction.xz) + 1e-9);
    vec2 at = sqrt(clamp(vec2(0.5 - 0.5 * cosBearing, direction.y), 0.0, 1.0));
    vec2 size = vec2(textureSize(skyMap, 0));
    return textureLod(skyMap, (at * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

// As Daylight::skyIrradiance.
vec3 skyIrradiance(vec3 normal) {
    float sunward = dot(normal.xz, uSunBearing.xy);
    return max(vec3(0.0), uSky0.rgb + sunward * (uSky1.rgb + normal.y * uSky3.rgb + sunward * uSky5.rgb) + normal.y * (uSky2.rgb + normal.y * uSky4.rgb));
}

// What the air on the way to the eye lets through, and what it adds.
struct Haze {
    vec3 through;
    vec3 added;
};

Haze hazeAlong(vec3 sight, float depth) {
    vec3 through = exp(-uHaze.rgb * (depth * length(sight)));
    return Haze(through, (1.0 - through) * skyRadiance(vec3(sight.x, 0.0, sight.z)));
}
