// Leaves the ground's mark where the G-buffer has ground.
#include "gbuffer.glsl"

void main() {
    if (surfaceAt(gl_FragCoord.xy).organ != kGround)
        discard;
}
