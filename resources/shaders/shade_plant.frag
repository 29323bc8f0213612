#include "leaf_light.glsl"
#include "tissue.glsl"
#include "tone.glsl"

out vec4 result;

void main() {
    Sample at = sampleHere();
    int row = classOf(at.surface.plant);
    Leaves leaves = leavesOf(row);
    leaves.pigments = withVigour(leaves.pigments, at.vigour);
    at.surface.level += levelShift(gl_FragCoord.xy);
    Leaf leaf = leafAt(at.surface, leaves);
    LeafLight light = lightOnLeaf(at, ambientAt(at.visibility, at.column, row), leaf.relief, leaf.roughness);
    vec3 radiance = seen(at, leaf.gloss * light.gloss + leaf.diffuse * light.onDiffuse + leaf.transmittance * light.onTransmittance);
#ifdef PREVIEW
    result = displayed(radiance);
#else
    result = vec4(radiance, 0.0);
#endif
}
