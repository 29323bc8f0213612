#include "common.glsl"

uniform sampler2D cropHeights;
uniform sampler2D cropDistances;

vec2 terrainCell(vec2 place) { return place * uTerrainGrid.xy + uTerrainGrid.zw; }
// Under the crop, and near it.
float heightAt(vec2 place) { return interpolate(cropHeights, place * uHeightGrid.xy + uHeightGrid.zw, uHeights.xy); }

// As CropArea::distanceM.
float cropDistanceAt(vec2 place) {
    vec2 cell = place * uCropGrid.xy + uCropGrid.zw;
    vec2 within = clamp(cell, vec2(0.0), 1.0 / uCrop.zw - 1.0);
    return interpolate(cropDistances, within, uCrop.zw) + distance(cell, within) * uCrop.x;
}

// Across the rows, and along them.
vec2 inRows(vec2 place) { return vec2(dot(place, uRows.xy), place.x * uRows.y - place.y * uRows.x); }
