// A grid over the picture where the meshes end, cut down to the part that is inside the canopy's layer.
#include "land.glsl"
#include "pixel.glsl"

in vec2 corner;

void main() {
    forwardUniforms();
    vec3 point = fromEye((0.5 + 0.5 * corner) * uGridSize, uMeshDepthM) + uEye;
    float top = uVoxelM.y * uVolumeLayers;
    float slack = 0.1 + 0.004 * uMeshDepthM;  // For the ground's bumps between the grid's corners
    float above = point.y - heightAt(point.xz);
    gl_ClipDistance[0] = above + slack;
    gl_ClipDistance[1] = top + min(0.25 * top, 0.02 * uMeshDepthM) + slack - above;
    gl_Position = vec4(corner, uMeshDepthInClip, 1.0);
}
