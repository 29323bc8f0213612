// A ball of leaves. CASTING only cuts it out, for a shadow.
#include "core/frame/foliage_rules.h"

uniform sampler2D patches;

in vec2 vAcross;
flat in vec4 vBall;
flat in vec3 vAlbedo;
#ifndef CASTING
out uvec4 words;
#endif

void main() {
    #ifdef CASTING
    if (dot(vAcross, vAcross) > kMeanBall)
        discard;
#else
    vec4 leaves = textureLod(patches, placeAmongLeaves(vAcross, vBall.w, vAlbedo), 0.0) - 0.5;
    if (!isInBall(vAcross, leaves.x))
        discard;
vec3 outOf = outOfBall(vAcross);
    words = uvec4(floatBitsToUint(depthOnBall(dot(vBall.xyz, uForward), vBall.w, outOf)),
                  normalBitsOfLeaves(mat3(normalize(uRight), uUp, -uForward) * outOf, leaves), colourBitsOfLeaves(vAlbedo, leaves),
                  numberBits(kGround, kOrganBits));
#endif
}
