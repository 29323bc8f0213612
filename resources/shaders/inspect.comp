// Copies numbers out of the frame, as floats. The cases are those of the Quantity enum.
#include "tissue.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

uniform sampler2D radianceSum;
uniform vec4 region;  // Left, bottom, width, height
uniform int quantity;

layout(std430) buffer Inspected { vec4 values[]; };

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    ivec2 size = ivec2(region.zw);
    ivec2 pixel = ivec2(region.xy) + min(at, size - 1);
    Surface surface = surfaceAt(vec2(pixel));
    Leaf leaf = leafAt(surface, leavesOf(classOf(surface.plant)));
    bool plant = surface.organ >= BLADE;

    vec4 value = texelFetch(radianceSum, pixel, 0) * uSample.w;
    if (quantity == 1)
        value = vec4(surface.depth, surface.organ, surface.rank, surface.underside * float(plant));
    else if (quantity == 2)
        value = plant ? leaf.pigments : vec4(0.0);
    else if (quantity == 3)
        value = plant ? vec4(leaf.diffuse + SURFACE_REFLECTANCE, 1.0) : vec4(surface.albedo, 0.0);
    else if (quantity == 4)
        value = plant ? vec4(leaf.transmittance, 1.0) : vec4(0.0);
    else if (quantity == 5)
        value = plant ? vec4(surface.blade, surface.youth, surface.plant) : vec4(0.0);
    if (all(lessThan(at, size)))
        values[(size.y - 1 - at.y) * size.x + at.x] = value;
}
