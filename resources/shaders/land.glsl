#include "common.glsl"

uniform sampler2D cropHeights;
uniform sampler2D cropDistances;

vec2 terrainCell(vec2 place) { return place * uTerrainScale + uTerrainOffset; }
// Under the crop, and near it.
float heightAt(vec2 place) { return interpolate(cropHeights, place * uHeightsScale + uHeightsOffset, uHeightsTexel); }

// As CropArea::distanceM.
float cropDistanceAt(vec2 place) {
    vec2 cell = place * uCropScale + uCropOffset;
    vec2 within = clamp(cell, vec2(0.0), 1.0 / uCropTexel - 1.0);
    return interpolate(cropDistances, within, uCropTexel) + distance(cell, within) * uCropCellM;
}

// Across the rows, and along them.
vec2 inRows(vec2 place) { return vec2(dot(place, uAcrossRows), place.x * uAcrossRows.y - place.y * uAcrossRows.x); }
