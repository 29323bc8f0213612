// Takes each pixel's first sample out of a picture that has four. A second draw (GROUND) leaves the ground's mark.
#include "core/plant/gbuffer_rules.h"

layout(rgba32ui) readonly uniform uimage2D fourSamples;
uniform sampler2D fourDepths;

out uvec4 words;

void main() {
    ivec2 texel = 2 * ivec2(gl_FragCoord.xy);
    words = imageLoad(fourSamples, texel);
#ifdef GROUND
    if (numberIn(words.w, kOrganBits) != kGround)
        discard;
#else
    gl_FragDepth = texelFetch(fourDepths, texel, 0).r;
#endif
}
