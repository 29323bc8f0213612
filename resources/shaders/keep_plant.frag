#define KEEP
#include "kept_light.glsl"
#include "leaf_light.glsl"
#include "leaves.glsl"
#include "palette.glsl"

out uvec4 words;

void main() {
    const float UNDERSIDE_PALLOR = 0.025;  // About what finishedDiffuse adds, on green leaves and on yellow
    Sample at = sampleHere();
    Surface surface = at.surface;
    int row = classOf(surface.plant);
    LeafLight light = lightOnLeaf(at, unscatteredAt(at.visibility, at.column), 0.0, leavesOf(row).roughness);

    bool blade = surface.organ == kBlade;
    float under = blade ? surface.underside : 0.0;
    float ownDraw = drawsOfLeaf(surface.plant, surface.rank).z;
    int tile = blade ? int(surface.youth * float(BLADE_AGES - 1) + 0.999 * ownDraw) : BLADE_AGES - 1 + int(surface.organ - kBlade);
    vec2 place = vec2(tile == BLADE_AGES ? surface.youth : surface.blade.x, abs(surface.blade.y));
    vec3 share = at.weight * at.haze.through * tintOfVigour(at.vigour);
    words = packKeptLight(KeptLight(seen(at, (1.0 - 0.35 * under) * light.gloss + under * UNDERSIDE_PALLOR * light.onDiffuse),
                                    share * light.onDiffuse, share * light.onTransmittance,
                                    share.g * light.ambientShare * surroundedShare(at.visibility), at.column + 2, row, swatchAt(row, tile, place)));
}
