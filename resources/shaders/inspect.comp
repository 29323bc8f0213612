// Copies numbers out of the frame, as floats. The loader defines the Quantity's name.
#include "diagnosis.glsl"
#include "whole_field.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

layout(rgba32f) readonly uniform image2D radianceSum;
uniform vec4 region;  // Left, bottom, width, height

layout(std430) buffer Inspected { vec4 values[]; };

vec4 valueAt(ivec2 pixel) {
    Surface surface = surfaceAt(vec2(pixel));
    Leaves leaves = leavesOf(classOf(surface.plant));
    leaves.pigments = withVigour(leaves.pigments, vigourAt(vec2(pixel) + 0.5, surface.depth));
    bool plant = surface.organ >= kBlade;
#if defined(RADIANCE)
    return imageLoad(radianceSum, pixel) * uPerSample;
#elif defined(IDENTITY)
    return vec4(surface.depth, surface.organ, surface.rank, surface.underside * float(plant));
#elif defined(PIGMENT)
    return plant ? leafAt(surface, leaves).pigments : vec4(0.0);
#elif defined(REFLECTED)
    return plant ? vec4(leafAt(surface, leaves).diffuse + leafAt(surface, leaves).gloss * kGlossReflectance, 1.0) : vec4(surface.albedo, 0.0);
#elif defined(TRANSMITTED)
    return plant ? vec4(leafAt(surface, leaves).transmittance, 1.0) : vec4(0.0);
#elif defined(PLACE)
    return plant ? vec4(surface.blade, surface.youth, surface.plant) : vec4(0.0);
#else
    return plant ? vec4(leafAt(surface, leaves).pigments.x, diagnosisOf(surface, leaves), 0.0) : vec4(0.0);
#endif
}

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    ivec2 size = ivec2(region.zw);
    vec4 value = valueAt(ivec2(region.xy) + min(at, size - 1));
    if (all(lessThan(at, size)))
        values[(size.y - 1 - at.y) * size.x + at.x] = value;
}
