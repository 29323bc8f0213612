#include "gbuffer.glsl"

out uvec4 words;

void main() {
    const uint INFINITY_BITS = 0x7F800000u;
    words = uvec4(INFINITY_BITS, 0u, 0u, kSky);
}
