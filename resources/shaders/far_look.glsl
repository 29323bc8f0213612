// The crop's mean look, which stands in for what a sample of the far field gives up.
#include "land.glsl"
#include "sample.glsl"
#include "shadows.glsl"


uniform sampler2D slopes;

// Within 0.002 of a turn, and far cheaper in software than atan.
float turnsOf(vec2 direction) {
    vec2 size = abs(direction) + 1e-9;
    float ratio = min(size.x, size.y) / max(size.x, size.y);
    float turns = ratio * (0.125 + 0.0434 * (1.0 - ratio));
    turns = size.y > size.x ? 0.25 - turns : turns;
    turns = direction.x < 0.0 ? 0.5 - turns : turns;
    return direction.y < 0.0 ? 1.0 - turns : turns;
}

struct FarLook {
    vec2 cell;   // In CropTables::look
    float sun;   // How much of the table's sun shines here
    vec3 share;
};

FarLook farLook() {
    Sample at = sampleHere();
    vec3 offset = fromEye(gl_FragCoord.xy, at.surface.depth);
    // The stand lies on the ground like a blanket, so heights are measured from the slope.
    vec3 up = vec3(-textureLod(slopes, (terrainCell(offset.xz + uEye.xz) + 0.5) * uTerrainTexel, 0.0).xy, 1.0).xzy;
    vec3 toEye = -normalize(at.sight);
    float eyeRise = max(dot(toEye, up), 0.0);
    float elevation = 4.0 * turnsOf(vec2(length(toEye.xz), eyeRise));
    vec2 cell = vec2(LOOK_BEARINGS * turnsOf(inRows(toEye.xz)),
                     max(LOOK_ELEVATIONS * pow(elevation, 2.0 / 3.0) - 1.0, 0.0) + LOOK_ELEVATIONS * float(classOf(at.surface.plant)));

    // The table is for level ground. On a slope bare soil follows Lambert's law, and a closed canopy Lommel-Seeliger's.
    float level = max(uToSun.y, 0.02);
    float sunRise = max(dot(uToSun, up), 0.0);
    float slant = sunRise / level * mix((level + eyeRise) / (sunRise + eyeRise + 1e-3), 1.0, exp(-0.5 * uLeafAreaIndex));
    return FarLook(cell, slant * hillShadow(offset, at.surface.depth, vec2(0.0)), (1.0 - at.weight) * at.haze.through * tintOfVigour(at.vigour));
}
