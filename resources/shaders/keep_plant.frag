#include "kept_light.glsl"
#include "leaf_light.glsl"
#include "leaves.glsl"
#include "palette.glsl"

out uvec4 words;

void main() {
    const float UNDERSIDE_PALLOR = 0.02;  // About what finishedDiffuse adds, on green leaves and on yellow
    Sample at = sampleHere();
    Surface surface = at.surface;
    int row = classOf(surface.plant);
    LeafLight light = lightOnLeaf(at, unscatteredAt(at.visibility, at.column), 0.0, leavesOf(row).lack2.zw);

    bool blade = surface.organ == BLADE;
    float under = blade ? surface.underside : 0.0;
    float luck = draws(hash(surface.plant << 5u | surface.rank)).z;
    int tile = blade ? int(surface.youth * float(BLADE_AGES - 1) + 0.999 * luck) : BLADE_AGES - 1 + int(surface.organ - BLADE);
    vec2 place = vec2(tile == BLADE_AGES ? surface.youth : surface.blade.x, abs(surface.blade.y));
    vec3 share = at.weight * at.haze.through;
    words = packKeptLight(KeptLight(seen(at, (1.0 - 0.35 * under) * light.gloss + under * UNDERSIDE_PALLOR * light.onDiffuse),
                                    share * light.onDiffuse, share * light.onTransmittance,
                                    share.g * light.ambientShare * surroundedShare(at.visibility), at.column + 2, row, swatchAt(row, tile, place)));
}
