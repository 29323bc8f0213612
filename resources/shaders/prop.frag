#include "gbuffer.glsl"

in vec3 vOffset;
in vec3 vNormal;
flat in vec3 vAlbedo;
out uvec4 words;

void main() {
    words = packGround(dot(vOffset, uForward), vNormal, vAlbedo);
    words.z |= numberBits(1u, kUndersideBit);
}
