#include "field.glsl"
#include "gbuffer.glsl"

uniform mat4 toClip;  // From the viewpoint
uniform vec3 viewpoint;

in vec3 position;
in vec3 normal;
in vec3 tangent;
in vec2 blade;
in uint tag;

in vec4 footAndScale;
in vec4 turnAndLean;
in uint plant;

#ifndef DEPTH_ONLY
uniform vec3 depthAxis;
out vec4 vNormalAndDepth;
out vec2 vBlade;
flat out uvec2 vTagAndTangent;  // Shading turns the tangent with the normal, so one serves a whole triangle.
#endif

// As PlantInstance::turned.
vec3 turned(vec3 v) {
    return vec3(turnAndLean.x * v.x - turnAndLean.y * v.z, v.y, turnAndLean.y * v.x + turnAndLean.x * v.z);
}

void main() {
    vec3 offset = turned(position);
    float field = fieldAt(footAndScale.xz + float(uIsWholeStand) * offset.xz);
    vec3 size = vec3(spreadOf(field), statureOf(field), spreadOf(field));
    offset *= size;
    offset.xz += turnAndLean.zw * position.y;
    offset = (footAndScale.xyz - viewpoint) + footAndScale.w * offset;
    gl_Position = toClip * vec4(offset, 1.0);
#ifndef DEPTH_ONLY
    vNormalAndDepth = vec4(turned(normal) / size, dot(offset, depthAxis));
    gl_ClipDistance[0] = uMeshDepthM - vNormalAndDepth.w;
    vBlade = blade;
    uint numbered = uIsWholeStand ? tag : tag & ~maskOf(kPlantBits) | plant;  // A whole stand numbers its own plants.
    vTagAndTangent = uvec2(uNumbersPlants ? numbered : withClass(sownTag(tag, plant), field), directionBits(turned(tangent) + 1e-7, kTangentBits));
#endif
}
