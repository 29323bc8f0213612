#include "far_look.glsl"

out vec4 radiance;

void main() { radiance = vec4(farLook(), 0.0); }
