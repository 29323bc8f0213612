// A ball of leaves. CASTING and OUTLINE only cut it out, for a shadow and for the picture.
#include "gbuffer.glsl"

uniform sampler2D patches;

in vec2 vAcross;
flat in vec4 vBall;
flat in vec3 vAlbedo;
#if !defined(CASTING) && !defined(OUTLINE)
out uvec4 words;
#endif

void main() {
    float out2 = dot(vAcross, vAcross);
    vec4 leaves = textureLod(patches, vAcross * (0.16 + 0.035 * vBall.w) + 37.0 * vAlbedo.rg * vBall.w, 0.0) - 0.5;
#ifdef CASTING
    if (out2 > 0.78)
        discard;
#elif defined(OUTLINE)
    if (out2 > min(1.0, 0.78 + 2.2 * leaves.x))
        discard;
#else
    vec3 outward = vAcross.x * normalize(uRight) + vAcross.y * uUp - sqrt(max(0.0, 1.0 - out2)) * uForward;
    vec3 normal = normalize(outward + 3.5 * leaves.yzw + vec3(0.0, 0.35, 0.0));
    words = packGround(dot(vBall.xyz + 0.8 * vBall.w * outward, uForward), normal, vAlbedo * max(0.3, 1.0 + 2.6 * leaves.x));
    words.z |= numberBits(1u, kUndersideBit);
#endif
}
